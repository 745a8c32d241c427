import { useFormAttribute } from '../index.js'
import { Marker } from './marker.js'

type Scalar = 'string' | 'number' | 'boolean' | 'json'

/** The props of `PostedAs`. */
export interface PostedAsProps {
  /** The `name` that the field was given. */
  name: string
  /** What the control posts. A `choice` or a `list` may post nothing, which empties the field. */
  type:
    | 'boolean'
    | 'date'
    | 'file'
    | 'secret'
    | `number:${string}`
    | `${'choice' | 'list'}:${Scalar}`
    | 'list:file'
  /** Set it while the control is disabled, so that the server keeps the stored value. */
  disabled?: boolean
  /** The id of the `<form>`, if this stands outside it. */
  form?: string
}

const TYPE =
  /^(boolean|date|file|secret|number:[\w-]{2,50}|(choice|list):(string|number|boolean|json)|list:file)$/

/**
 * A hidden field by which a control of your own tells the server what it is, without JavaScript.
 *
 * @example
 * <PostedAs name={name} type="boolean" disabled={disabled} />
 */
export function PostedAs({ type, ...control }: PostedAsProps) {
  const ownForm = useFormAttribute()
  if (!TYPE.test(type)) {
    throw new TypeError(
      `<PostedAs> got the type "${type}". Use one such as "boolean", "number:en" or "list:string".`,
    )
  }
  return <Marker of={{ ...control, form: control.form ?? ownForm }} says={type} />
}
