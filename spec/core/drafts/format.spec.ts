import { readFileSync } from 'node:fs'
import { expect } from 'chai'
import fc from 'fast-check'
import { REMOVE } from 'react-formular/core'
import { deserialise, serialise } from '../../../lib/core/drafts/format.js'

// Drafts in this format are in people's browsers. The fixture may grow, but never change.
const fixture = readFileSync(new URL('version-1.json', import.meta.url), 'utf8')

const odd = [NaN, -Infinity, -0, 12345678901234567890n, undefined, new Date(NaN), null]
const entries = [
  { path: 'name', value: 'Ada', typed: false },
  { path: 'nickname', value: REMOVE, typed: false },
  { path: 'due', value: new Date(Date.UTC(2031, 2, 10, 12)), typed: false },
  { path: 'odd', value: [...odd, { $date: 'text' }], typed: false },
  { path: 'hosts["a.b"]', value: true, typed: false },
  { path: 'price', value: '7,4x', typed: true },
  { path: 'rows.1.tags.0', value: 'x', typed: false, ids: [7, null] },
]

describe('the stored format of a draft', () => {
  it('reads version 1', () => expect(deserialise(fixture)).to.eql(entries))

  it('writes version 1', () => expect(JSON.parse(serialise(entries))).to.eql(JSON.parse(fixture)))

  it('reads the origins of rows, and the rest of a change whose origins make no sense', () => {
    const change = { path: 'rows', value: [{ n: 2 }, {}], base: [{ n: 1 }] }
    const read = (origins) =>
      deserialise(JSON.stringify({ version: 1, changes: [{ ...change, origins }] }))
    const origins = { 0: 0, 1: null }
    expect(read(origins)).to.eql([{ ...change, typed: false, origins }])
    expect(read({ 0: 'first' })).to.eql([{ ...change, typed: false }])
  })

  it('stores an outline once, however many changes lie in its list', () => {
    const outline = [{ n: 1 }, { n: 2 }]
    const edits = [0, 1].map((origin) => ({
      path: `rows.${origin}.n`,
      value: 3,
      typed: false,
      places: [{ outline, origin }],
    }))
    const { changes, outlines } = JSON.parse(serialise(edits))
    expect([changes[1].places, outlines]).to.eql([[[0, 1]], [outline]])
    expect(deserialise(serialise(edits))).to.eql(edits)
  })

  it('gives back any data as it was', () => {
    const key = fc.constantFrom('a', '', '$', '$$', '$date', '$remove', 'constructor', 'toJSON')
    fc.assert(
      fc.property(fc.anything({ key, withBigInt: true, withDate: true }), (value) => {
        const [entry] = deserialise(serialise([{ path: 'a', value }]))
        expect(fc.stringify(entry.value)).to.equal(fc.stringify(value))
      }),
    )
  })
})
