import { check } from '../core/form/check.js'
import { BLOCKED } from '../core/blocked.js'
import { createForm, engineOf } from '../core/form/create-form.js'
import type { Form, FormOptions } from '../core/form/form.js'
import { send } from '../core/form/send.js'
import { pathOf, view } from '../core/store/view.js'
import { entriesOf } from './entries.js'
import { word } from './parse-form-data.js'
import type { Reading } from './reading.js'

type Errors = Iterable<[path: string, message: string]>

/** A form for one request, in which no stage waits for a person. */
export function openForm(options: FormOptions): Form {
  const form = createForm(options)
  engineOf(form).hurry = 1
  return form
}

/** A blocked change takes back its errors and its order of rows, but the events have both. */
function listen(form: Form) {
  const { messages } = engineOf(form).options
  const heard = { errors: new Map<string, string>(), blocked: false }
  form.events$.subscribe(({ stage, outcome, paths, errors = {} }) => {
    if (stage === undefined || (outcome !== 'failed' && outcome !== 'blocked')) return
    const reasons = Object.entries(errors)
    for (const [path, message] of reasons) heard.errors.set(path, message)
    if (outcome !== 'blocked') return
    heard.blocked = true
    if (!reasons.length)
      for (const path of paths) heard.errors.set(path, word(messages, path, BLOCKED))
  })
  return heard
}

/**
 * Proposes a reading as one change, and checks the result as at submit. There is `data` only if
 * all of the change passed. Of several errors at one path, the first counts.
 */
export async function runStages(
  form: Form,
  reading: Reading | undefined,
): Promise<{ data?: object; errors: Errors }> {
  const engine = engineOf(form)
  const { root, claims } = engine
  const heard = listen(form)
  const outcome = await send(engine, engine.ground, 'server', (_, time) =>
    entriesOf(root, reading, time),
  )
  await form.settled()
  // The data is still the old one, and checking it would blame the wrong fields.
  if (heard.blocked || outcome === 'blocked') return { errors: heard.errors }
  const before = form.errors
  const held = claims.within(root)
  if (held.some(({ thrown }) => thrown)) return { errors: Object.entries(before) }

  // A stage also holds what lies outside its scope. To find the other errors, those values must count.
  if (held.some(({ slot }) => !Object.hasOwn(before, pathOf(slot, claims)))) {
    const asPosted = openForm({ ...engine.options, initialData: view(root, claims) })
    await asPosted.check()
    return { errors: [...Object.entries(before), ...Object.entries(asPosted.errors)] }
  }

  const data = await check(engine, [root])
  const after = form.errors
  const standing = Object.entries(before).filter(([path]) => Object.hasOwn(after, path))
  const errors = [...standing, ...(heard.blocked ? heard.errors : []), ...Object.entries(after)]
  // A change that failed may have been released since. One that left nothing to release is lost.
  const whole = !claims.within(root).length && (outcome === 'committed' || heard.errors.size > 0)
  return { data: whole && !heard.blocked ? data : undefined, errors }
}
