import type { Stage } from '../contract/stage.js'
import { writtenFor } from '../contract/written.js'
import { ANY, extendPath, type Pattern } from '../data/path.js'
import { has, keysOf, own } from '../data/value.js'
import type { Bindings } from '../state/bindings.js'
import type { SavedRecord } from '../state/saved-record.js'
import type { StageNode, StageTree } from '../state/stage-tree.js'
import type { Submission } from '../state/submission.js'
import { subscribe } from '../store/scheduler.js'
import { read, type Slot } from '../store/slot.js'
import { slipBetween } from './spelling.js'
import { patternsOf, type Named } from './stage-patterns.js'
import { warnOnce } from './warn.js'

interface Form {
  readonly root: Slot
  readonly stages: StageTree
  readonly bindings: Bindings
  readonly record: SavedRecord
  readonly submission: Submission
  readonly wasRendered: boolean
}

/** A position in the data. It has a slot only if something has asked for it. */
type Place = { readonly value: unknown; readonly slot?: Slot }

/** The rows of a long list are alike, so the first ones speak for all. */
const MOST_PLACES = 200

const spell = (pattern: Pattern) =>
  pattern.reduce<string>(
    (path, part) => (part === ANY ? `${path}${path && '.'}*` : extendPath(path, part)),
    '',
  )

/** Whether a field is, or ever was, bound at or beneath a slot. */
const hadField = (bindings: Bindings, slot: Slot | undefined): boolean =>
  !!slot &&
  (!!bindings.editedAs(slot) ||
    [...(slot.children?.values() ?? [])].some((child) => hadField(bindings, child)))

/** The first key of a pattern that neither data nor a field has, and the keys that are there. */
function findGap(bindings: Bindings, scope: Slot, [option, pattern]: Named) {
  const knows = ({ value, slot }: Place, key: string) =>
    has(value, key) || hadField(bindings, slot?.children?.get(key))
  const keysAt = (place: Place) =>
    [...new Set([...keysOf(place.value), ...(place.slot?.children?.keys() ?? [])])].filter((key) =>
      knows(place, key),
    )
  let places: Place[] = [{ value: read(scope), slot: scope }]
  for (const [depth, part] of pattern.entries()) {
    // A computed path makes its own data, so only a field can vouch for it.
    const isComputed = option === 'values' && depth === pattern.length - 1
    const matches = (place: Place, key: string) =>
      knows(isComputed ? { ...place, value: undefined } : place, key)
    const found = places.flatMap((place) =>
      (part === ANY ? keysAt(place) : [`${part}`].filter((key) => matches(place, key))).map(
        (key) => ({
          value: own(place.value, key),
          slot: place.slot?.children?.get(key),
        }),
      ),
    )
    if (!found.length) return { depth, keys: part === ANY ? [] : places.flatMap(keysAt) }
    places = found.slice(0, MOST_PLACES)
  }
}

/** Warns if a pattern is misspelt. Returns whether it needs no further look. */
function judge(form: Form, node: StageNode, named: Named, all: readonly Named[]): boolean {
  const [option, pattern] = named
  const gap = findGap(form.bindings, node.scope, named)
  if (!gap) return true
  const { depth, keys } = gap
  const mend = (key: string) => pattern.map((part, i) => (i === depth ? key : part))
  // A list that has both spellings means both.
  const isNamed = (key: string) =>
    all.some(([other, it]) => other === option && spell(it) === spell(mend(key)))
  // Until a submit, a later step of a wizard may yet bring a field of a similar name.
  const slips = form.submission.count && option !== 'values' ? ['likely', 'possible'] : ['likely']
  const meant = [...new Set(keys)].find(
    (key) => slips.includes(slipBetween(`${pattern[depth]}`, key)!) && !isNamed(key),
  )
  if (meant === undefined) return false

  const stage = node.stage!
  // A server makes a form for each request, from the same stages.
  const subjects = [form.root, ...(form.wasRendered ? [] : writtenFor(stage).slice(0, 1))]
  const misspelt = spell(pattern.slice(0, depth + 1))
  const right = spell(mend(meant).slice(0, depth + 1))
  warnOnce(
    subjects,
    `"${spell(pattern)}" in the ${option} of the stage "${stage.name}" matches no field and no data. ` +
      `Did you mean "${spell(pattern).replace(misspelt, () => right)}"?`,
  )
  return true
}

/** Warns of each pattern of a stage that matches nothing, but is one slip from a path that exists. */
export function watchForMisspeltPatterns(form: Form) {
  const { root, stages, bindings, record, submission } = form
  const seen = new WeakMap<StageNode, { stage?: Stage; era: number; judged: Map<string, number> }>()
  let signs: unknown[] = []
  /** Grows when the form may have gained paths, so that a keystroke judges nothing again. */
  let era = 0

  function look(node: StageNode) {
    const before = seen.get(node)
    if (before?.era === era && before.stage === node.stage) return
    const judged = before?.judged ?? new Map<string, number>()
    seen.set(node, { stage: node.stage, era, judged })
    const all = patternsOf(node.stage!)
    for (const named of all) {
      const id = JSON.stringify(named)
      if ((judged.get(id) ?? -1) < era)
        judged.set(id, judge(form, node, named, all) ? Infinity : era)
    }
  }

  subscribe(root, () => {
    // A record that is still loading may yet bring any path.
    if (record.status !== 'none' && !keysOf(root.initial).length && !submission.count) return
    const now = [bindings.all.size, root.initial, submission.count]
    if (now.some((sign, i) => sign !== signs[i])) era++
    signs = now
    stages.use.forEach(look)
    stages.mounted.forEach(look)
  })
}
