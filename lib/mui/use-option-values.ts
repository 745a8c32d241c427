import type { AutocompleteProps } from '@mui/material'
import { useState } from 'react'

type MuiProps = Omit<AutocompleteProps<unknown, boolean, boolean, boolean>, 'renderInput'>
type Props = Omit<MuiProps, 'getOptionValue'>

/** What Material UI is given for a value in the data, so that it is never taken for an option. */
class Chosen {
  constructor(readonly value: unknown) {}
}

/**
 * Makes an `Autocomplete` hold each option's `valueOf`, such as an id, in place of the option.
 * Material UI can do that itself only since 9.5. Without `valueOf`, the props stay as they are.
 */
export function useOptionValues(props: Props, valueOf?: (option: unknown) => unknown): Props {
  const { value, options, multiple, freeSolo } = props
  const each = (given: unknown, map: (member: unknown) => unknown) =>
    multiple ? (given as unknown[]).map(map) : given == null ? given : map(given)
  const isText = (member: unknown) => !!freeSolo && typeof member === 'string'
  const wrap = (member: unknown) => (isText(member) ? member : new Chosen(member))
  const unwrap = (member: unknown) =>
    member instanceof Chosen ? member.value : isText(member) ? member : valueOf!(member)
  const matches = (option: unknown, held: unknown) =>
    !isText(option) &&
    !isText(held) &&
    (props.isOptionEqualToValue?.(option, held) ?? valueOf!(option) === held)

  // A search, or `filterOptions`, may offer an option that is not in `options` afterwards.
  const [picked, setPicked] = useState<unknown[]>([])
  const optionOf = (held: unknown) =>
    options.find((option) => matches(option, held)) ??
    picked.find((option) => matches(option, held))

  // A new value rewrites the text. That is wanted once a late option brings the label.
  const [typing, setTyping] = useState(false)
  const labelled = !valueOf || !!multiple || optionOf(value) !== undefined
  const [given, setGiven] = useState<{ of: unknown; labelled: boolean; wrapped: unknown }>()
  if (!valueOf) return props
  let wrapped = given?.wrapped
  if (!given || !Object.is(given.of, value) || (labelled && !given.labelled && !typing)) {
    wrapped = each(value, wrap)
    setGiven({ of: value, labelled, wrapped })
  }

  const adapted: Props & Record<string, unknown> = {
    ...props,
    value: wrapped,
    isOptionEqualToValue: (option, member) => option === member || matches(option, unwrap(member)),
    getOptionLabel(member) {
      const option = member instanceof Chosen ? optionOf(member.value) : member
      if (option === undefined) return ''
      return props.getOptionLabel?.(option) ?? (option as { label?: string }).label ?? `${option}`
    },
    onChange(event, next, reason, details) {
      const held = each(next, unwrap)
      const named = details?.option
      const option = named instanceof Chosen ? optionOf(named.value) : named
      const isHeld = (known: unknown) => [held].flat().some((member) => matches(known, member))
      setPicked([option, ...picked].filter((known) => known !== undefined && isHeld(known)))
      props.onChange?.(event, held, reason, details && { option })
    },
    onInputChange(event, text, reason) {
      setTyping(reason === 'input')
      props.onInputChange?.(event, text, reason)
    },
  }
  // `renderTags` is the name in version 6.
  for (const name of ['renderValue', 'renderTags']) {
    const render = adapted[name] as ((...args: unknown[]) => unknown) | undefined
    if (render) adapted[name] = (_: unknown, ...more: unknown[]) => render(value, ...more)
  }
  return adapted
}
