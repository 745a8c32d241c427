import sinon from 'sinon'
import { createForm, defineStage } from 'react-formular/core'

/** A form with these stages, whose callbacks are spies. */
export function formWith(initialData, ...use) {
  const spies = { onChange: sinon.spy(), onSubmit: sinon.spy(), onError: sinon.spy() }
  return { form: createForm<any>({ initialData, use, ...spies }), ...spies }
}

export { rowsAt } from '../internals.js'

export const sleep = (ms, value?) =>
  new Promise<any>((resolve) => setTimeout(() => resolve(value), ms))

/** A stage that passes everything after a while. */
export const slow = (ms) =>
  defineStage({ name: 'slow' }, (data, update) => sleep(ms).then(() => update(data)))

export const filled = (value) => (value ? undefined : 'Required')

/** An async rule that refuses `'taken'`, and a spy on its calls. */
export function nameCheck(ms = 100, marks = {}) {
  const asked = sinon.spy()
  const rule = async (value, { signal }) => {
    asked(value, signal)
    return sleep(ms, value === 'taken' ? 'Taken' : undefined)
  }
  return { rule: Object.assign(rule, marks), asked }
}

/** Runs the fake clock until the promise has settled. */
export async function finish(promise) {
  await sinon.clock.runAllAsync()
  return promise
}
