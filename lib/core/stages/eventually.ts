import { isPromise } from '../data/value.js'

/** Stages answer inside the event for as long as they can, so these wait only for a promise. */
export type Eventually<Value> = Value | PromiseLike<Value>

export function after<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return isPromise(value)
    ? Promise.resolve(value as PromiseLike<Value>).then(next)
    : next(value as Value)
}

export function together<Value>(values: readonly Eventually<Value>[]): Eventually<Value[]> {
  return values.some(isPromise) ? Promise.all(values) : (values as Value[])
}

/** For work that may be left behind, as when the next rule throws: its rejection is no crash. */
export function abandonable<Value>(value: Eventually<Value>): Eventually<Value> {
  if (!isPromise(value)) return value
  const promise = Promise.resolve(value as PromiseLike<Value>)
  promise.catch(() => {})
  return promise
}
