import { useTextInput, type TextInputOptions } from '../index.js'
import { assertField, withProps, type SharedProps } from './attributes.js'

/** Binds an input that holds text. Its `attributes` are the form's and the caller's together. */
export function useTextBox<Props extends SharedProps, Value, Watched>(
  component: string,
  props: Props,
  options: TextInputOptions<Value, Watched>,
) {
  assertField(component, props)
  const { attributes, update, watched } = useTextInput(props.field, { ...props, ...options })
  if (props.readOnly) attributes.readOnly = true
  return { attributes: withProps(attributes, props), update, watched }
}
