interface Control {
  name: string
  form?: string
  disabled?: boolean
}

export const markerName = (name: string) => `$formular:${name}`

/** A hidden field that is posted when the control is. */
export function Hidden({ of, value }: { of: Control; value: string }) {
  return <input type="hidden" name={of.name} value={value} form={of.form} disabled={of.disabled} />
}

/**
 * Tells the server what a post cannot: that a control was on the page, and how to read its text.
 * lib/server/markers.ts reads it.
 */
export function Marker({ of, says }: { of: Control; says: string }) {
  const { name, form, disabled } = of
  return (
    <input type="hidden" name={markerName(name)} value={says} form={form} disabled={disabled} />
  )
}
