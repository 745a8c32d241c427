import { exceeded, Refusal } from './limits.js'
import type { Settings } from './options.js'

/** For each field allowed: how many values, objects and lists, and how many segments in their paths. */
const NODES = 2
const SEGMENTS = 12
/** For each value, object and list that was posted: how many paths the stages may check. */
const CHECKS = 20
/** A form with a low limit on fields may still nest them deeply. */
const SPARE = 5_000

/** Counts what is built, so that a refusal comes before any large allocation. */
export class Tally {
  /** Roughly the characters of the body: each name and each text once. */
  size = 0
  #nodes = 0
  /** The rows and objects that the stored data lacks. */
  added = 0
  #fields = 0
  #segments = 0
  #pathTotal = 0

  constructor(readonly settings: Settings) {}

  get #mostNodes() {
    return NODES * this.settings.limits.fields + SPARE
  }

  /** How many paths the body may have the stages check, those that its new rows lack included. */
  get mostChecked() {
    return Math.min(this.#mostNodes, CHECKS * this.#nodes + 2 * this.settings.limits.index)
  }

  field(value: unknown) {
    const { limits } = this.settings
    this.size += typeof value === 'string' ? value.length + 1 : 1
    if (++this.#fields > limits.fields) throw exceeded(limits, 'fields')
  }

  /** Counts one value, object or list. */
  node(depth: number, pathLength: number) {
    if (++this.#nodes > this.#mostNodes) throw this.#overgrown()
    this.paths(1, depth, pathLength)
  }

  /** The stages work by whole paths, though JSON spells a key once for all that is beneath it. */
  paths(count: number, depth: number, length: number) {
    const { limits } = this.settings
    this.#segments += count * depth
    this.#pathTotal += count * length
    if (this.#segments > SEGMENTS * limits.fields + SPARE) throw this.#overgrown()
    if (this.#pathTotal > limits.pathTotal) throw exceeded(limits, 'pathTotal')
  }

  #overgrown() {
    const limit = this.settings.limits.fields
    const message = `The submission has more objects and lists, or deeper ones, than ${limit} fields need.`
    return new Refusal('body.fields', message, { limit })
  }
}
