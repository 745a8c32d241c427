import type { ComponentType } from 'react'
import { isPlain, own } from '../../core/data/value.js'
import type {
  FieldMeta,
  FieldOptions,
  FieldSettings,
  IfGeneric,
  NewValue,
  Trusted,
} from '../../core/host.js'
import type { Outcome } from '../../core/index.js'
import { Field } from '../field/field.js'
import { labelText } from '../field/label.js'
import { attributesOf, shownValue, type FieldAttributes } from '../field/shown.js'
import { useBinding } from '../field/use-binding.js'
import { propsFor, reportedValue, type FormFieldOptions } from './description.js'
import { recipeOf, recipes, type Recipe } from './recipes.js'
import { both, nameOf, withStatics, wrap, type Props, type Without, type Wrapping } from './wrap.js'

/** What `withFormField` injects beside DOM attributes. `meta` comes only with `{ meta: true }`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field of an untyped form
export interface FieldProps<Value = any> {
  /**
   * What the input is to show: the text as it was typed, or else the value after `format`. While
   * the data has `undefined` or `null`, it is the option `empty`, by default `''`.
   */
  value: Value
  /**
   * Proposes a new value, which must pass the stages above the field, and resolves to the outcome.
   * It also takes `REMOVE`, or a function from the present value to the next.
   */
  update(value: NewValue<Value>): Promise<Outcome>
}

export type { FormFieldOptions }

/** The props of a field component, given those of the component that it wraps. */
export type BoundProps<P, Field = string> = Without<
  P,
  keyof FieldProps | keyof FieldAttributes | keyof FieldOptions | 'meta' | 'field'
> &
  Partial<Pick<P, keyof FieldAttributes & keyof P>> &
  FieldOptions & { field: Field }

export type DefaultFieldProps = FieldProps & FieldAttributes & { meta: FieldMeta } & Props

type Named<O, Option extends string> =
  O extends Record<Option, infer Name extends string> ? Name : never
type Passed<O> = O extends { pass: readonly (infer Name)[] } ? Name : never
type ValueProp<O> = [Named<O, 'value'>] extends [never] ? 'value' : Named<O, 'value'>

/** The type of the value that a control with the props `P` and the description `O` takes. */
export type ControlValue<P, O> = ValueProp<O> extends keyof P ? P[ValueProp<O>] : unknown

/** The props that the caller need not give, as the description `O` fills them in. */
type Filled<O> = Named<O, 'change'> | Named<O, 'locked'> | Named<O, 'invalid'>

/** A `format` that is no function is always the control's. */
type OwnFormat<P> = 'format' extends keyof P
  ? Exclude<P['format'], (...args: never[]) => unknown>
  : never

/** `BoundProps`, for a control with the description `O`. */
export type DescribedProps<P, O, Field = string> = Without<
  BoundProps<P, Field>,
  ValueProp<O> | Filled<O> | Passed<O> | 'format'
> &
  Partial<Pick<P, Filled<O> & keyof P>> &
  Pick<P, Passed<O> & keyof P> &
  ('format' extends Passed<O> ? unknown : { format?: FieldOptions['format'] | OwnFormat<P> })

/** The options without which the control would get no `meta`, or `''` for a list. */
type Needed<P, O> = (string extends keyof P
  ? unknown
  : P extends { meta: Pick<FieldMeta, 'touched'> }
    ? { meta: true }
    : unknown) &
  ([Named<O, 'change'>] extends [never]
    ? unknown
    : '' extends ControlValue<P, O>
      ? unknown
      : [NonNullable<ControlValue<P, O>>] extends [readonly unknown[]]
        ? { empty: unknown }
        : unknown)

/** What the options `O` lack for a component. Those of a wide type are taken on trust. */
type Lacking<P, O> =
  O extends Needed<P, O>
    ? unknown
    : boolean extends ('meta' extends keyof O ? O['meta'] : never)
      ? unknown
      : { 'needs the options': Needed<P, O> }

/** In a generic function, what the options lack cannot be known. */
export type Undecided<P, O> = IfGeneric<Lacking<P, O>>

/** Options whose own type is generic name no prop that could be known, so they count as none. */
export type IfOptionsGeneric<O> = IfGeneric<Named<O, 'value'>>
export type KnownOptions<O, Generic> = Generic extends Trusted ? unknown : O

/** Refuses a component whose options lack something. */
export type WellDescribed<P, O, Trust> = Trust extends Trusted ? unknown : Lacking<P, O>

/** The props that configure the field, and so do not reach the component. */
const OPTIONS = /* @__PURE__ */ new Set<string>([
  'field',
  'parse',
  'format',
  'defaultValue',
  'validate',
  'onCommit',
  'removeOnUnmount',
  'showErrors',
  'secret',
] satisfies (keyof FieldOptions | 'field')[])

/** Lays one of the caller's props over the form's own attribute of that name. */
function merge(key: string, ours: unknown, theirs: unknown) {
  if (ours === undefined) return theirs
  if (typeof ours === 'function') return both(ours as () => void, theirs)
  return key === 'aria-describedby' && theirs ? `${ours} ${theirs}` : (theirs ?? ours)
}

