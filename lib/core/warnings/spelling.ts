/** `likely` is seldom a name in its own right. `possible` often is, as `rate` is beside `date`. */
export type Slip = 'likely' | 'possible'

const plain = (word: string) => word.toLowerCase().replace(/(?<=.)[-_]/g, '')

/** Whether `word` may be `key` with one slip: in its case, in one letter, or a swap of two. */
export function slipBetween(word: string, key: string): Slip | undefined {
  const [a, b] = [plain(word), plain(key)]
  if (a === b) return 'likely'
  const length = Math.max(a.length, b.length)
  if (length < 3) return

  let start = 0
  while (a[start] === b[start]) start++
  let end = 0
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++
  const [ours, theirs] = [a.slice(start, a.length - end), b.slice(start, b.length - end)]

  // `line2` is no misspelling of `line1`, nor `_id` of `id`.
  if (/\P{L}/u.test(ours + theirs)) return
  if (ours.length === 2 && ours[1]! + ours[0]! === theirs) return 'likely'
  if (ours.length > 1 || theirs.length > 1 || length < 4) return
  if (ours && theirs) return start && end && length > 4 ? 'likely' : 'possible'
  const isPlural = !end && ours + theirs === 's' && a[start - 1] !== 's'
  return start && !isPlural ? 'likely' : 'possible'
}
