import type { ComponentType } from 'react'
import { own } from '../../core/data/value.js'
import type { FieldMeta, FieldOptions, FieldSettings, NewValue } from '../../core/host.js'
import type { Outcome } from '../../core/index.js'
import { useBoundField, type FieldAttributes } from '../field/use-field.js'
import { recipeOf, recipes, type Recipe } from './recipes.js'
import { both, nameOf, wrap, type Props, type Without, type Wrapped } from './wrap.js'

/** What `withFormField` injects beside DOM attributes. `meta` comes only with `{ meta: true }`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field of an untyped form
export interface FieldProps<Value = any> {
  value: Value
  update(value: NewValue<Value>): Promise<Outcome>
}

export interface FormFieldOptions {
  /** Also injects `meta`. */
  meta?: boolean
  /** The `value` of a field that is `undefined` or `null`. The default is `''`. */
  empty?: unknown
}

/** The props of a field component, given those of the component that it wraps. */
export type BoundProps<P, Field = string> = Without<
  P,
  keyof FieldProps | keyof FieldAttributes | keyof FieldOptions | 'meta' | 'field'
> &
  Partial<Pick<P, keyof FieldAttributes & keyof P>> &
  FieldOptions & { field: Field }

export type DefaultFieldProps = FieldProps & FieldAttributes & { meta: FieldMeta } & Props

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

function make(recipe: Recipe, displayName: string) {
  const { component: Component, name, field: options = {}, error: shows } = recipe
  const empty = 'empty' in options ? options.empty : ''
  const control = {}
  // It runs for every keystroke and every mount, where rest and spread would double its cost.
  const BoundField = wrap(displayName, function useRender(props) {
    const settings: FieldSettings = {
      parse: props.parse,
      format: props.format,
      defaultValue: props.defaultValue,
      validate: props.validate,
      onCommit: props.onCommit,
      removeOnUnmount: props.removeOnUnmount,
      showErrors: props.showErrors,
      secret: props.secret ?? props.type === 'password',
      label: typeof props.label === 'string' ? props.label : undefined,
      empty,
      control,
    }
    const state = useBoundField(name, props.field, settings, !!options.meta)
    if (shows && (props.show ?? shows.show) === false) return null

    const inner: Props = state.attributes
    for (const key of Object.keys(props)) {
      if (OPTIONS.has(key) || (shows && key === 'show')) continue
      inner[key] = merge(key, own(inner, key), props[key])
    }
    inner.value = state.value
    inner.update = state.update
    if (options.meta) inner.meta = state.meta
    if (shows) inner.error = state.error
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
export function withFormField<P extends object = DefaultFieldProps>(
  component: ComponentType<P>,
  options: FormFieldOptions = {},
): Wrapped<BoundProps<P>> {
  const name = nameOf(component, 'withFormField')
  const inner: Recipe = recipeOf(component) ?? { component, name }
  const recipe = { ...inner, field: { ...inner.field, ...options } }
  return (inner.remake ?? make)(recipe, `withFormField(${name})`) as Wrapped<Props>
}
