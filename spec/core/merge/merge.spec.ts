import { expect } from 'chai'
import fc from 'fast-check'
import { formatPath } from 'react-formular/core'
import { merge } from '../../../lib/core/merge/merge.js'

function merged(base, mine, theirs, options = {}) {
  const result = merge({ value: base }, { value: mine }, { value: theirs }, options)
  return [result.merged.value, result.conflicts.map(formatPath)]
}

/** `'a b:2'` is a row with the id `a`, and one with the id `b` whose `n` is 2. */
const rows = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((row) => ({ id: row[0], n: +(row.split(':')[1] ?? 0) }))

describe('merge', () => {
  for (const [name, base, mine, theirs, value, conflicts = []] of [
    ['takes the changes of both', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }, { a: 2, b: 3 }],
    ['takes the removals of both', { a: 1, b: 1 }, { b: 1 }, { a: 1 }, {}],
    ['has no conflict where both agree', { a: 1 }, { a: 2 }, { a: 2 }, { a: 2 }],
    ['keeps mine in a conflict', { a: 1 }, { a: 2 }, { a: 3 }, { a: 2 }, ['a']],
    ['takes an emptied field that was unset for no edit', {}, { a: '' }, { a: 'x' }, { a: 'x' }],
    ['joins objects that both added', {}, { o: { a: 1 } }, { o: { b: 2 } }, { o: { a: 1, b: 2 } }],
    [
      'keeps an edited object that they removed',
      { o: { a: 1 } },
      { o: { a: 2 } },
      { o: null },
      { o: { a: 2 } },
      ['o'],
    ],
    [
      'does not mix objects with different ids',
      { o: { id: 1, a: 1 } },
      { o: { id: 2, a: 1 } },
      { o: { id: 1, a: 2 } },
      { o: { id: 2, a: 1 } },
      ['o'],
    ],
    [
      'takes a list of plain values as one value',
      { l: [1] },
      { l: [1, 2] },
      { l: [3] },
      { l: [1, 2] },
      ['l'],
    ],
    [
      'compares dates by their time',
      { d: new Date(1) },
      { d: new Date(2) },
      { d: new Date(1) },
      { d: new Date(2) },
    ],
    [
      'finds rows without ids by a name',
      [{ s: 'ab', n: 1, m: 1 }],
      [{ s: 'ab', n: 2, m: 1 }],
      [{ s: 'z' }, { s: 'ab', n: 1, m: 2 }],
      [{ s: 'z' }, { s: 'ab', n: 2, m: 2 }],
    ],
  ] as any[]) {
    it(name, () => expect(merged(base, mine, theirs)).to.eql([value, conflicts]))
  }

  for (const [base, mine, theirs, value, conflicts = []] of [
    ['a b', 'a b:1', 'c a b', 'c a b:1'],
    ['a b', 'a b m', 'a b t', 'a b t m'],
    ['a b c', 'a m b c', 't a b', 't a m b'],
    ['a b c', 'b c', 'a b', 'b'],
    ['a b', 'b', 'a:1 b', 'b'],
    ['a b c', 'a b:1 c', 'a c', 'a b:1 c', ['1']],
    ['a b c', 'c b a', 'a:1 b c t', 'c b a:1 t'],
    ['a b c d e f', 'c a b d e f', 'a b c e f d', 'c a b e f d'],
    ['a b', 'b:1 a', 'a b:2', 'b:1 a', ['0.n']],
  ] as any[]) {
    it(`makes "${value}" of "${base}", my "${mine}" and their "${theirs}"`, () =>
      expect(merged(rows(base), rows(mine), rows(theirs))).to.eql([rows(value), conflicts]))
  }

  describe('of what was sent', () => {
    const sent = [{ name: 'bolt', qty: 100 }]
    const [answer, other] = [[{ id: 1, name: 'Bolt', qty: 10 }], [{ id: 2, name: 'Nut', qty: 100 }]]

    it('knows a new row under its id, and does not take that of someone else for it', () => {
      expect(merged([], sent, answer, { role: 'sending' })[0]).to.eql(answer)
      expect(merged([], sent, other, { role: 'sent' })[0]).to.eql([...other, ...sent])
    })

    it('pairs what is left in order, if theirs is the answer itself', () =>
      expect(merged([], sent, other, { role: 'answered' })[0]).to.eql(other))
  })

  it('ends on data that contains itself', () => {
    const loop = (n) => {
      const value: any = { n }
      return Object.assign(value, { self: value })
    }
    expect(merged(loop(1), loop(1), loop(2))[0]).to.include({ n: 2 })
  })

  it('loses no row or edit, doubles none, and changes none of its inputs', () => {
    const row = fc.record({ id: fc.integer({ min: 1, max: 7 }), n: fc.nat(2) }).map(Object.freeze)
    const list = fc.uniqueArray(row, { selector: ({ id }: any) => id }).map(Object.freeze)
    const check = (base, mine, theirs) => {
      const [result] = merged(base, mine, theirs) as any[]
      for (let id = 1; id <= 7; id++) {
        const [b, m, t] = [base, mine, theirs].map((rows) => rows.find((it) => it.id === id)?.n)
        const expected = m === b ? t : m
        const found = result.filter((it) => it.id === id).map(({ n }) => n)
        expect(found).to.eql(expected === undefined ? [] : [expected])
      }
      expect(merged(base, base, theirs)).to.eql([theirs, []])
      expect(merged(base, mine, base)).to.eql([mine, []])
    }
    fc.assert(fc.property(list, list, list, check), { seed: 12, numRuns: 500 })
  })
})
