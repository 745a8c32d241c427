import type { FormActions } from '../contract/form.js'
import { isList, same } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { reset } from '../record/load.js'
import type { FieldState } from '../state/field-states.js'
import type { Slot } from '../store/slot.js'
import { check, whileFlushed } from './check.js'
import { clearErrors, setErrors, slotsWith } from './issues.js'
import { slotAt, type Position } from './position.js'
import { settled } from './state.js'
import { submit } from './submit.js'
import { update } from './update.js'

export function setFieldState(engine: Engine, slot: Slot, state: FieldState) {
  engine.fieldStates.set(slot, state)
  engine.scheduler.refresh(slot)
}

export function actionsAt(position: Position): FormActions {
  const { engine, scope } = position
  // So that `onClick={reset}` works: it is given an event, which is no path.
  const optional = (path: unknown) => (typeof path === 'string' ? slotAt(position, path) : scope)
  return {
    update: (target: unknown, ...rest: unknown[]) => update(position, 'code', target, rest),
    toggle: (path, ...item) =>
      update(position, 'code', path, [
        (value: unknown) => {
          if (!item.length) return !value
          const list = isList(value) ? value : []
          const others = list.filter((member) => !same(member, item[0]))
          return others.length < list.length ? others : [...list, item[0]]
        },
      ]),
    reset: (path) => reset(engine, optional(path)),
    submit: (options) => submit(engine, options),
    async check(...paths) {
      const scopes = paths.length ? paths.map(optional) : [scope]
      engine.screen?.beforeSubmit()
      const passed = await whileFlushed(engine, () => check(engine, scopes))
      if (!passed)
        engine.screen?.focusError(scopes.flatMap((at) => slotsWith(engine, 'errors', at)))
      return !!passed
    },
    setErrors: (errors) => setErrors(position, engine.stages.top, errors),
    clearErrors: (path) => clearErrors(engine, optional(path)),
    setFlags(path, flags) {
      const slot = slotAt(position, path)
      setFieldState(engine, slot, { flags: { ...engine.fieldStates.get(slot).flags, ...flags } })
    },
    settled: () => settled(engine),
  }
}
