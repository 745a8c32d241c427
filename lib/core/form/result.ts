import type { Verdicts } from '../contract/stage.js'
import { has, isList, isPlain, own } from '../data/value.js'
import type { Engine } from '../pipeline/engine.js'
import { SUBMIT } from '../state/notes.js'
import { read } from '../store/slot.js'
import { hasIssues, setErrors } from './issues.js'
import { topOf } from './position.js'
import { replay } from './replay.js'
import { stateReaders } from './state.js'

/**
 * Shows a server's answer. Its values are on show at once, but commit only through the stages of
 * their fields, and never over something that the person has typed since.
 */
export function showResult(
  engine: Engine,
  { errors, values }: { errors?: Verdicts; values?: object },
) {
  const { root } = engine
  // The values of a post that succeeded are stored by now, perhaps with corrections.
  const succeeded = !!errors && !hasIssues(errors)
  if (
    values &&
    !succeeded &&
    !engine.submission.count &&
    !engine.submission.running &&
    !stateReaders(engine).dirty()
  ) {
    void replay(engine, 'server', [[root, layOver(read(root), values)]], { visible: true })
  }
  engine.scheduler.run(() => engine.notes.dropBy(SUBMIT))
  setErrors(topOf(engine), SUBMIT, errors ?? {})
}

/** `values` holds only what was posted. Rows are matched by `id` if they have one, else by position. */
function layOver(base: unknown, values: unknown): unknown {
  if (isList(values)) {
    const rows = isList(base) ? base : []
    const byId = new Map(rows.map((row) => [own(row, 'id') ?? row, row]))
    const byPosition = rows.length === values.length ? rows : []
    return values.map((row, i) => layOver(has(row, 'id') ? byId.get(row.id) : byPosition[i], row))
  }
  if (!isPlain(values)) return values
  const posted = Object.keys(values).map((key) => [key, layOver(own(base, key), values[key])])
  if (!posted.length) return base ?? values
  return { ...(isPlain(base) && base), ...Object.fromEntries(posted) }
}
