import type { ShowErrors } from '../contract/form.js'
import type { Rule } from '../stages/rule.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- a field of an untyped form */

/** The options of `useField`, and the props of a component made by `withFormField`. */
export interface FieldOptions<Value = any> {
  /**
   * Turns what the input gives into the value. If it throws, the text is held and the error's
   * `message` is shown; its `code`, `params` and `incomplete` go into the issue.
   */
  parse?(input: any): Value
  /** Turns the value into what the input shows, except while the person is typing. */
  format?(value: Value): unknown
  /** The initial value, where the data has none. */
  defaultValue?: Value
  /** Rules for this field alone. They run before any other stage. */
  validate?: Rule<Value> | readonly (Rule<Value> | false | null | undefined)[]
  /**
   * Called with the field's new value once a change to it has passed every stage and is in the
   * data.
   */
  onCommit?(value: Value): void
  /** Proposes `REMOVE` when the field unmounts. By default its value stays. */
  removeOnUnmount?: boolean
  /** When this field's error first shows. The default is the form's `showErrors`. */
  showErrors?: ShowErrors
  /** Keeps the value out of drafts and the inspector. `type="password"` implies it. */
  secret?: boolean
}

/**
 * What renders a field, by which a swap of controls is told from a remount of one. A HOC has one for
 * all its instances. Each call of `useField` has its own, which also counts its mounted fields.
 */
export interface Control {
  fields?: number
  wasShown?: boolean
}

/** All that a field is configured by. */
export interface FieldSettings extends FieldOptions {
  /** What the input gets while the value is `undefined` or `null`. */
  empty?: unknown
  /** What the messages of `validate` call the field. */
  label?: string
  control?: Control
  /** Whether its snapshots have `locked`, and `meta`. */
  withLocked?: boolean
  withMeta?: boolean
  /** Its control was written for no form, and reports through a callback of its own. */
  isDescribed?: boolean
  /** Its control is disabled. */
  isUnposted?: boolean
}
