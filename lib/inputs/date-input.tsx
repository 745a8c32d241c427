import { useRef } from 'react'
import { labelFor } from './attributes.js'
import { define } from './define.js'
import { Marker } from './marker.js'
import { textOf, type Attributes, type InputProps } from './use-input.js'
import { useTextBox } from './use-text-box.js'

/** The props of `DateInput`: a field's options, and the attributes of its `<input>`. */
export interface DateInputProps extends InputProps<string | null>, Attributes<'input', 'type'> {}

/** Stands for a date that is partly filled in, of which the browser gives no text. */
const PARTIAL = 'partial'

// The target of a simulated event may have nothing but a `value`.
const textIn = (input: HTMLInputElement) => (input.validity?.badInput ? PARTIAL : input.value)

const toText = (shown: unknown) => (shown === PARTIAL ? '' : String(shown))

function parseDay(text: string, label = 'This field') {
  // On the way to 2024, the browser reports the years 0002, 0020 and 0202.
  if (text === PARTIAL || text.startsWith('0')) {
    const issue = { code: 'date.incomplete', incomplete: true }
    throw Object.assign(new Error(`${label} must be a complete, real date`), issue)
  }
  if (text.length <= 10) return text || null
  throw Object.assign(new Error(`${label} must be a valid date`), { code: 'date.invalid' })
}

const dayOf = (value: unknown) =>
  /^\d{4}-\d\d-\d\d/.exec(value instanceof Date ? value.toJSON() : String(value))?.[0] ?? ''

/**
 * The browser's date picker. Its value is a `yyyy-mm-dd` string, which is the same day in every
 * time zone, or `null` while it is empty.
 *
 * @example
 * <DateInput field="born" label="Date of birth" />
 */
export const DateInput = /* @__PURE__ */ define<HTMLInputElement, DateInputProps>(
  'DateInput',
  function useRender(props, ref) {
    const lastShown = useRef<unknown>('')
    const { attributes, update } = useTextBox('DateInput', props, {
      ref,
      parse: (text: string) => parseDay(text, textOf(props.label)),
      format: dayOf,
      toText,
      onShow(shown, input) {
        const isEmptied = lastShown.current !== ''
        lastShown.current = shown
        if (shown !== '' || !input.validity.badInput) return
        // If the form did not empty it, these parts were typed before hydration.
        if (isEmptied) input.value = ''
        else propose(PARTIAL)
      },
    })
    function propose(text: string) {
      if (!attributes.readOnly) void update(text)
    }
    // Between empty and partly filled, the element's value stays '' and it fires no event.
    function notice(input: HTMLInputElement) {
      if (!input.value && textIn(input) !== lastShown.current) propose(textIn(input))
    }

    return (
      <>
        {labelFor(attributes.id, props.label)}
        <input
          max="9999-12-31"
          {...attributes}
          type="date"
          onChange={(event) => {
            propose(textIn(event.target))
            props.onChange?.(event)
          }}
          onKeyUp={(event) => {
            notice(event.currentTarget)
            props.onKeyUp?.(event)
          }}
          onBlur={(event) => {
            notice(event.currentTarget)
            attributes.onBlur(event)
          }}
        />
        <Marker of={attributes} says="date" />
      </>
    )
  },
)
