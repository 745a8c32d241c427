import type { Origin } from '../contract/event.js'
import { read } from '../store/slot.js'
import type { Altered } from '../store/write.js'
import type { Engine } from './engine.js'

/**
 * Tells `data$` and `onChange` of new data and, given what was `altered`, the fields' `onCommit`.
 * Only a listener makes the form build its snapshot.
 */
export function publish(
  engine: Engine,
  paths: readonly string[],
  source: Origin,
  altered?: Altered,
) {
  const { commits, scheduler, bindings, root } = engine
  if (commits.observed) commits.next()
  const { onChange } = engine.options
  if (onChange) scheduler.attempt(() => onChange(read(root) as object, { paths, source }))
  altered?.forEach((how, slot) => {
    if (how === 'moved') return
    for (const { options } of bindings.at(slot)) {
      if (options.onCommit) scheduler.attempt(() => options.onCommit!(read(slot)))
    }
  })
}
