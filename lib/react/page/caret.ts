import { originOf } from './origin.js'
import type { TextBox } from './text-box.js'

interface Selection {
  readonly text: string
  readonly start: number
  readonly end: number
}

function selectionOf(box: TextBox, text: string): Selection | undefined {
  const start = box.selectionStart
  if (typeof start !== 'number') return
  return { text, start, end: start === text.length ? start : box.selectionEnd! }
}

/** An email input hides its selection from scripts, but an edit shows where it was and is. */
function inferSelections(old: string, text: string, forward: boolean): [Selection, Selection] {
  const shorter = Math.min(old.length, text.length)
  let [start, tail] = [0, 0]
  while (start < shorter && old[start] === text[start]) start++
  while (start + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++
  const [end, caret] = [old.length - tail, text.length - tail]
  const deleted = caret === start && end === start + 1 ? (forward ? start : end) : undefined
  return [
    { text: old, start: deleted ?? start, end: deleted ?? end },
    { text, start: caret, end: caret },
  ]
}

const isAtEnd = ({ text, start }: Selection) => start === text.length

function select(box: TextBox, start: number, end: number) {
  if (box.type !== 'email') return box.setSelectionRange(start, end)
  if (start === box.value.length) return
  box.setAttribute('type', 'text')
  box.setSelectionRange(start, end)
  box.setAttribute('type', 'email')
}

/**
 * When a stage rewrites or blocks what was typed, the input's value is set, and the browser
 * throws the caret to the end. This puts it back, in any text input, with no ref to it.
 */
export function createCaretKeeper(lastCommit: () => number) {
  let typed: { box: TextBox; text: string; selection?: Selection; forward: boolean } | undefined
  let watching = false
  let commitBeforeKey = 0

  return {
    onBeforeInput(event: Event) {
      const box = originOf(event) as TextBox
      const text = box.value
      const forward = (event as InputEvent).inputType === 'deleteContentForward'
      typed = { box, text, selection: selectionOf(box, text), forward }
      commitBeforeKey = lastCommit()
    },

    /** Call it when the form has changed, and the input has yet to show it. */
    onFormChange() {
      if (watching || !typed) return
      const { box, text: old, selection, forward } = typed
      const [before, shown] =
        box.type === 'email'
          ? inferSelections(old, box.value, forward)
          : [selection, selectionOf(box, box.value)]
      if (!shown || (isAtEnd(shown) && (!before || isAtEnd(before))) || !box.matches(':focus'))
        return
      watching = true
      // React renders at the end of the event or in a microtask. The second tick comes after both.
      void Promise.resolve()
        .then()
        .then(() => {
          watching = false
          const text = box.value
          if (text === shown.text || !box.matches(':focus')) return
          const wasBlocked = lastCommit() === commitBeforeKey
          const { start, end } =
            text !== before?.text
              ? follow(shown, text)
              : wasBlocked
                ? before
                : stepOver(before, shown, forward)
          select(box, start, end)
        })
    },
  }
}

/** The letters and digits of a text. A mask adds and moves only the characters between them. */
const contentOf = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '')

/** A stage has undone the key. If that deleted a separator of a mask, the caret passes the separator. */
function stepOver(before: Selection, shown: Selection, forward: boolean) {
  const { text, start, end } = before
  const isSeparator =
    start === end && shown.text.length < text.length && contentOf(shown.text) === contentOf(text)
  const at = forward ? start + text.length - shown.text.length : shown.start
  return isSeparator ? { start: at, end: at } : before
}

/** Where the caret belongs in a text that was rewritten around it. */
function follow({ text: old, start, end }: Selection, text: string) {
  const [head, tail] = [old.slice(0, end), old.slice(end)]
  if (!text.endsWith(tail) && text.startsWith(head)) return { start, end }
  const typed = contentOf(head)
  if (start === end && typed && !text.endsWith(tail) && contentOf(text).startsWith(typed)) {
    // Separators have moved on both sides, so the caret goes after the same letters and digits.
    const [through] = new RegExp(
      `^(?:[^\\p{L}\\p{N}]*[\\p{L}\\p{N}]){${[...typed].length}}`,
      'u',
    ).exec(text)!
    return { start: through.length, end: through.length }
  }
  const shift = text.length - old.length
  return { start: Math.max(0, start + shift), end: Math.max(0, end + shift) }
}
