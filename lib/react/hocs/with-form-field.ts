import { createElement, type ComponentType } from 'react'
import type { NewValue } from '../../core/paths.js'
import type { Outcome } from '../../core/pipeline/stage.js'
import type { FieldMeta } from '../field/meta.js'
import type { FieldOptions, FieldSettings } from '../field/options.js'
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

const HANDLERS = ['onFocus', 'onBlur', 'onCompositionStart', 'onCompositionEnd'] as const

function make(recipe: Recipe, displayName: string) {
  const { component, name, field: options = {} } = recipe
  const BoundField = wrap(displayName, function useRender(props) {
    const {
      field,
      parse,
      format,
      defaultValue,
      validate,
      onCommit,
      removeOnUnmount,
      showErrors,
      secret,
      ...rest
    } = props
    const settings: FieldSettings = {
      parse,
      format,
      defaultValue,
      validate,
      onCommit,
      removeOnUnmount,
      showErrors,
      secret: secret ?? rest.type === 'password',
      label: typeof rest.label === 'string' ? rest.label : undefined,
      empty: 'empty' in options ? options.empty : '',
    }
    const { value, update, error, meta, attributes } = useBoundField(
      name,
      field,
      settings,
      !!options.meta,
    )

    const { show = recipe.error?.show, ...unshown } = recipe.error ? rest : {}
    if (show === false) return null
    const inner: Props = { ...attributes, ...(recipe.error ? unshown : rest), value, update }
    for (const handler of HANDLERS) inner[handler] = both(attributes[handler], rest[handler])
    inner.name ??= attributes.name
    if (error) {
      const described = [attributes['aria-describedby'], rest['aria-describedby']]
      inner['aria-describedby'] = described.join(' ').trim()
      inner['aria-invalid'] ??= true
    }
    if (options.meta) inner.meta = meta
    if (recipe.error) inner.error = error
    return createElement(component, inner)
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
