import { diff } from '../data/diff.js'
import { ANY } from '../data/path.js'
import { valueOf } from '../store/entry.js'
import { isWithin, lineage, read, type Slot } from '../store/slot.js'
import { COMMITTED, resolve, segmentsOf } from '../store/view.js'
import { write, type Altered } from '../store/write.js'
import { finish, flush, type Change } from './change.js'
import { displace, lift, place, retry, withdraw, type Claim } from './claims.js'
import { stir, turn, type Engine } from './engine.js'
import { routeFrom, type Mount } from './mount.js'
import { announce, dropNote, noteOf } from './notes.js'
import { standsOffPage } from './off-page.js'
import { recheck } from './watch.js'

export type ShowErrors = 'change' | 'blur' | 'submit'

export interface BindingOptions {
  showErrors?: ShowErrors
  defaultValue?: unknown
  onCommit?(value: unknown): void
}

/** A mounted field or list: the slot that it edits, and the stages above it. */
export interface Binding {
  readonly slot: Slot
  /** The nearest stage that takes values, and the one that takes typed text. */
  readonly mount: Mount
  readonly entrance: Mount
  /** A `FieldArray`: it answers for its list, but not for the cells. */
  readonly isList?: boolean
  options: BindingOptions
  /** Proposes text that the input is still keeping to itself. */
  flush?(): void
}

// `bind` and `unbind` tell no subscriber, so that React may call them while it commits.

export function bind(engine: Engine, binding: Binding) {
  const { slot } = binding
  engine.bindings.add(binding)
  slot.editedAs = binding.isList ? 'rows' : (slot.editedAs ?? 'whole')
  slot.bindings = slot.bindings?.concat(binding) ?? [binding]
}

export function unbind(engine: Engine, binding: Binding) {
  const { slot } = binding
  engine.bindings.delete(binding)
  slot.bindings = slot.bindings?.filter((other) => other !== binding)
}

/** For good, and in every row: a "show password" button must not let it into a draft. */
export function markSecret(engine: Engine, slot: Slot) {
  if (slot.secret) return
  slot.secret = true
  const pattern = segmentsOf(slot, COMMITTED).map((part) => (typeof part === 'number' ? ANY : part))
  engine.secrets.set(JSON.stringify(pattern), pattern)
}

/** The field that edits a slot or something around it, or the list that is that slot. */
export function bindingFor(slot: Slot): Binding | undefined {
  return lineage(slot)
    .flatMap((at) => at.bindings ?? [])
    .find((binding) => binding.slot === slot || !binding.isList)
}

const isStranded = (claim: Claim) => !claim.change && (!claim.at || claim.at.dead)

/** Whether `reclaim` may have something to do. It is asked for every field that mounts. */
export const mayReclaim = (engine: Engine) => !engine.claims.isEmpty

export const isTyped = (claim: Claim) => !!(claim.typed || claim.at?.parses)

/** Proposes again what has lost its stage, or never had one, if a field is now bound to it. */
export function reclaim(engine: Engine, slot: Slot) {
  for (const around of lineage(slot).slice(1).reverse()) {
    const claim = engine.claims.entry(around)
    if (claim && isStranded(claim) && !claim.order && !bindingFor(around)) takeApart(engine, claim)
  }
  for (const claim of engine.claims.within(slot)) {
    const binding = isStranded(claim) && bindingFor(claim.slot)
    if (!binding || engine.claims.entry(claim.slot) !== claim) continue
    lift(engine, claim)
    retry(engine, [claim], isTyped(claim) ? binding.entrance : binding.mount, claim.seq)
  }
}

/** Ends a change by leaving its values to wait, uncommitted, for their fields. */
export function shelve(engine: Engine, change: Change) {
  const { entries, seq, source } = change
  withdraw(engine, change)
  displace(engine, change, entries)
  for (const entry of entries) place(engine, { ...entry, seq, source })
  finish(engine, change, 'failed')
  for (const { slot } of entries) turn(engine, () => reclaim(engine, slot))
}

/** Fields have been bound inside a waiting value, and nothing to the whole of it. */
function takeApart(engine: Engine, claim: Claim) {
  const parts = diff(read(claim.slot), valueOf(claim))
  lift(engine, claim)
  if (!parts.length) claim.settle?.('committed')
  for (const [segments, value] of parts) {
    const slot = resolve(claim.slot, segments, COMMITTED)
    if (!engine.claims.entry(slot)) place(engine, { ...claim, slot, value })
  }
}

/** A default is the owner's data, like `initialData`: it passes no stage and is not dirty. */
export function applyDefault(engine: Engine, { slot, options: { defaultValue } }: Binding) {
  if (defaultValue === undefined || slot.gone || read(slot) !== undefined) return
  const altered: Altered = new Map()
  write(slot, defaultValue, altered)
  slot.initial ??= defaultValue
  slot.defaultValue = defaultValue
  announce(engine, altered)
  // One emission for all the fields that mount together, as each would build a snapshot.
  engine.defaulting ??= Promise.resolve().then(() => {
    engine.defaulting = undefined
    engine.commits.next()
  })
}

/** Ends the waiting of whatever is pending at or beneath a slot. */
export function flushWithin(engine: Engine, slot: Slot) {
  for (const { change } of engine.claims.within(slot)) if (change) flush(change)
  slot.notes?.forEach(({ probe }) => probe && flush(probe))
}

/** Clears up after a stage that has unmounted. */
export function retire(engine: Engine, mount: Mount) {
  turn(engine, () => {
    mount.dead = true
    for (const change of engine.underWay) if (change.route[change.step] === mount) flush(change)
    engine.unmounted.add(mount)
    sweepMount(engine, mount, false)
  })
}

/** Drops what an unmounted stage said, unless it stands for a field that is off the page. */
function sweepMount(engine: Engine, mount: Mount, stoodOffPage = true) {
  for (const note of mount.notes.values()) {
    const { slot, report } = note
    const claim = engine.claims.entry(slot)
    if ((report || claim || note.probe) && standsOffPage(engine, slot)) continue
    dropNote(engine, note)
    stir(engine, slot)
    reclaim(engine, slot)
    // The field is back, and its new stages are to say whether the value is still wrong.
    const binding =
      stoodOffPage && report?.errors.length && !claim && !slot.gone && bindingFor(slot)
    if (binding) recheckField(engine, binding.mount, slot)
  }
  const isAwaited = [...engine.underWay].some(({ route }) => route.includes(mount))
  if (!mount.notes.size && !isAwaited) engine.unmounted.delete(mount)
}

/** Call it when fields have mounted or unmounted. */
export function sweepUnmounted(engine: Engine) {
  for (const mount of engine.unmounted) {
    if (mount.dead) sweepMount(engine, mount)
    else engine.unmounted.delete(mount)
  }
}

/** Has the stages that check a field on blur judge its value. */
export function recheckField(engine: Engine, from: Mount, slot: Slot) {
  for (const mount of routeFrom(engine, from)) {
    const due = mount.stage!.checkOnBlur && isWithin(slot, mount.scope)
    if (due) recheck(engine, noteOf(engine, mount, slot))
  }
}
