import { turn, type Engine } from '../pipeline/engine.js'
import { Mount } from '../pipeline/mount.js'
import { dropNote } from '../pipeline/notes.js'
import type { Verdicts } from '../pipeline/stage.js'
import { setErrors } from './issues.js'
import { stateReaders } from './state.js'
import { replay } from './replay.js'

/**
 * Shows a server's answer. Its values are on show at once, but commit only through the stages of
 * their fields, and never over something that the person has typed since.
 */
export function showResult(
  engine: Engine,
  { errors = {}, values }: { errors?: Verdicts; values?: object },
) {
  const { root, ground, server } = engine
  if (
    values &&
    !engine.submission.count &&
    !engine.submission.running &&
    !stateReaders(engine).dirty()
  ) {
    const returned = new Mount(undefined, root)
    returned.dead = true
    void replay(engine, 'server', [[root, values]], { shownAt: returned })
  }
  turn(engine, () => server.notes.forEach((note) => dropNote(engine, note)))
  setErrors({ engine, scope: root, mount: ground }, server, errors)
}
