import { mergeSlotProps } from '@mui/material/utils'

type Slots = Record<string, object | undefined>

/** The caller's `slotProps` laid over the form's, slot by slot. */
export function mergeSlots<Theirs extends object>(theirs: Theirs | undefined, ours: Slots): Theirs {
  const merged: Slots = { ...theirs }
  for (const [slot, props] of Object.entries(ours)) {
    merged[slot] = mergeSlotProps(merged[slot], props ?? {})
  }
  return merged as Theirs
}
