import { Observable } from 'rxjs'
import type { Errors, Form, FormOptions, FormState } from '../contract/form.js'
import { parsePath } from '../data/path.js'
import { assertData } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { loadPaths } from '../record/load-paths.js'
import { load } from '../record/load.js'
import { mergeRecord } from '../record/record.js'
import { subscribe } from '../store/scheduler.js'
import { read } from '../store/slot.js'
import { actionsAt } from './actions.js'
import { issuesAt, messagesWithin, type IssueKind } from './issues.js'
import { slotAt, topOf } from './position.js'
import { startEngine } from './start-engine.js'
import { snapshots, stateReaders } from './state.js'

const engines = new WeakMap<object, Engine>()

export function engineOf(form: object): Engine {
  const engine = engines.get(form)
  if (engine) return engine
  throw new TypeError(`Expected a form made by createForm(), but got another ${typeof form}.`)
}

/**
 * Makes a form that works without React. Give it to a `Form` as `form`, and it outlives the component.
 *
 * @example
 * const form = createForm({ initialData: { name: '' }, use: [validate({ rules })] })
 * await form.update('name', 'Ada') // 'committed'
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export function createForm<Data = any, Output = Data>(
  options: FormOptions<Data, Output> = {},
): Form<Data, Output> {
  const engine = startEngine(options)
  const { root } = engine
  const top = topOf(engine)
  const state = snapshots(stateReaders(engine))
  const messages = (kind: IssueKind) => {
    const snapshot = snapshots<{ all: Errors }>({ all: () => messagesWithin(engine, root, kind) })
    return () => snapshot().all
  }
  const errors = messages('errors')
  const warnings = messages('warnings')
  const form: Form = {
    ...actionsAt(top),
    get data() {
      return read(root)
    },
    get errors() {
      return errors()
    },
    get warnings() {
      return warnings()
    },
    get state() {
      const snapshot = state()
      // Reading each property fixes it, so the owner can keep a state and compare it later.
      // `canSubmit` runs every rule, so it waits until it is asked for.
      for (const key in snapshot) if (key !== 'canSubmit') void snapshot[key as keyof FormState]
      return snapshot
    },
    issues: (path) => issuesAt(engine, slotAt(top, path), 'errors'),
    isSecret: (path) => engine.bindings.isSecret(parsePath(path)),
    loadPaths: (patch) =>
      loadPaths(
        engine,
        Object.entries(patch).map(([path, value]) => [parsePath(path), value]),
      ),
    load(next, { keepDirty } = {}) {
      assertData(next, 'The data to load')
      if (keepDirty) mergeRecord(engine, next)
      else load(engine, next)
    },
    subscribe: (listener) => subscribe(root, () => listener()),
    events$: engine.events.stream,
    data$: new Observable((subscriber) => {
      let last: unknown
      const next = () => last !== read(root) && subscriber.next((last = read(root)))
      subscriber.add(engine.commits.subscribe(next))
      next()
    }),
  }
  engines.set(form, engine)
  return form as Form<Data, Output>
}
