import { expect } from 'chai'
import { getPath } from '../../../lib/core/index.js'

/** Runs a rule with a hand-made context. */
export const run = (rule, value, { data = {}, labels = {}, typing = false } = {}) =>
  rule(value, {
    path: 'field',
    data,
    typing,
    signal: new AbortController().signal,
    get: (path) => getPath(data, path),
    labelOf: (path) => labels[path],
  })

/** A verdict's issues, completed as a form would. */
export const read = (verdict, label?) =>
  [verdict ?? []].flat().map((given) => {
    const input = typeof given === 'string' ? { message: given, custom: true } : given
    const facts = { code: 'custom', params: {}, path: 'field', value: undefined, ...input, label }
    const { message } = input
    return { ...facts, message: typeof message === 'string' ? message : message(facts) }
  })

export const codes = (rule, value, context?) =>
  read(run(rule, value, context)).map(({ code }) => code)

export const message = (rule, value, label?, context?) =>
  read(run(rule, value, context), label)[0]?.message

export function passes(rule, values, context?) {
  for (const value of values) expect(codes(rule, value, context), String(value)).to.eql([])
}

export function fails(rule, code, values, context?) {
  for (const value of values) expect(codes(rule, value, context), String(value)).to.eql([code])
}

export const TYPING = { typing: true }

export const prefixesOf = (text) => [...text].map((_, i, all) => all.slice(0, i + 1).join(''))

export const fileOf = (name, size = 1, type = '') =>
  new File([new Uint8Array(size)], name, { type })
