const WINDOW = 128

let segmenter: Intl.Segmenter | undefined

/** What goes on from the character before it: a mark, a part of an emoji or of a Hangul syllable. */
const CONTINUATION =
  /(?<=\r)\n|\u200d\p{Extended_Pictographic}?|\p{Emoji_Modifier}|[\p{M}\u200c\u1160-\u11ff\u{e0020}-\u{e007f}]/gu

/** For React Native, which has no Segmenter. */
const countRoughly = (text: string) =>
  [...text.replace(/\p{RI}{2}/gu, 'x').replace(CONTINUATION, '')].length || 1

/**
 * Counts characters as a person does, and may stop once it is past `limit`.
 * Each step of `Intl.Segmenter` costs the length of its whole text, so it is fed in windows.
 */
export function countCharacters(text: string, limit: number): number {
  // Below the combining marks, only CR LF is two units and one character.
  if (!/[\u0300-\uffff\r]/.test(text)) return text.length
  if (!Intl.Segmenter) return countRoughly(text)
  segmenter ??= new Intl.Segmenter()
  let count = 0
  let size = WINDOW
  for (let start = 0; count <= limit;) {
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff
    const end = start + size + (splitsPair ? 1 : 0)
    // The window's last character may go on beyond it, so the next window starts there.
    let last = 0
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index) count++
      last = index
      if (last >= WINDOW) break
    }
    if (end >= text.length && last < WINDOW) return count + 1
    start += last
    size = last ? WINDOW : size * 2
  }
  return count
}
