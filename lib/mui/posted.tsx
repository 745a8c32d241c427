interface Control {
  name?: string
  disabled?: boolean
}

/** Tells `processSubmission` what a post cannot, in the hidden field that the native inputs use. */
export function Marker({ name, disabled, says }: Control & { says: string }) {
  return <input type="hidden" name={`$formular:${name}`} value={says} disabled={disabled} />
}

/** The one primitive type of some values, or else `json`. */
export function typeOf(values: readonly unknown[]) {
  const [type = '', ...others] = new Set(values.map((value) => typeof value))
  return !others.length && /^(string|number|boolean)$/.test(type) ? type : 'json'
}

/** Posts what is chosen. Material UI would post an option's label, or a list joined by commas. */
export function Choices({ value, many, ...control }: Control & { value: unknown; many?: boolean }) {
  const values = value == null || value === '' ? [] : many ? [value].flat() : [value]
  const type = typeOf(values)
  const spell = type === 'json' ? JSON.stringify : String
  return (
    <>
      {values.map((member, i) => (
        <input key={i} type="hidden" {...control} value={spell(member)} />
      ))}
      <Marker {...control} says={`${many ? 'list' : 'choice'}:${type}`} />
    </>
  )
}
