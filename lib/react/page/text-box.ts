export type TextBox = HTMLInputElement | HTMLTextAreaElement

/** Gives an element a text, and mirrors that in its `defaultValue`, as React does for a `value` prop. */
export function writeText(box: TextBox, text: string) {
  // React hears this write, so it still takes the next `input` event for a change.
  if (box.value !== text) box.value = text
  // A write to the attribute can cost a number input the `.` that was just typed.
  else if (box.type === 'number') return
  // A browser's own reset goes back to this.
  if (box.defaultValue !== text) box.defaultValue = text
}
