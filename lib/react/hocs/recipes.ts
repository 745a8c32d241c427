import type { ElementType } from 'react'
import type { FormFieldOptions } from './description.js'

/** How a HOC made a component. `withError` and `withFormField` read it to become one component. */
export interface Recipe {
  readonly component: ElementType
  readonly name: string
  readonly field?: FormFieldOptions
  readonly error?: { readonly show?: boolean }
  /** Makes it again, so that `withError` need not import the field's code. */
  readonly remake?: (recipe: Recipe, displayName: string) => ElementType
}

export const recipes = /* @__PURE__ */ new WeakMap<object, Recipe>()

/** Looks through `memo`, which adds nothing that these components lack. */
export function recipeOf(component: ElementType): Recipe | undefined {
  const { type } = component as { type?: ElementType }
  return recipes.get(component as object) ?? (type && recipeOf(type))
}
