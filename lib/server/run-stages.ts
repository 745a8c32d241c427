import { BLOCKED, RequestHandle } from '../core/host.js'
import type { Reading } from './reading.js'
import { word } from './word.js'

type Errors = Iterable<[path: string, message: string]>

/** A blocked change takes back its errors and its order of rows, but the events have both. */
function listen({ refusals$, options: { messages } }: RequestHandle) {
  const heard = { errors: new Map<string, string>(), blocked: false }
  refusals$.subscribe(({ outcome, paths, errors = {} }) => {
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
  request: RequestHandle,
  reading: Reading | undefined,
): Promise<{ data?: object; errors: Errors }> {
  const heard = listen(request)
  const outcome = await request.propose(reading)
  // The data is still the old one, and checking it would blame the wrong fields.
  if (heard.blocked || outcome === 'blocked') return { errors: heard.errors }
  const before = request.errors
  const { held } = request
  if (held.some(({ thrown }) => thrown)) return { errors: Object.entries(before) }

  // A stage also holds what lies outside its scope. To find the other errors, those values must count.
  if (held.some(({ path }) => !Object.hasOwn(before, path))) {
    const asPosted = new RequestHandle({ ...request.options, initialData: request.dataWithHeld })
    await asPosted.check()
    return { errors: [...Object.entries(before), ...Object.entries(asPosted.errors)] }
  }

  const data = await request.check()
  const after = request.errors
  const standing = Object.entries(before).filter(([path]) => Object.hasOwn(after, path))
  const errors = [...standing, ...(heard.blocked ? heard.errors : []), ...Object.entries(after)]
  // A change that failed may have been released since. One that left nothing to release is lost.
  const whole = !request.held.length && (outcome === 'committed' || heard.errors.size > 0)
  return { data: whole && !heard.blocked ? data : undefined, errors }
}
