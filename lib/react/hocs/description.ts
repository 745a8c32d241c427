import type { FieldOptions } from '../../core/host.js'

type PropOf<P> = (P extends unknown ? keyof P : never) & string

/** How a control with the props `P` takes its value and states, and reports a change. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- options that suit any control
export interface FormFieldOptions<P = any> extends Pick<FieldOptions, 'parse' | 'format'> {
  /** Also injects `meta`. */
  meta?: boolean
  /** The `value` of a field that is `undefined` or `null`. The default is `''`. */
  empty?: unknown
  /** The prop that takes the value. The default is `value`. */
  value?: PropOf<P>
  /** The callback that reports a new value or a DOM event, in place of `update`. */
  change?: PropOf<P>
  /** The prop that is `true` while the field is locked, or the props to set then. */
  locked?: PropOf<P> | Partial<P>
  /** The prop that is `true` while an error shows, or the props to set then. */
  invalid?: PropOf<P> | Partial<P>
  /** Props that belong to the control, although a field has options of the same name. */
  pass?: readonly (keyof FieldOptions)[]
}

/** What the first argument of a control's callback stands for. */
export function reportedValue(reported: unknown, valueProp?: string): unknown {
  const { target, preventDefault } = Object(reported)
  // JSON has no `undefined`, so a control that is cleared with it would not be saved as cleared.
  if (!target || !preventDefault) return reported ?? null
  if (valueProp === 'checked' || target.type === 'checkbox') return target.checked
  if (target.type === 'file') return target.multiple ? [...target.files] : (target.files[0] ?? null)
  if (target.type !== 'select-multiple') return target.value
  return Array.from(target.selectedOptions, ({ value }: HTMLOptionElement) => value)
}

export const propsFor = (state: string | object) =>
  typeof state === 'string' ? { [state]: true } : state
