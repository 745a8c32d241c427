import { createElement, type ComponentType } from 'react'
import type { ValidateOptions } from '../../core/index.js'
import { Validator } from '../stages.js'
import { recipeOf, recipes } from './recipes.js'
import { nameOf, withStatics, wrap, type Wrapping } from './wrap.js'

/**
 * Puts a component inside a `Validator`.
 *
 * @example
 * const Address = withValidation(AddressFields, { rules: { city: required() } })
 */
export function withValidation<P extends object, C = unknown>(
  component: C & ComponentType<P>,
  options: ValidateOptions,
): Wrapping<C, P> {
  const Validated = wrap(`withValidation(${nameOf(component, 'withValidation')})`, (props) => (
    <Validator {...options}>{createElement(component, props as P)}</Validator>
  ))
  const inner = recipeOf(component)
  if (inner?.remake) {
    recipes.set(Validated, {
      ...inner,
      remake: (...args) => withValidation(inner.remake!(...args) as ComponentType, options),
    })
  }
  return withStatics(Validated, component)
}
