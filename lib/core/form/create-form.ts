import { Observable } from 'rxjs'
import { covers, parsePath } from '../data/path.js'
import { rowKeysOf } from '../data/rows.js'
import { assertData } from '../data/value.js'
import { Engine } from '../pipeline/engine.js'
import { Mount } from '../pipeline/mount.js'
import { openPipeline } from '../pipeline/pipeline.js'
import { assertStage } from '../pipeline/stage.js'
import { mergeRecord } from '../record/record.js'
import { read, subscribe } from '../store/slot.js'
import { COMMITTED, resolve } from '../store/view.js'
import { actionsAt } from './actions.js'
import type { Errors, Form, FormOptions } from './form.js'
import { issuesAt, messagesWithin, type Kind } from './issues.js'
import { load, loadPaths } from './load.js'
import { snapshots, stateReaders } from './state.js'
import { slotAt } from './update.js'

const engines = new WeakMap<object, Engine>()

export function engineOf(form: object): Engine {
  const engine = engines.get(form)
  if (engine) return engine
  throw new TypeError(`Expected a form made by createForm(), but got another ${typeof form}.`)
}

/** Takes on the newest options. Returns the stages that have left `use`, for `retire`. */
export function configure(engine: Engine, options: FormOptions): Mount[] {
  const { use = [] } = options
  if (!Array.isArray(use)) {
    throw new TypeError(
      `A form's use must be a list of stages, but is ${typeof use}. Write [stage].`,
    )
  }
  rowKeysOf(options.rowKeys)
  const spare = new Set(engine.use)
  const mounts = use.map((stage: unknown, i) => {
    assertStage(stage, `use[${i}]`)
    const scope = resolve(engine.root, stage.scope ?? '', COMMITTED)
    scope.label = stage.label ?? scope.label
    // A stage written inline is a new function each time, and is known by its name and place.
    const mount =
      [...spare].find((old) => old.stage === stage) ??
      [...spare].find(
        (old) => !use.includes(old.stage) && old.stage!.name === stage.name && old.scope === scope,
      ) ??
      new Mount(stage, scope)
    spare.delete(mount)
    mount.stage = stage
    return mount
  })
  engine.use = mounts
  engine.options = options
  return [...spare]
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
  const data = options.initialData ?? {}
  assertData(data, 'initialData')
  const engine = new Engine(data)
  const { root, ground } = engine
  const place = { engine, scope: root, mount: ground }
  configure(engine, options)
  openPipeline(engine)

  const state = snapshots(stateReaders(engine))
  const messages = (kind: Kind) => {
    const snapshot = snapshots<{ all: Errors }>({ all: () => messagesWithin(engine, root, kind) })
    return () => snapshot().all
  }
  const errors = messages('errors')
  const warnings = messages('warnings')
  const form: Form = {
    ...actionsAt(place),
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
      Object.values(snapshot)
      return snapshot
    },
    issues: (path) => issuesAt(engine, slotAt(place, path), 'errors'),
    isSecret: (path) => [...engine.secrets.values()].some((at) => covers(at, parsePath(path))),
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
    events$: engine.events.asObservable(),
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
