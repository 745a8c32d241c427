import { useFieldArray, useFormAttribute } from '../index.js'
import { define } from './define.js'
import { markerName } from './marker.js'

/** The props of `RowCount`. */
export interface RowCountProps {
  /** The path of the list, such as `lines`. In a `Scope` or a row, it starts from there. */
  field: string
  /** The id of the `<form>`, if this stands outside it. */
  form?: string
}

/**
 * A hidden field that posts how many rows a list has. With it, the server can tell a list that was
 * emptied from one that was not on the page, and rows that were removed from rows out of sight.
 *
 * @example
 * <RowCount field="lines" />
 */
export const RowCount = /* @__PURE__ */ define<HTMLInputElement, RowCountProps>(
  'RowCount',
  function useRender({ field, form }, ref) {
    const { name, rows } = useFieldArray(field)
    const ownForm = useFormAttribute()
    return (
      <input
        ref={ref}
        type="hidden"
        name={markerName(name)}
        value={`rows:${rows.length}`}
        form={form ?? ownForm}
      />
    )
  },
)
