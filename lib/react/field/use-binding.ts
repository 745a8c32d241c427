import { useCallback, useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { shapeOfRules, slotAt, type FieldSettings, type FieldSnapshot } from '../../core/host.js'
import { assertField, usePosition } from '../position.js'
import type { Field } from './field.js'

/** Keeps a field of the class `Kind` in the form while the component exists, and subscribes to it. */
export function useBinding<Bound extends Field>(
  Kind: new (...args: ConstructorParameters<typeof Field>) => Bound,
  name: string,
  path: unknown,
  settings: FieldSettings,
): { field: Bound; snapshot: FieldSnapshot } {
  const position = usePosition(name, path)
  assertField(name, path, position)
  const slot = slotAt(position, path)
  const { parse, validate, defaultValue, showErrors, withMeta } = settings
  const field = useMemo(
    () => new Kind(position, path, slot, settings),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest is swapped in below
    [position, slot, !parse, !validate, withMeta],
  )
  // A keyed row that moves gets a new path for the same slot, and this render must not take it as moved.
  field.locate(path)
  useInsertionEffect(() => field.handle.setOptions(settings))
  useInsertionEffect(field.attach, [field])
  const rules = shapeOfRules(settings)
  const hasDefault = defaultValue !== undefined
  // An error on show may need other words, as after a change of language.
  const words = field.handle.hasError ? settings : field.wordedBy
  const subscribe = useCallback(
    (listener: () => void) => field.subscribe(listener),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- subscribing again acts on these options
    [field, rules, hasDefault, showErrors, words.validate, words.parse, words.label],
  )
  const snapshot = useSyncExternalStore(subscribe, field.getSnapshot, field.getServerSnapshot)
  return { field, snapshot }
}

/** The `control` of a hook's field: one for each component that calls the hook. */
export const useControl = () => useState({ fields: 0 })[0]
