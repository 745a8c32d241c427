import { extendPath } from '../data/path.js'
import { idOf } from '../data/rows.js'
import { isList, isPlain, own, same } from '../data/value.js'
import type { Form } from '../form/form.js'
import { insideOf } from '../form/inside.js'
import { stateAt } from '../history/state-at.js'
import { group } from '../pipeline/claims.js'
import type { Patch } from '../pipeline/stage.js'
import { pathsAround, shownIn } from './edits.js'
import type { DraftEntry } from './format.js'
import { OMITTED, type Strip } from './storable.js'

/** Gives a stored value back what was left out of it, where it is certain what belongs where. */
function refill(stored: unknown, now: unknown, path: string, strip: Strip): unknown {
  if (isList(stored) && isList(now)) {
    const free = new Map(now.map((row, i) => [i, strip(extendPath(path, i), row)]))
    const byId = new Map(now.map((row, i) => [idOf(row), i]))
    return stored.map((row) => {
      const known = idOf(row) === undefined ? undefined : byId.get(idOf(row))
      if (known !== undefined && !same(free.get(known), row)) {
        return refill(row, now[known], extendPath(path, known), strip)
      }
      const [i] = [...free].find(([, stripped]) => same(stripped, row)) ?? []
      return free.delete(i!) ? now[i!] : row
    })
  }
  if (!isPlain(stored) || !isPlain(now)) return stored
  const kept = Object.entries(now).filter(([key, v]) => strip(extendPath(path, key), v) === OMITTED)
  const parts = Object.entries(stored).map(([key, part]) => [
    key,
    refill(part, own(now, key), extendPath(path, key), strip),
  ])
  return Object.fromEntries([...kept, ...parts])
}

/**
 * Sends a draft through the stages. An entry stays in `due` until it has had its answer, and one
 * that the caller deletes meanwhile is sent no more.
 */
export async function restore(
  form: Form,
  due: Map<string, DraftEntry>,
  strip: Strip,
  onRefused: (path: string) => void,
) {
  const { replay, uncommitted } = insideOf(form)
  const isDue = (entry: DraftEntry) => due.get(entry.path) === entry
  const valueOf = ({ path, value }: DraftEntry) =>
    refill(value, stateAt(form.data, path), path, strip)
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
      return await replay(patch, { typed })
    } catch {
      // The path no longer fits the data, as when a list has taken the place of an object.
      return 'blocked'
    }
  }

  async function sendAlone(entry: DraftEntry) {
    if (!isDue(entry)) return
    const { path, typed } = entry
    const value = valueOf(entry)
    const isWaiting = uncommitted().some((it) => it.path === path && it.state === 'waiting')
    const isBack = !isWaiting && same(shownIn(form)(path).value, value)
    const outcome = isBack ? 'committed' : await send({ [path]: value }, typed)
    if (!isDue(entry)) return
    due.delete(path)
    // The indexes of the entries beneath a list hold only once it has its rows.
    if (outcome === 'committed') await Promise.all(childrenOf(path).map(sendAlone))
    else giveUp(entry)
    if (outcome !== 'blocked') return
    // A protected value may yet be computed from the others.
    await form.settled()
    if (!same(shownIn(form)(path).value, value)) onRefused(path)
  }

  // Together, for the stages that judge fields side by side. Then each that is not back goes alone:
  // it may have shared the fate of a blocked one, or been cleared by the return of another.
  const first = childrenOf().filter(({ typed }) => !typed)
  const patch = Object.fromEntries(first.map((entry) => [entry.path, valueOf(entry)]))
  void send(patch)
  await form.settled()
  await Promise.all(childrenOf().map(sendAlone))
}
