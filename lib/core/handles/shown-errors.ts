import type { Errors } from '../contract/form.js'
import { same } from '../data/value.js'
import { lineAt, slotsWith, toErrors, type Line } from '../form/issues.js'
import type { Position } from '../form/position.js'
import type { Engine } from '../pipeline/engine.js'
import type { Slot } from '../store/slot.js'

/** Every key in a scope asks for its errors, so only those of a slot that has changed are worded again. */
function createReader(engine: Engine, scope: Slot) {
  const known = new WeakMap<Slot, { version: number; line: Line }>()
  let lines: Line[] = []
  let errors: Errors = {}

  function lineOf(slot: Slot): Line {
    const { version } = slot
    const before = known.get(slot)
    if (before?.version === version) return before.line
    const line = lineAt(engine, slot, scope, 'errors', true)
    known.set(slot, { version, line })
    return line
  }

  return () => {
    const before = lines
    lines = slotsWith(engine, 'errors', scope).map(lineOf)
    if (lines.length !== before.length || lines.some((line, i) => !same(line, before[i]))) {
      errors = toErrors(lines)
    }
    return errors
  }
}

const readers = /* @__PURE__ */ new WeakMap<Slot, () => Errors>()

/** The errors on show at and beneath a slot, keyed relative to it. */
export function selectErrors(scope: Slot, { engine }: Position): Errors {
  if (!readers.has(scope)) readers.set(scope, createReader(engine, scope))
  return readers.get(scope)!()
}
