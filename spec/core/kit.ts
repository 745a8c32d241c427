import { defineStage } from 'react-formular/core'

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

export const pass = (data, update) => update(data)

export const after =
  (ms, stage = pass) =>
  (...args) =>
    sleep(ms).then(() => stage(...args))

/** Passes each value that `ok` accepts, and fails the others. */
export const accepting = (ok, options = {}) =>
  defineStage(options, (data, update, fail) => {
    const entries = Object.entries(data)
    fail(Object.fromEntries(entries.map(([path, value]) => [path, ok(value, path) ? null : 'Bad'])))
    update(Object.fromEntries(entries.filter(([path, value]) => ok(value, path))))
  })

export const blocking = (bad) => (data, update, _fail, context) =>
  Object.values(data).some(bad) ? context.block() : update(data)

/** A stage that the spec answers by hand, through `calls`. */
export function manual() {
  const calls = []
  const stage = (data, update, fail, context) =>
    new Promise((resolve, reject) => calls.push({ data, update, fail, context, resolve, reject }))
  return Object.assign(stage, { calls })
}
