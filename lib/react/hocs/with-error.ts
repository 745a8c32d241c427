import { createElement, type ComponentType } from 'react'
import { selectErrors, selectIssues, type Slot } from '../../core/host.js'
import type { Errors } from '../../core/index.js'
import { selectId } from '../hooks.js'
import type { ReactPosition } from '../page/page.js'
import { assertField, usePosition } from '../position.js'
import { useSelection } from '../use-slot.js'
import { recipeOf, recipes } from './recipes.js'
import { nameOf, withStatics, wrap, type Props, type Without, type Wrapping } from './wrap.js'

/** What `withError` injects: `error` with a `field`, and `errors` without. */
export interface ErrorProps {
  /** With a `field` prop, the message of that field's first error on show. */
  error: string
  /** Without a `field` prop, the messages on show in the scope, by path. */
  errors: Errors
}

/** The options of `withError`. */
export interface WithErrorOptions {
  /** The default of the `show` prop. */
  show?: boolean
}

/** The props of an error component, given those of the component that it wraps. */
export type ErrorBoundProps<P, Field = string> = Without<P, keyof ErrorProps | 'id'> &
  Partial<Pick<P, 'id' & keyof P>> & {
    field?: Field
    /** `true` renders it with or without an error, and `false` never. */
    show?: boolean
  }

function selectError(slot: Slot, position: ReactPosition) {
  const error = selectIssues(slot, position)[0]?.message
  return error && { error, id: `${selectId(slot, position)}-error` }
}

const selectAll = (slot: Slot, position: ReactPosition) => ({
  errors: selectErrors(slot, position),
})

/**
 * Shows a field's error or, without `field`, all those of the scope. With a `field` it also injects
 * the `id` that the input's `aria-describedby` points to.
 *
 * @example
 * const Message = withError(({ error, id }) => <p id={id} role="alert">{error}</p>)
 */
export function withError<P extends object = ErrorProps & Props, C = unknown>(
  component: C & ComponentType<P>,
  options: WithErrorOptions = {},
): Wrapping<C, ErrorBoundProps<P>> {
  const name = nameOf(component, 'withError')
  const displayName = `withError(${name})`
  const inner = recipeOf(component)
  if (inner?.remake)
    return withStatics(inner.remake({ ...inner, error: options }, displayName) as object, component)

  const Shown = wrap(displayName, function useRender({ field, show = options.show, ...rest }) {
    const select = field === undefined ? selectAll : selectError
    const position = usePosition(name, field)
    if (field !== undefined && field !== '') assertField(name, field, position)
    const injected = useSelection<object | '' | undefined>(position, field ?? '', select)
    return (show ?? injected) ? createElement(component, { ...injected, ...rest } as P) : null
  })
  recipes.set(Shown, { component, name, error: options })
  return withStatics(Shown, component)
}
