import { same } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import type { Binding } from '../state/bindings.js'

/** The text that only an input knows, while a person types in it. */
export class Typing {
  /** An input method is at work. No stage sees its text until that is chosen. */
  composition?: { text?: string }
  /** Newest first. The older is shown again if the newer is blocked. */
  #texts: { text: unknown; value: unknown }[] = []

  /** Remembers the text behind a value that is about to replace `shown`. */
  remember(text: unknown, value: unknown, shown: unknown) {
    const before = this.behind(shown)
    this.#texts = before ? [{ text, value }, before] : [{ text, value }]
  }

  behind(value: unknown) {
    return this.#texts.find((typed) => same(typed.value, value))
  }
}

// It is kept in the form's memory for the slot, which a reset or a load wipes.
const memoOf = (engine: Engine, { slot }: Binding) =>
  engine.notes.find(engine.stages.top, slot)?.memo

export const typingIn = (engine: Engine, field: Binding) =>
  memoOf(engine, field)?.get(field) as Typing | undefined

export function startTyping(engine: Engine, field: Binding): Typing {
  const typing = typingIn(engine, field) ?? new Typing()
  engine.notes.memoOf(engine.stages.top, field.slot).set(field, typing)
  return typing
}

export const endTyping = (engine: Engine, field: Binding) => memoOf(engine, field)?.delete(field)
