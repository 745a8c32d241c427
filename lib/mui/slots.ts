import type { CSSProperties } from 'react'

type Props = Record<string, unknown> & { className?: string; style?: CSSProperties; sx?: unknown }
type Slot = object | undefined
type Slots = Record<string, Slot>

/** Until version 9, these props were another way to fill a slot. A slot's own props hide them. */
const OLDER_NAMES: Record<string, string> = {
  input: 'InputProps',
  htmlInput: 'inputProps',
  inputLabel: 'InputLabelProps',
  formHelperText: 'FormHelperTextProps',
  select: 'SelectProps',
}

/** A text field's `slotProps`, with what it was given under the older names. */
export function textFieldSlots<Given extends object>(props: { slotProps?: Given } = {}): Given {
  const older = Object.entries(OLDER_NAMES)
    .map(([slot, name]) => [slot, (props as Slots)[name]])
    .filter(([, given]) => given)
  return { ...Object.fromEntries(older), ...props.slotProps }
}

/** As Material UI's `mergeSlotProps`, which the first releases of version 6 lack. */
function mergeSlot(theirs: Slot, ours: Props): object {
  if (!theirs) return ours
  if (typeof theirs === 'function') {
    return (state: object) => mergeSlot(theirs({ ...state, ...ours }), ours)
  }
  const merged: Props = { ...ours, ...theirs }
  for (const [name, second] of Object.entries(theirs)) {
    const first = ours[name]
    if (!first) continue
    if (name === 'className') merged.className = [first, second].filter(Boolean).join(' ')
    else if (name === 'style') merged.style = { ...first, ...second }
    else if (name === 'sx') merged.sx = [first, second].flat()
    else if (/^on[A-Z]/.test(name) && typeof first === 'function' && second) {
      merged[name] = (...args: unknown[]) => (second(...args), first(...args))
    }
  }
  return merged
}

/** The caller's `slotProps` laid over the form's, slot by slot. */
export function mergeSlots<Theirs extends object>(theirs: Theirs | undefined, ours: Slots): Theirs {
  const merged: Slots = { ...theirs }
  for (const [slot, props] of Object.entries(ours)) {
    merged[slot] = mergeSlot(merged[slot], { ...props })
  }
  return merged as Theirs
}
