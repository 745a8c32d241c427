import { group } from '../data/rows.js'
import { same } from '../data/value.js'
import type { Form } from '../contract/form.js'
import { observerOf } from '../handles/observer.js'
import type { Patch } from '../contract/stage.js'
import { pathsAround, shownIn } from './edits.js'
import type { DraftEntry } from './format.js'
import { refill } from './refill.js'
import type { Strip } from './storable.js'

/**
 * Sends a draft through the stages: those above each field or, if `direct`, the form's own.
 * An entry stays in `due` until it has had its answer, and one
 * that the caller deletes meanwhile is sent no more.
 */
export async function restore(
  form: Form,
  due: Map<string, DraftEntry>,
  strip: Strip,
  onRefused: (path: string) => void,
  direct: boolean,
) {
  const { replay, uncommittedOver, committedAt, baselineAt, originsAt } = observerOf(form)
  const shown = shownIn(form)
  const isDue = (entry: DraftEntry) => due.get(entry.path) === entry
  function valueOf({ path, value, base, origins }: DraftEntry) {
    const areCurrent = origins && same(base, strip(path, baselineAt(path)))
    const now = committedAt(path)
    return areCurrent
      ? refill(value, now, path, strip, origins, originsAt)
      : refill(value, now, path, strip)
  }
  const paths = new Set(due.keys())
  const parentOf = ({ path }: DraftEntry) => pathsAround(path).findLast((at) => paths.has(at))
  const children = new Map<string | undefined, DraftEntry[]>()
  for (const entry of due.values()) group(children, parentOf(entry), entry)
  const childrenOf = (path?: string) => children.get(path) ?? []

  function giveUp({ path }: DraftEntry) {
    due.delete(path)
    childrenOf(path).forEach(giveUp)
  }

  async function send(patch: Patch, typed?: boolean) {
    try {
      return await replay(patch, { typed, direct: direct && !typed })
    } catch {
      // The path no longer fits the data, as when a list has taken the place of an object.
      return 'blocked'
    }
  }

  async function sendAlone(entry: DraftEntry) {
    if (!isDue(entry)) return
    const { path, typed } = entry
    const value = valueOf(entry)
    const over = uncommittedOver(path)
    const isWaiting = over?.path === path && over.state === 'parked'
    const isBack = !isWaiting && same(shown(path).value, value)
    const outcome = isBack ? 'committed' : await send({ [path]: value }, typed)
    if (!isDue(entry)) return
    due.delete(path)
    // The indexes of the entries beneath a list hold only once it has its rows.
    if (outcome === 'committed') await Promise.all(childrenOf(path).map(sendAlone))
    else giveUp(entry)
    if (outcome !== 'blocked') return
    // A protected value may yet be computed from the others.
    await form.settled()
    if (!same(shown(path).value, value)) onRefused(path)
  }

  // Together, for the stages that judge fields side by side. Then each that is not back goes alone:
  // it may have shared the fate of a blocked one, or been cleared by the return of another.
  const first = childrenOf().filter(({ typed }) => !typed)
  const patch = Object.fromEntries(first.map((entry) => [entry.path, valueOf(entry)]))
  void send(patch)
  await form.settled()
  await Promise.all(childrenOf().map(sendAlone))
}
