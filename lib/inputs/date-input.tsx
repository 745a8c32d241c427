import { useEffect, useRef } from 'react'
import { define } from './define.js'
import { Marker } from './marker.js'
import { useElement } from './use-element.js'
import { textOf, useInput, type Attributes, type InputProps } from './use-input.js'

export interface DateInputProps extends InputProps<string | null>, Attributes<'input', 'type'> {}

/** Stands for a date that is partly filled in, of which the browser gives no text. */
const PARTIAL = 'partial'

const textIn = (input: HTMLInputElement) => (input.validity.badInput ? PARTIAL : input.value)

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
    const element = useElement(ref)
    const { value, propose, readOnly, label, attributes } = useInput('DateInput', props, {
      parse: (text: string) => parseDay(text, textOf(props.label)),
      format: dayOf,
    })
    // Between empty and partly filled, the element's value stays '' and it fires no event.
    const notice = (input: HTMLInputElement) => {
      if (!input.value && textIn(input) !== value) void propose(textIn(input))
    }
    const shown = useRef(value)
    useEffect(() => {
      const input = element.current
      const emptied = value === '' && shown.current !== ''
      shown.current = value
      if (value !== '' || !input?.validity.badInput) return
      // If the form did not empty it, these parts were typed before hydration.
      if (emptied) input.value = ''
      else void propose(PARTIAL)
      // eslint-disable-next-line react-hooks/exhaustive-deps -- `propose` is new on each render
    }, [element, value])

    return (
      <>
        {label}
        <input
          max="9999-12-31"
          {...attributes}
          ref={element}
          type="date"
          value={value === PARTIAL ? '' : (value as string)}
          readOnly={readOnly}
          onChange={(event) => {
            void propose(textIn(event.target))
            props.onChange?.(event)
          }}
          onKeyUp={(event) => {
            notice(event.currentTarget)
            props.onKeyUp?.(event)
          }}
          onBlur={(event) => {
            notice(event.currentTarget)
            attributes.onBlur?.(event)
          }}
        />
        <Marker of={attributes} says="date" />
      </>
    )
  },
)
