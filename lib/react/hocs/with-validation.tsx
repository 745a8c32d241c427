import { createElement, type ComponentType } from 'react'
import type { ValidateOptions } from '../../core/stages/validate.js'
import { Validator } from '../stages.js'
import { nameOf, wrap, type Wrapped } from './wrap.js'

/**
 * Puts a component inside a `Validator`.
 *
 * @example
 * const Address = withValidation(AddressFields, { rules: { city: required() } })
 */
export function withValidation<P extends object>(
  component: ComponentType<P>,
  options: ValidateOptions,
): Wrapped<P> {
  return wrap(`withValidation(${nameOf(component, 'withValidation')})`, (props) => (
    <Validator {...options}>{createElement(component, props as P)}</Validator>
  ))
}
