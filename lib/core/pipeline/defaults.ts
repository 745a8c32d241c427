import type { Binding } from '../state/bindings.js'
import { setDefault } from '../store/baseline.js'
import { read } from '../store/slot.js'
import { write, type Altered } from '../store/write.js'
import { deriveAfter } from './derive.js'
import type { Engine } from './engine.js'

/** The forms whose `data$` has yet to hear of default values. */
const untold = /* @__PURE__ */ new WeakSet<Engine>()

/** A default is the owner's data, like `initialData`: it passes no stage and is not dirty. */
export function applyDefault(engine: Engine, { slot, options: { defaultValue } }: Binding) {
  if (defaultValue === undefined || slot.gone || read(slot) !== undefined) return
  const altered: Altered = new Map()
  write(slot, defaultValue, altered)
  setDefault(slot, defaultValue)
  deriveAfter(engine, [slot], altered)
  engine.lifecycle.afterWrite(altered)
  // One emission for all the fields that mount together, as each would build a snapshot.
  if (untold.has(engine)) return
  untold.add(engine)
  void Promise.resolve().then(() => untold.delete(engine) && engine.commits.next())
}
