import { Trial } from './trial.js'

/** What could not mount in time in one section is not waited for again in the next. */
const unmountable = new Map()

/** Opens a library's page and mounts a form in it. */
export async function openForm({ id }, layout, options) {
  const key = `${id} ${layout.size} ${layout.tag}`
  const trial = new Trial(`${id} ${layout.size}`, options)
  trial.ended = unmountable.get(key)
  if (trial.ended) return trial
  await trial.open('form', `forms/${id}`)
  await trial.run('mount', layout)
  if (trial.ended && !trial.ended.failed) unmountable.set(key, trial.ended)
  await trial.run('check')
  return trial
}
