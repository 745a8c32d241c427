import {
  forwardRef,
  memo,
  version,
  type ForwardedRef,
  type NamedExoticComponent,
  type PropsWithoutRef,
  type ReactNode,
  type RefAttributes,
} from 'react'

/**
 * A memoised component with a name, whose ref reaches its element on React 18 and 19 alike. On 19
 * the ref is also among the props, which spares each instance the fiber of a `forwardRef`.
 */
export function define<Element, Props>(
  displayName: string,
  useRender: (props: Props, ref: ForwardedRef<Element>) => ReactNode,
): NamedExoticComponent<PropsWithoutRef<Props> & RefAttributes<Element>> {
  function Input(props: Props & { ref?: ForwardedRef<Element> }) {
    return useRender(props, props.ref ?? null)
  }
  const Inner = version.startsWith('18.') ? forwardRef(useRender as never) : Input
  const Outer = memo(Object.assign(Inner, { displayName }))
  Outer.displayName = displayName
  return Outer as NamedExoticComponent<PropsWithoutRef<Props> & RefAttributes<Element>>
}
