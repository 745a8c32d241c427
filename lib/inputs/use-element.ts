import { useImperativeHandle, useRef, type ForwardedRef } from 'react'

/** A ref for the component's own use, which the caller's ref follows. */
export function useElement<Element>(ref: ForwardedRef<Element>) {
  const element = useRef<Element>(null)
  useImperativeHandle(ref, () => element.current!, [])
  return element
}
