import {
  forwardRef,
  memo,
  type ForwardedRef,
  type NamedExoticComponent,
  type PropsWithoutRef,
  type ReactNode,
  type RefAttributes,
} from 'react'

/** A memoised component with a name, whose ref reaches its element on React 18 and 19 alike. */
export function define<Element, Props>(
  displayName: string,
  useRender: (props: Props, ref: ForwardedRef<Element>) => ReactNode,
): NamedExoticComponent<PropsWithoutRef<Props> & RefAttributes<Element>> {
  const Inner = forwardRef<Element, Props>((props, ref) => useRender(props as Props, ref))
  const Outer = memo(Inner)
  Inner.displayName = Outer.displayName = displayName
  return Outer
}
