import { useMemo } from 'react'
import { actionsAt } from '../core/form/actions.js'
import type { Errors, FormActions, FormState } from '../core/form/form.js'
import { issuesAt } from '../core/form/issues.js'
import { snapshots, stateReaders } from '../core/form/state.js'
import { lensAt, slotAt, type Place } from '../core/form/update.js'
import { joinIssues, type Issue } from '../core/issue.js'
import type { Path } from '../core/paths.js'
import { read, type Slot } from '../core/store/slot.js'
import { pathOf, view } from '../core/store/view.js'
import { focusFirst } from './page/focus.js'
import { usePlace, type ReactPlace } from './place.js'
import { selectErrors } from './shown-errors.js'
import { useSelection } from './use-slot.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the data of an untyped form */

export interface FormControls<Data = any, Output = Data> extends FormActions<Data, Output> {
  /** The scope's committed data, for event handlers. To render data, use `useFormData`. */
  getData(): Data
  /** Moves the focus to the first input bound at or beneath a path. */
  focus(path: Path<Data>): void
}

/** What a component can do to its form. Its changes pass the stages above it. It never causes a render. */
export function useForm<Data = any, Output = Data>(): FormControls<Data, Output> {
  const place = usePlace('useForm()')
  return useMemo(
    () => ({
      ...(actionsAt(place) as FormActions<Data, Output>),
      getData: () => read(place.scope) as Data,
      focus: (path) => void focusFirst(place.page, [slotAt(place, path)]),
    }),
    [place],
  )
}

export const selectData = (slot: Slot, place: Place) => view(slot, lensAt(place))

/** The data at a path, or of the whole scope, with what is pending or held at the stages above. */
export function useFormData<Value = any>(path = ''): Value {
  return useSelection(usePlace('useFormData()'), path, selectData) as Value
}

/** Each component has snapshots of its own, which know what it has read. */
function stateSelector() {
  const states = new WeakMap<Slot, () => FormState>()
  return (root: Slot, { engine }: Place) => {
    if (!states.has(root)) states.set(root, snapshots(stateReaders(engine)))
    return states.get(root)!()
  }
}

/** The state of the whole form. A component renders only for the properties that it reads. */
export function useFormState(): FormState {
  const place = usePlace('useFormState()')
  const top = useMemo(() => ({ ...place, scope: place.engine.root }), [place])
  const select = useMemo(() => stateSelector(), [])
  return useSelection(top, '', select, Object.is)
}

/** The errors on show in the scope, or beneath a path, keyed relative to it. */
export function useErrors(path = ''): Errors {
  return useSelection(usePlace('useErrors()'), path, selectErrors)
}

export interface Issues {
  readonly errors: readonly Issue[]
  readonly warnings: readonly Issue[]
  /** All the errors as one sentence, or `''`. */
  readonly sentence: string
}

function selectIssues(slot: Slot, { engine }: Place): Issues {
  const errors = issuesAt(engine, slot, 'errors', true)
  const sentence = joinIssues(errors, engine.options.messages?.locale)
  return { errors, sentence, warnings: issuesAt(engine, slot, 'warnings', true) }
}

/** All that is on show about one field. With `''` at the root, about the form as a whole. */
export function useIssues(field: string): Issues {
  return useSelection(usePlace('useIssues()'), field, selectIssues)
}

export const selectId = (slot: Slot, place: ReactPlace) =>
  place.page.idOf(pathOf(slot, lensAt(place)))

/**
 * An id for a field, the same on server and client. The field's `aria-describedby` points to this
 * id with `-error` after it.
 */
export function useFieldId(field: string): string {
  return useSelection(usePlace('useFieldId()'), field, selectId)
}
