import { diff } from '../data/diff.js'
import { isContainer, isList, own, REMOVE, same } from '../data/value.js'
import { overrides, valueOf, type Entry } from '../store/entry.js'
import { isWithin, lineage, present, read, type Slot } from '../store/slot.js'
import { COMMITTED, pathOf, resolve, view, type Lens } from '../store/view.js'
import { write, type Altered } from '../store/write.js'
import type { Change } from './change.js'
import { publishCommit } from './commit.js'
import { turn, type Engine } from './engine.js'
import { emit } from './events.js'
import { announce } from './notes.js'
import { recheckWatchers } from './watch.js'

/** Stands for the baseline as it is when the edit is taken back, since a refetch may change it. */
const BASELINE = Symbol()

/**
 * A run of typing in one field. Each key commits, so typing `150` where 100 is the most leaves `15`
 * in the data. The edit remembers what its keys wrote, to take that back if it ends refused.
 */
export interface Edit {
  readonly slot: Slot
  ended: boolean
  readonly writes: Map<Slot, { readonly before: unknown; after: unknown }>
  /** The objects that its writes had to make on their way, with what was there before. */
  readonly made: Map<Slot, unknown>
}

/** The edit that typed values belong to, if they alter one field. */
export function editFor(engine: Engine, entries: readonly Entry[], lens: Lens): Edit | undefined {
  const altered =
    entries.length > 1 ? entries.filter((it) => !same(it.value, view(it.slot, lens))) : entries
  if (altered.length !== 1 || altered[0]!.order) return
  const { slot } = altered[0]!
  // An edit that has ended is still here while its last text is pending. The new keys continue it.
  const edit = engine.edits.get(slot) ?? { slot, ended: false, writes: new Map(), made: new Map() }
  edit.ended = false
  engine.edits.set(slot, edit)
  return edit
}

/** Call it just before a change that belongs to an edit writes an entry. */
export function noteWrite({ edit, displaced }: Change, { slot }: Entry, value: unknown) {
  if (!edit) return
  // Text that was held in another field, and that this key has released, is the person's own.
  const isReleased = (claim: (typeof displaced)[number]) =>
    claim.slot === slot && !claim.change && same(valueOf(claim), value)
  if (slot !== edit.slot && displaced.some(isReleased)) return

  const note = (at: Slot, after: unknown) => {
    const [now, known] = [read(at) ?? at.value, edit.writes.get(at)]
    if (known && same(known.after, now)) return void (known.after = after)
    const isBaseline = at.initial !== undefined && same(at.initial, now)
    edit.writes.set(at, { before: isBaseline ? BASELINE : now, after })
    for (let { parent } = at; parent && !isContainer(parent.value); parent = parent.parent) {
      edit.made.set(parent, parent.value)
    }
  }
  if (slot === edit.slot || !isContainer(value)) return note(slot, value)
  const parts = diff(read(slot), value).map(([at, part]) => {
    const inner = resolve(slot, at, COMMITTED)
    if (!isWithin(inner, edit.slot)) return [inner, part] as const
    const depth = lineage(edit.slot).indexOf(slot)
    return depth < 0
      ? ([inner, part] as const)
      : ([edit.slot, at.slice(0, depth).reduce(own, value)] as const)
  })
  for (const [inner, part] of new Map(parts)) note(inner, part)
}

/** What a slot would hold if the edit were taken back now. */
export function valueBefore({ writes }: Edit, slot: Slot): unknown {
  const write = writes.get(slot)
  if (!write) return read(slot) ?? slot.value
  if (write.before !== BASELINE) return write.before
  return slot.initial === undefined && !isList(slot.parent?.value) ? REMOVE : slot.initial
}

/** Ends the edits of the fields that `concerns` picks. */
export function endEdits(engine: Engine, concerns: (slot: Slot) => boolean = () => true) {
  turn(engine, () => {
    for (const edit of engine.edits.values()) {
      if (!concerns(edit.slot)) continue
      edit.ended = true
      closeEdit(engine, edit)
    }
  })
}

/** Once an edit has ended and its last text has an answer: takes it back if that text is held. */
export function closeEdit(engine: Engine, edit: Edit) {
  const { slot } = edit
  if (!edit.ended || engine.edits.get(slot) !== edit) return
  const claim = lineage(slot)
    .map((at) => engine.claims.entry(at))
    .find((claim) => claim && overrides(claim, slot))
  const isUnderWay = [...engine.underWay].some((change) => change.edit === edit)
  if (!slot.gone && (claim?.change || isUnderWay)) return
  engine.edits.delete(slot)
  if (!claim || slot.gone) return

  const text = valueOf(claim)
  const time = ++engine.clock
  const altered: Altered = new Map()
  const undone: { slot: Slot; path: string; value: unknown; before: unknown }[] = []
  const putBack = (at: Slot, value: unknown) => {
    undone.push({ slot: at, path: pathOf(at, COMMITTED), value, before: read(at) ?? at.value })
    write(at, value, altered)
    at.written = { time, seq: at.written?.seq ?? 0, whole: !!at.written?.whole }
    for (const outer of lineage(at)) outer.writtenWithin = time
    engine.edited.add(at)
  }
  for (const [at, { after }] of edit.writes) {
    const value = valueBefore(edit, at)
    if (at.gone || !same(read(at), present(after)) || same(read(at), present(value))) continue
    putBack(at, value)
  }
  for (const [at, before] of edit.made) {
    const value = read(at)
    if (isContainer(value) && !Object.keys(value).length) putBack(at, before)
  }
  // The held text stays as typed, and does not follow these writes.
  Object.assign(claim, { value: text, time })
  engine.notices.next({ type: 'takenBack', edit })
  if (!undone.length) return

  announce(engine, altered)
  emit(
    engine,
    { seq: time, entries: [], route: [], source: 'input' },
    'committed',
    undefined,
    () => ({
      paths: undone.map(({ path }) => path),
      data: Object.fromEntries(undone.map(({ path, value }) => [path, value])),
      previous: Object.fromEntries(undone.map(({ path, before }) => [path, before])),
    }),
  )
  recheckWatchers(
    engine,
    altered.keys(),
    time,
    (note) => note.slot !== claim.slot || note.mount !== claim.at,
  )
  publishCommit(
    engine,
    undone.map(({ path }) => path),
    'input',
    altered,
  )
}
