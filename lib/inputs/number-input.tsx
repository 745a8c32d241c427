import { parseNumber, useFieldId, type IssueInput } from '../index.js'
import { labelFor } from './attributes.js'
import { define } from './define.js'
import { Marker } from './marker.js'
import { textOf, type Attributes, type InputProps } from './use-input.js'
import { useNumberLocale } from './use-number-locale.js'
import { useTextBox } from './use-text-box.js'

/** The props of `NumberInput`: a field's options, and the attributes of its `<input>`. */
export interface NumberInputProps
  extends InputProps<number | null>, Attributes<'input', 'type' | 'min' | 'max' | 'step'> {
  /** How numbers are read and shown. By default `'en'`, on the server and in every browser. */
  locale?: string
}

/** Every digit and no grouping, so that the text reads back as the same number. */
function formatterFor(locale: string) {
  try {
    const options = { useGrouping: false, maximumSignificantDigits: 21, numberingSystem: 'latn' }
    return new Intl.NumberFormat(locale, options)
  } catch {
    throw new TypeError(`<NumberInput> got the locale "${locale}". Use a tag such as "de-CH".`)
  }
}

const formatters = /* @__PURE__ */ new Map<string, Intl.NumberFormat>()

/**
 * A text box whose value is a number, or `null` while it is empty. Text that is no number is held,
 * with an error that names the cause.
 *
 * @example
 * <NumberInput field="price" label="Preis" locale="de" />
 */
export const NumberInput = /* @__PURE__ */ define<HTMLInputElement, NumberInputProps>(
  'NumberInput',
  function useRender({ locale: asked = 'en', ...props }, ref) {
    if (!formatters.has(asked)) formatters.set(asked, formatterFor(asked))
    const ownId = useFieldId(props.field)
    const { locale, twin } = useNumberLocale(asked, props.id ?? ownId)
    if (!formatters.has(locale)) formatters.set(locale, formatterFor(locale))
    const parse = (text: string) => parseNumber(text, { locale, label: textOf(props.label) })
    // Text that a server could not read comes back as a value, past `parse`.
    const readable = (value: unknown) => {
      try {
        if (typeof value === 'string') parse(value)
      } catch (error) {
        const { message, code, params } = error as IssueInput
        return { message, code, params }
      }
    }
    const { attributes } = useTextBox('NumberInput', props, {
      ref,
      parse,
      format: (stored) =>
        typeof stored !== 'number'
          ? String(stored)
          : Number.isNaN(stored)
            ? ''
            : formatters.get(locale)!.format(stored),
      validate: [readable, props.validate].flat(),
    })
    return (
      <>
        {labelFor(attributes.id, props.label)}
        <input inputMode="decimal" {...attributes} type="text" />
        <Marker of={attributes} says={`number:${twin}`} />
        {props.secret && <Marker of={attributes} says="secret" />}
      </>
    )
  },
)
