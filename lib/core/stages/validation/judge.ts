import type { StageContext } from '../../contract/stage.js'
import { isPromise, same } from '../../data/value.js'
import { toIssues, type IssueInput } from '../../issue.js'
import { abortedSignal, throwIfAborted } from '../abort.js'
import { abandonable, after, together, type Eventually } from '../eventually.js'
import { pause } from '../pause.js'
import type { Rule } from '../rule.js'
import { Reads } from './reads.js'
import { FieldContext, type Surroundings } from './rule-context.js'

/** The rules of one path. Its errors and its warnings are two fields. */
export interface Field {
  readonly path: string
  readonly rules: readonly Rule[]
  readonly kind: 'errors' | 'warnings'
}

/** What one rule said of a value, given what else it read. */
interface Ruling {
  readonly path: string
  readonly value: unknown
  readonly reads?: ReadonlyMap<string, unknown>
  readonly issues: IssueInput[]
}

/** What a stage remembers of a field. Rules are known by their place, as inline ones are new each time. */
interface Memory {
  readonly revision: unknown
  readonly count: number
  /** The last ruling of each rule that has shown itself to be async. */
  async?: Map<number, Ruling | undefined>
  /** The rulings behind the last verdict. */
  last?: Ruling[]
}

interface Options extends Pick<Surroundings, 'rulesOf'> {
  labelOf(path: string): string | undefined
  revision?: unknown
}

export const isMarkedAsync = (rule: Rule) =>
  !!rule.async || !!rule.debounce || rule.constructor.name === 'AsyncFunction'

export function issuesOf(rulings: Ruling[]) {
  const all = []
  for (const { issues } of rulings) all.push(...issues)
  return all
}

/** Runs rules for one call of a stage. */
export class Judge {
  readonly reads: Reads
  readonly #context: StageContext
  readonly #options: Options
  #pauses?: Map<number, Promise<void>>

  constructor(context: StageContext, options: Options) {
    this.reads = new Reads(context)
    this.#context = context
    this.#options = options
  }

  /** Runs the sync rules and then, unless the value is known to be `faulty`, the async ones. */
  verdict(field: Field, faulty = false): Eventually<IssueInput[]> {
    if (!field.rules.length) return []
    const memory = this.memoryOf(field)
    const rulings: Eventually<Ruling>[] = []
    const deferred: (() => Eventually<Ruling>)[] = []
    field.rules.forEach((rule, index) => {
      const remember = (ruling: Eventually<Ruling>) => this.#remember(memory, index, ruling)
      if (isMarkedAsync(rule) || memory.async?.has(index)) {
        deferred.push(() => remember(this.#applyAsync(rule, field.path, memory.async?.get(index))))
        return
      }
      const ruling = this.#apply(rule, field.path, faulty)
      if (isPromise(ruling)) {
        ;(memory.async ??= new Map()).set(index, undefined)
        deferred.push(() => remember(ruling))
      } else {
        rulings.push(ruling)
        faulty ||= ruling.issues.length > 0
      }
    })
    if (!faulty) for (const start of deferred) rulings.push(start())
    return abandonable(after(together(rulings), (all) => issuesOf((memory.last = all))))
  }

  /** What the sync rules alone say. */
  review(field: Field): IssueInput[] {
    const memory = this.memoryOf(field)
    return field.rules.flatMap((rule, index) => {
      if (isMarkedAsync(rule) || memory.async?.has(index)) return []
      const ruling = this.#apply(rule, field.path, true)
      if (!isPromise(ruling)) return ruling.issues
      ;(memory.async ??= new Map()).set(index, undefined)
      return []
    })
  }

  /** An `unwanted` rule gets an aborted signal, in case it turns out to be async. */
  #apply(rule: Rule, path: string, unwanted = false): Eventually<Ruling> {
    const value = this.reads.read(path, path)
    let reads: Map<string, unknown> | undefined
    const context = new FieldContext(path, {
      labelOf: this.#options.labelOf,
      rulesOf: this.#options.rulesOf,
      signal: () => (unwanted ? abortedSignal() : this.#context.signal),
      read: (other) => (reads ??= new Map()).set(other, this.reads.read(path, other)).get(other),
    })
    const ruling = after(rule(value, context), (verdict) => {
      const issues = toIssues(verdict).map((issue) => ({ value, ...issue }))
      return { path, value, reads, issues }
    })
    return abandonable(ruling)
  }

  #applyAsync(rule: Rule, path: string, known: Ruling | undefined): Eventually<Ruling> {
    const context = this.#context
    this.reads.read(path, path)
    // Submit proposes a refused value again before it checks, and must not hear the old refusal.
    const expired = rule.recheck && (context.source === 'submit' || known?.issues.length)
    if (known && !expired && this.stands(known, path)) {
      for (const other of known.reads?.keys() ?? []) this.reads.read(path, other)
      return known
    }
    const { debounce } = rule
    if (!debounce || context.flush.aborted) return this.#apply(rule, path)
    this.#pauses ??= new Map()
    if (!this.#pauses.has(debounce)) this.#pauses.set(debounce, pause(debounce, context))
    return this.#pauses.get(debounce)!.then(() => {
      throwIfAborted(context.signal)
      return this.#apply(rule, path)
    })
  }

  #remember(memory: Memory, index: number, ruling: Eventually<Ruling>): Eventually<Ruling> {
    const kept = after(ruling, (settled) => {
      // A rule that was cut short may have answered anything.
      throwIfAborted(this.#context.signal)
      ;(memory.async ??= new Map()).set(index, settled)
      return settled
    })
    return abandonable(kept)
  }

  /** Whether a ruling's value, and all else that its rule read, are still the same. */
  stands({ path: oldPath, value, reads }: Ruling, path: string): boolean {
    // Once its row has moved, the paths that it read are those of another.
    if (reads && oldPath !== path) return false
    return [[path, value] as const, ...(reads ?? [])].every(([at, was]) =>
      same(this.reads.peek(at), was),
    )
  }

  memoryOf({ path, kind, rules }: Field): Memory {
    const { revision } = this.#options
    const memo = this.#context.memo(path)
    const memory = memo.get(kind) as Memory | undefined
    if (memory && Object.is(memory.revision, revision) && memory.count === rules.length) {
      return memory
    }
    const fresh = { revision, count: rules.length }
    memo.set(kind, fresh)
    return fresh
  }
}
