import { expect } from 'chai'
import { parseFormData, processSubmission } from 'react-formular/server'

/** A form's body, from `name=value` pairs. A name that starts with `$` is that field's marker. */
export function post(...pairs) {
  const body = new FormData()
  for (const pair of pairs) {
    const [name, value] = typeof pair === 'string' ? pair.split(/=(.*)/s) : pair
    body.append(name.replace(/^\$(?!ACTION)/, '$$formular:'), value)
  }
  return body
}

/** The data that a body reads as, on which both functions must agree. */
export async function dataOf(body, options = {}) {
  const result = await processSubmission(body, options)
  expect(result.errors).to.deep.equal({})
  expect(parseFormData(body, options).data).to.deep.equal(result.data)
  return result.data
}

export async function errorsOf(body, options = {}) {
  const result = await processSubmission(body, options)
  expect(result.ok).to.be.false
  expect(result).not.to.have.property('data')
  return result.errors
}

/** A stage that passes everything on, and keeps what it saw. */
export function recorder() {
  const calls = []
  const stage = (data, update, _fail, { rows, source }) => {
    calls.push({ data: { ...data }, rows, source })
    update(data)
  }
  return { calls, stage }
}
