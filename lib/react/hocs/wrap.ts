import {
  forwardRef,
  memo,
  type ElementType,
  type NamedExoticComponent,
  type ReactNode,
  type RefAttributes,
} from 'react'

/* eslint-disable @typescript-eslint/no-explicit-any -- a component with unannotated props takes any */

export type Props = Record<string, any>

/** `Omit` that keeps the members of a union apart, and the known keys beside an index signature. */
export type Without<P, Keys> = { [K in keyof P as K extends Keys ? never : K]: P[K] }

/** What a HOC returns. Its ref reaches the wrapped component. */
export type Wrapped<P> = NamedExoticComponent<Without<P, 'ref'> & RefAttributes<any>>

export function nameOf(component: ElementType, hoc: string): string {
  if (typeof component === 'string') return component
  if (!component || (typeof component !== 'function' && !('$$typeof' in Object(component)))) {
    throw new TypeError(
      `${hoc}() needs a component, but got ${typeof component}. Check the import.`,
    )
  }
  const { displayName, name, type, render } = component as Props
  // Fast Refresh calls an anonymous component `_c`.
  const own = /^_c\d*$/.test(name) ? '' : name
  return displayName || own || (type || render ? nameOf(type ?? render, hoc) : 'Component')
}

type Render = (props: Props) => ReactNode

/** A component that hands `useRender` its props, with `ref` among them only if one was given. */
export function forward(displayName: string, useRender: Render): Wrapped<any> {
  const Forwarding = forwardRef((props: Props, ref) => useRender(ref ? { ...props, ref } : props))
  Forwarding.displayName = displayName
  return Forwarding
}

/**
 * `forward`, memoised. React 19 needs no `forwardRef`, but would then make one fiber of the two. For
 * each key it visits all of a field's siblings, and takes far longer over one that has read a context.
 */
export function wrap(displayName: string, useRender: Render): Wrapped<any> {
  const Memoised = memo(forward(displayName, useRender))
  Memoised.displayName = displayName
  return Memoised
}

/** Runs the form's handler, then the caller's. */
export const both = (ours: (...args: any[]) => void, theirs: unknown) =>
  typeof theirs === 'function' ? (...args: unknown[]) => (ours(...args), theirs(...args)) : ours
