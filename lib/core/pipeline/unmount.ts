import type { Author } from '../state/notes.js'
import type { StageNode } from '../state/stage-tree.js'
import type { Engine } from './engine.js'
import { recheckField } from './recheck.js'
import { retryForField } from './retry.js'

/** Clears up after a stage that has unmounted. */
export function unmountStage(engine: Engine, node: StageNode) {
  const { lifecycle } = engine
  engine.scheduler.run(() => {
    engine.stages.setMounted(node, false)
    for (const change of lifecycle.underWay) {
      if (change.route[change.step] === node) lifecycle.flush(change)
    }
    if (node.stage!.computes) engine.scheduler.notify(node.scope, true)
    engine.notes.setUnmounted(node, true)
    dropNotesOf(engine, node, false)
  })
}

/** Call it when fields have come or gone: the errors of those that were off the page may be over. */
export function dropUnmountedNotes(engine: Engine) {
  for (const author of engine.notes.unmounted) {
    if (author.isMounted) engine.notes.setUnmounted(author, false)
    else dropNotesOf(engine, author, true)
  }
}

/** Drops what an unmounted stage has said, unless it stands for a field that is off the page. */
function dropNotesOf(engine: Engine, author: Author, stoodOffPage: boolean) {
  const { notes, lifecycle } = engine
  for (const note of notes.by(author).all) {
    const { slot, report } = note
    const text = engine.uncommitted.entry(slot)
    if ((report || text || lifecycle.recheckOf(note)) && engine.standsOffPage(slot)) continue
    notes.drop(note)
    engine.scheduler.notify(slot)
    retryForField(engine, slot)
    // The field is back, and its new stages are to say whether the value is still wrong.
    const wasWrong = stoodOffPage && report?.errors.length && !text && !slot.gone
    const binding = wasWrong && engine.bindings.find(slot)
    if (binding) recheckField(engine, binding.node, slot)
  }
  const isAwaited = [...lifecycle.underWay].some(({ route }) => route.includes(author as StageNode))
  if (!notes.by(author).all.size && !isAwaited) notes.setUnmounted(author, false)
}
