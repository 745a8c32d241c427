import { useFormAttribute } from '../index.js'
import { PostedAs } from '../inputs/index.js'

interface Control {
  name?: string
  disabled?: boolean
}

/** The one primitive type of some values, or else `json`. */
export function typeOf(values: readonly unknown[]) {
  const [type = '', ...others] = new Set(values.map((value) => typeof value))
  return !others.length && /^(string|number|boolean)$/.test(type)
    ? (type as 'string' | 'number' | 'boolean')
    : 'json'
}

/** Posts what is chosen. Material UI would post an option's label, or a list joined by commas. */
export function Choices({ value, many, ...control }: Control & { value: unknown; many?: boolean }) {
  const form = useFormAttribute()
  const values = value == null || value === '' ? [] : many ? [value].flat() : [value]
  const type = typeOf(values)
  const spell = type === 'json' ? JSON.stringify : String
  return (
    <>
      {values.map((member, i) => (
        <input key={i} type="hidden" form={form} {...control} value={spell(member)} />
      ))}
      <PostedAs {...control} name={control.name!} type={`${many ? 'list' : 'choice'}:${type}`} />
    </>
  )
}
