type TextBox = HTMLInputElement | HTMLTextAreaElement

interface Selection {
  readonly text: string
  readonly start: number
  readonly end: number
}

const selectionOf = (box: TextBox): Selection | undefined =>
  typeof box.selectionStart === 'number'
    ? { text: box.value, start: box.selectionStart, end: box.selectionEnd! }
    : undefined

/**
 * When a stage rewrites or blocks what was typed, React sets the input's value, and the browser
 * throws the caret to the end. This puts it back, in any text input, with no ref to it.
 */
export function createCaretKeeper() {
  let box: TextBox | undefined
  let beforeTyping: Selection | undefined
  let watching = false

  return {
    onBeforeInput(event: Event) {
      box = event.composedPath()[0] as TextBox
      beforeTyping = selectionOf(box)
    },

    /** Call it when the form has changed, and React has yet to render. */
    onFormChange() {
      const input = box
      const shown = input && !watching && input.matches(':focus') && selectionOf(input)
      if (!shown) return
      watching = true
      // React renders at the end of the event or in a microtask. The second tick comes after both.
      void Promise.resolve()
        .then()
        .then(() => {
          watching = false
          const text = input.value
          if (text === shown.text || !input.matches(':focus')) return
          const { start, end } = text === beforeTyping?.text ? beforeTyping : follow(shown, text)
          input.setSelectionRange(start, end)
        })
    },
  }
}

function follow({ text: old, start, end }: Selection, text: string) {
  const changedAfterCaret =
    end < old.length && !text.endsWith(old.slice(end)) && text.startsWith(old.slice(0, end))
  const shift = changedAfterCaret ? 0 : text.length - old.length
  return { start: Math.max(0, start + shift), end: Math.max(0, end + shift) }
}