/** What controls have reported as a plain object, such as `{ floatValue }`. */
const reports = /* @__PURE__ */ new WeakSet<object>()

/** A field shows what was typed as it is, but a control does not take back a report as its value. */
function valueForControl(value: unknown, prop: string, { parse, format, empty }: FieldSettings) {
  if (!parse || !reports.has(value as object)) return value
  // It has the text as typed, such as `1.0`, which the parsed number would cut short.
  if (!format && typeof own(value, prop) === 'string') return own(value, prop)
  try {
    const parsed: unknown = parse(value)
    return parsed == null ? empty : format ? format(parsed) : parsed
  } catch {
    return value
  }
}

function make(recipe: Recipe, displayName: string) {
  const { component: Component, name, field: options = {}, error: shows } = recipe
  const empty = 'empty' in options ? options.empty : ''
  const { value: valueProp = 'value', change, locked, invalid, pass } = options
  const control = {}
  const isOption = (key: string, value: unknown) =>
    OPTIONS.has(key) &&
    !pass?.includes(key as never) &&
    (key !== 'format' || !value || typeof value === 'function')
  // It runs for every keystroke and every mount, where rest and spread would double its cost.
  const BoundField = wrap(displayName, function useRender(props) {
    const given = pass ? { ...props } : props
    for (const key of pass ?? []) delete given[key]
    const settings: FieldSettings = {
      parse: given.parse ?? options.parse,
      format: typeof given.format === 'function' ? given.format : options.format,
      defaultValue: given.defaultValue,
      validate: given.validate,
      onCommit: given.onCommit,
      removeOnUnmount: given.removeOnUnmount,
      showErrors: given.showErrors,
      secret: given.secret ?? props.type === 'password',
      label: labelText(props.label),
      empty,
      control,
      withLocked: !!locked,
      withMeta: options.meta,
      isDescribed: !!change,
      isUnposted: props.disabled || props.isDisabled,
    }
    const { field, snapshot } = useBinding(Field, name, props.field, settings)
    const shown = shownValue(snapshot, settings)
    if (shows && (props.show ?? shows.show) === false) return null

    const inner: Props = attributesOf(field, snapshot)
    if (change) {
      const report = (reported: unknown) => {
        const value = reportedValue(reported, valueProp)
        if (settings.parse && isPlain(value)) reports.add(value)
        void field.update(value)
      }
      inner[change] = both(report, inner[change])
    }
    for (const key of Object.keys(props)) {
      if (isOption(key, props[key]) || (shows && key === 'show')) continue
      inner[key] = merge(key, own(inner, key), props[key])
    }
    inner[valueProp] = change ? valueForControl(shown, valueProp, settings) : shown
    if (!change) inner.update = field.update
    if (locked && snapshot.locked) Object.assign(inner, propsFor(locked))
    if (invalid && snapshot.error) Object.assign(inner, propsFor(invalid))
    if (options.meta) inner.meta = snapshot.meta
    if (shows) inner.error = snapshot.error
    return <Component {...inner} />
  })
  recipes.set(BoundField, { ...recipe, remake: make })
  return BoundField
}

/**
 * Binds an input to the path in its `field` prop.
 *
 * @example
 * const Input = withFormField(({ value, update, ...props }) => (
 *   <input {...props} value={value} onChange={(event) => update(event.target.value)} />
 * ))
 */
export function withFormField<
  P extends object = DefaultFieldProps,
  C = unknown,
  Trust extends Undecided<P, object> = Trusted,
>(
  component: C & ComponentType<P> & WellDescribed<P, object, Trust>,
): Wrapping<C, DescribedProps<P, unknown>>
/**
 * Binds a control to the path in its `field` prop. The options can name the props by which it takes
 * and reports a value, so that a control of a UI library needs no wrapper.
 *
 * @example
 * const Toggle = withFormField(Switch, { value: 'checked', change: 'onCheckedChange', empty: false })
 */
export function withFormField<
  P extends object = DefaultFieldProps,
  const O extends FormFieldOptions<P> = FormFieldOptions<P>,
  C = unknown,
  Trust extends Undecided<P, O> = Trusted,
  Generic extends IfOptionsGeneric<O> = Trusted,
>(
  component: C & ComponentType<P> & WellDescribed<P, O, Trust>,
  options: O | undefined,
): Wrapping<C, DescribedProps<P, KnownOptions<O, Generic>>>
export function withFormField(component: ComponentType, options: FormFieldOptions = {}): unknown {
  const name = nameOf(component, 'withFormField')
  for (const option of ['value', 'change'] as const) {
    if (typeof (options[option] ?? '') === 'string') continue
    throw new TypeError(`The ${option} of withFormField(${name}) must be the name of a prop.`)
  }
  const inner: Recipe = recipeOf(component) ?? { component, name }
  const recipe = { ...inner, field: { ...inner.field, ...options } }
  return withStatics((inner.remake ?? make)(recipe, `withFormField(${name})`) as object, component)
}
