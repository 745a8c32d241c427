import { isList, same } from '../data/value.js'
import { stir, turn, type Engine } from '../pipeline/engine.js'
import type { Slot, Visit } from '../store/slot.js'
import { check, inHurry } from './check.js'
import type { FormActions } from './form.js'
import { clearErrors, setErrors } from './issues.js'
import { reset } from './load.js'
import { settled } from './state.js'
import { submit } from './submit.js'
import { slotAt, update, type Place } from './update.js'

export function setVisit(engine: Engine, slot: Slot, visit: Visit) {
  slot.visit = { ...slot.visit, ...visit }
  turn(engine, () => stir(engine, slot))
}

export function actionsAt(place: Place): FormActions {
  const { engine, scope } = place
  // So that `onClick={reset}` works: it is given an event, which is no path.
  const optional = (path: unknown) => (typeof path === 'string' ? slotAt(place, path) : scope)
  return {
    update: (target: unknown, ...rest: unknown[]) => update(place, 'code', target, rest),
    toggle: (path, ...item) =>
      update(place, 'code', path, [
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
      engine.page?.beforeSubmit()
      const passed = await inHurry(engine, () => check(engine, scopes))
      if (!passed) engine.page?.focusError(...scopes)
      return !!passed
    },
    setErrors: (errors) => setErrors(place, engine.ground, errors),
    clearErrors: (path) => clearErrors(engine, optional(path)),
    setFlags(path, flags) {
      const slot = slotAt(place, path)
      setVisit(engine, slot, { flags: { ...slot.visit?.flags, ...flags } })
    },
    settled: () => settled(engine),
  }
}
