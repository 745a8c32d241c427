import { diff, isStillUnset } from '../data/diff.js'
import type { Segment } from '../data/path.js'
import { idOf } from '../data/rows.js'
import { has, isList, own, REMOVE, setPaths } from '../data/value.js'
import { isEdited, partOf, type Copy } from '../merge/copy.js'

/** A list goes whole. So does an object that one control edits, or that has become another. */
function cutAtWhole(path: readonly Segment[], before: unknown, data: Copy): Segment[] {
  let part = data
  const end = path.findIndex((segment, depth) => {
    const isWhole =
      isList(part.value) || (depth > 0 && (part.whole || idOf(before) !== idOf(part.value)))
    before = own(before, segment)
    part = partOf(part, segment)
    return isWhole
  })
  return (end < 0 ? path : path.slice(0, end)).map(String)
}

/** The part of `output` at which `data` differs from one of `versions`, as a JSON merge patch. */
export function patchFor(versions: readonly unknown[], data: Copy, output: object): object {
  const values: [Segment[], unknown][] = []
  const removals: [Segment[], unknown][] = []
  for (const before of new Set(versions)) {
    for (const [path, value] of diff(before, data.value)) {
      const old = path.reduce(own, before)
      const { defaultValue } = path.reduce(partOf, data)
      const isComputed = path.some((_, i) => path.slice(0, i + 1).reduce(partOf, data).isComputed)
      // A computed value goes along only with an edit, and only if the record stores it.
      if (isComputed && (old === undefined || !isEdited(before, data))) continue
      if (isStillUnset(old, value) || (old === undefined && value === defaultValue)) continue
      const at = cutAtWhole(path, before, data)
      const isGone = value === REMOVE || value === undefined
      const inList = isList(at.reduce(own, data.value))
      if (isGone && !inList) removals.push([path.map(String), null])
      // What a schema has stripped is not sent.
      const isSent = !at.length || has(at.slice(0, -1).reduce(own, output), at.at(-1)!)
      if (isSent && !(isGone && at.length === path.length))
        values.push([at, at.reduce(own, output)])
    }
  }
  return setPaths({}, [...values, ...removals]) as object
}
