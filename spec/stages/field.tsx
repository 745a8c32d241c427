import { Input, Message } from '../react/kit.js'

/** An input with its error. */
export const Field = ({ field, ...props }) => (
  <>
    <Input field={field} {...props} />
    <Message field={field} />
  </>
)
