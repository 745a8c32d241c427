import {
  forwardRef,
  memo,
  type ElementType,
  type FunctionComponent,
  type NamedExoticComponent,
  type ReactNode,
  type RefAttributes,
} from 'react'

/* eslint-disable @typescript-eslint/no-explicit-any -- a component with unannotated props takes any */

export type Props = Record<string, any>

/** `Omit` that keeps the members of a union apart, and the known keys beside an index signature. */
export type Without<P, Keys> = { [K in keyof P as K extends Keys ? never : K]: P[K] }

/** What a HOC returns. Its ref reaches the wrapped component. */
export type Wrapped<P, Instance = any> = NamedExoticComponent<
  Without<P, 'ref'> & RefAttributes<Instance>
>

/** What a component's ref holds, or `any` if its type does not say. */
type InstanceOf<C> = C extends new (...args: any[]) => infer Instance
  ? Instance
  : C extends (props: infer P) => unknown
    ? 'ref' extends keyof P
      ? Extract<P['ref'], (instance: any) => unknown> extends (instance: infer Instance) => unknown
        ? unknown extends Instance
          ? any
          : NonNullable<Instance>
        : any
      : any
    : any

/** The members by which React itself reads a component. */
const REACTS =
  /^(\$\$typeof|type|render|compare|displayName|(default|prop|(childC|c)ontext)(Props|Types?)|getDerived.*|_.*)$/
type Reacts =
  | ('$$typeof' | 'type' | 'render' | 'compare' | 'displayName' | 'prototype' | 'defaultProps')
  | `${string}${'propTypes' | 'ontextType' | 'ontextTypes'}`
  | `${'getDerived' | '_'}${string}`

/** What a HOC makes of the component `C`: it takes `P`, and has the ref and the statics of `C`. */
export type Wrapping<C, P> = Wrapped<P, InstanceOf<C>> & Without<C, Reacts>

/** Gives a HOC's component the statics of the one that it wraps, such as `Select.Option`. */
export function withStatics(wrapper: object, component: ElementType): any {
  // A class inherits statics, and its static methods are not enumerable.
  for (let from = component; Object(from) === from; from = Object.getPrototypeOf(from)) {
    for (const key of Object.getOwnPropertyNames(from)) {
      if (key in wrapper || key in Function || REACTS.test(key)) continue
      ;(wrapper as Props)[key] = (component as Props)[key]
    }
  }
  return wrapper
}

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

/** `memo`, under one name in React's tools and in Enzyme. */
function memoised<P extends object>(displayName: string, Inner: FunctionComponent<P>) {
  const Memoised = memo(Inner)
  Memoised.displayName = Inner.displayName = displayName
  return Memoised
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
  return memoised(displayName, forward(displayName, useRender))
}

/** Runs the form's handler, then the caller's. */
export const both = (ours: (...args: any[]) => void, theirs: unknown) =>
  typeof theirs === 'function' ? (...args: unknown[]) => (ours(...args), theirs(...args)) : ours
