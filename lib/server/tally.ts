import { exceeded, Refusal } from './limits.js'
import type { Settings } from './options.js'

/** For each field allowed: how many values, objects and lists, and how many segments in their paths. */
const NODES = 4
const SEGMENTS = 12
/** A form with a low limit on fields may still nest them deeply. */
const SPARE_SEGMENTS = 5_000

/** Counts what is built, so that a refusal comes before any large allocation. */
export class Tally {
  /** Roughly the characters of the body: each name and each text once. */
  size = 0
  #fields = 0
  #nodes = 0
  #segments = 0
  #pathTotal = 0

  constructor(readonly settings: Settings) {}

  field(value: unknown) {
    const { limits } = this.settings
    this.size += typeof value === 'string' ? value.length + 1 : 1
    if (++this.#fields > limits.fields) throw exceeded(limits, 'fields')
  }

  /** Counts one value, object or list. */
  node(depth: number, pathLength: number) {
    if (++this.#nodes > NODES * this.settings.limits.fields) throw this.#overgrown()
    this.paths(1, depth, pathLength)
  }

  /** The stages work by whole paths, though JSON spells a key once for all that is beneath it. */
  paths(count: number, depth: number, length: number) {
    const { limits } = this.settings
    this.#segments += count * depth
    this.#pathTotal += count * length
    if (this.#segments > SEGMENTS * limits.fields + SPARE_SEGMENTS) throw this.#overgrown()
    if (this.#pathTotal > limits.pathTotal) throw exceeded(limits, 'pathTotal')
  }

  #overgrown() {
    const limit = this.settings.limits.fields
    const message = `The submission has more objects and lists, or deeper ones, than ${limit} fields need.`
    return new Refusal('body.fields', message, { limit })
  }
}
