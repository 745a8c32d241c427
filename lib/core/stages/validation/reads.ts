import type { StageContext } from '../../contract/stage.js'

/** What the rules of one call of a stage read. The stage watches it, so nobody lists dependencies. */
export class Reads {
  readonly #context: StageContext
  readonly #pathsByReader = new Map<string, Set<string>>()
  /** Both last for one synchronous run, in which a thousand rows may read the same list. */
  readonly #values = new Map<string, unknown>()
  readonly #unwatched = new Set<string>()
  /** `watch` has ended the first run. Only a promise can tell when a later one ends. */
  #late = false

  constructor(context: StageContext) {
    this.#context = context
  }

  /** The value at `path`, for the rules of `reader`. */
  read(reader: string, path: string): unknown {
    // In a request nobody edits the field again, and the check at its end judges every value.
    if (path === reader && this.#context.isRequest) return this.peek(path)
    const paths = this.#pathsByReader.get(reader) ?? new Set()
    if (!paths.has(path)) {
      this.#pathsByReader.set(reader, paths.add(path))
      this.#unwatched.add(reader)
      if (path !== reader) markAsRead(this.#context, path)
    }
    return this.peek(path)
  }

  /** The value at `path`, for nobody's rules. */
  peek(path: string): unknown {
    if (this.#late && !this.#values.size) void Promise.resolve().then(() => this.#endOfRun())
    if (!this.#values.has(path)) this.#values.set(path, this.#context.nextAt(path))
    return this.#values.get(path)
  }

  /** Call it before answering, as the next change may come in the same tick. */
  watch() {
    for (const reader of this.#unwatched) {
      this.#context.watch([...this.#pathsByReader.get(reader)!], reader)
    }
    this.#unwatched.clear()
    this.#values.clear()
    this.#late = true
  }

  #endOfRun() {
    this.#values.clear()
    // What a superseded rule reads must not replace what its successor did.
    if (this.#unwatched.size && !this.#context.signal.aborted) this.watch()
  }
}

const READ = 'read'

/** Notes that a change at or beneath `path` may free something that the stage holds. */
export const markAsRead = (context: StageContext, path: string) =>
  context.memo(path).set(READ, true)

export const wasRead = (context: StageContext, path: string) => context.memo(path).has(READ)
