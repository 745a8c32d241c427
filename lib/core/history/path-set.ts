import { parsePath } from '../data/path.js'
import { emptyTree, grow, type Tree } from '../stages/pattern-tree.js'

/** Paths, indexed so that to compare another with all of them costs only its depth. */
export class PathSet {
  readonly #tree = emptyTree<string>()

  constructor(paths: Iterable<string>) {
    for (const path of paths) this.add(path)
  }

  add(path: string) {
    grow(this.#tree, parsePath(path)).items.push(path)
  }

  hasAbove(path: string) {
    return this.#find(path).above
  }

  hasBeneath(path: string) {
    return this.#find(path).beneath
  }

  /** Whether it has the path, or one above it. */
  covers(path: string) {
    const { above, at } = this.#find(path)
    return above || at
  }

  overlaps(path: string) {
    const { above, at, beneath } = this.#find(path)
    return above || at || beneath
  }

  #find(path: string) {
    let branch: Tree | undefined = this.#tree
    let above = false
    for (const segment of parsePath(path)) {
      above ||= !!branch?.items.length
      branch = branch?.children.get(`${segment}`)
    }
    return { above, at: !!branch?.items.length, beneath: !!branch?.children.size }
  }
}
