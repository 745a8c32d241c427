import { expect } from 'chai'
import sinon from 'sinon'
import { createForm, keepDraft, REMOVE, validate } from 'react-formular/core'
import { refill } from '../../../lib/core/drafts/refill.js'
import { stripper } from '../../../lib/core/drafts/storable.js'
import { engineOf } from '../../../lib/core/form/create-form.js'
import { observerOf } from '../../../lib/core/host.js'
import { bindField } from '../internals.js'
import { draftOf, memoryStorage } from './storage.js'

const rule = (value) => (value === 'bad' ? 'No' : undefined)

function setUp(initialData, bound = []) {
  const use = [validate({ rules: { '*': rule, 'rows.*.n': rule } })]
  const form = createForm({ initialData, use })
  for (const path of bound) bindField(form, path)
  return form
}

describe('restoring a draft', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))

  for (const [kind, value, mounted] of [
    ['valid', 'x', true],
    ['invalid', 'bad', true],
    ['waiting', 'x', false],
  ] as const) {
    it(`goes over the whole form no more often for 30 ${kind} texts than for 3`, async () => {
      async function count(size) {
        const paths = Array.from({ length: size }, (_, i) => `f${i}`)
        const all = (text) => Object.fromEntries(paths.map((path) => [path, text]))
        const form = setUp(all(''), mounted ? paths : [])
        const { root, uncommitted } = engineOf(form)
        const snapshots = sinon.spy(form, 'data', ['get']).get
        const walks = sinon.spy(uncommitted, 'within').withArgs(root)
        const changes = paths.map((path) => ({ path, value, typed: true }))
        const storage = memoryStorage({ k: JSON.stringify({ version: 1, changes }) })
        keepDraft(form, { key: 'k', storage })
        await clock.tickAsync(0)
        const counts = [new Set(snapshots.returnValues).size, walks.callCount]
        await clock.tickAsync(300)
        expect([form.data, storage.values()]).to.eql([all(kind === 'valid' ? 'x' : ''), all(value)])
        return counts
      }
      expect(await count(30)).to.eql(await count(3))
    })
  }

  it('forgets a waiting value once code has set the loaded one in a form in use', async () => {
    const form = setUp({ name: '', city: '' })
    const storage = memoryStorage({ k: draftOf({ name: 'old' }) })
    keepDraft(form, { key: 'k', storage })
    await clock.tickAsync(0)
    form.update('city', 'Rome', { source: 'input' })
    form.update('name', '')
    await clock.tickAsync(300)
    expect(storage.values()).to.eql({ city: 'Rome' })
  })

  it('stores text that is held in a row which a waiting list lacks', async () => {
    const form = setUp({ rows: [1, 2].map((id) => ({ id, n: '' })) })
    const storage = memoryStorage({ k: draftOf({ rows: [{ id: 2, n: '' }] }) })
    keepDraft(form, { key: 'k', storage })
    await clock.tickAsync(0)
    form.update('rows.0.n', 'bad', { source: 'input' })
    await clock.tickAsync(300)
    expect(storage.values()['rows.0.n']).to.equal('bad')
  })

  it('gives an edit to the first of two rows with its id', async () => {
    const form = setUp({ rows: [2, 1, 1].map((id) => ({ id, n: '' })) }, ['rows.1.n', 'rows.2.n'])
    const changes = [{ path: 'rows.0.n', value: 'x', ids: [1] }]
    keepDraft(form, {
      key: 'k',
      storage: memoryStorage({ k: JSON.stringify({ version: 1, changes }) }),
    })
    await clock.tickAsync(0)
    expect(form.data.rows.map(({ n }) => n)).to.eql(['', 'x', ''])
  })

  describe('matching rows without an id', () => {
    const pinsOf = (stored, now) =>
      (refill(stored, now, 'rows', stripper(createForm(), ['rows.*.pin'])) as any[]).map(
        ({ pin }) => pin,
      )

    it('ignores the order of keys and undefined values, and compares dates by their time', () => {
      const now = [
        { a: 1, b: new Date(1), c: undefined, pin: 'p' },
        { a: 1, b: new Date(2), pin: 'q' },
      ]
      const stored = [2, 1].map((time) => ({ b: new Date(time), a: 1 }))
      expect(pinsOf(stored, now)).to.eql(['q', 'p'])
    })

    it('tells a number from its text, and uses each of two equal rows once', () => {
      const now = [
        { a: '1', pin: 'p' },
        { a: 1, pin: 'q' },
        { a: 1, pin: 'r' },
      ]
      expect(pinsOf([{ a: 1 }, { a: 1 }, { a: 1 }], now)).to.eql(['q', 'r', undefined])
    })
  })

  describe('looking up one path', () => {
    it('reads what was committed since the last snapshot, and tells a missing key', () => {
      const form = setUp({ o: { a: 1, b: 2, c: undefined, d: { e: 3 } } })
      form.update({ 'o.a': 5, 'o.b': REMOVE })
      const { committedAt } = observerOf(form)
      const paths = ['o.a', 'o.b', 'o.c', 'o.d.e', 'o.a.x', 'x.y']
      expect(paths.map(committedAt)).to.eql([5, REMOVE, undefined, 3, REMOVE, REMOVE])
      expect(committedAt('o')).to.eql({ a: 5, c: undefined, d: { e: 3 } })
    })

    it('follows the rows of an uncommitted list, and else finds the list', () => {
      const rows = [{ n: '' }, { n: 'second' }]
      const form = setUp({ rows, other: '' })
      form.update('rows.0.n', 'bad')
      const { replay, uncommittedOver } = observerOf(form)
      void replay({ rows: rows.toReversed() })
      const found = ['rows.1.n', 'rows.0.n', 'other'].map((path) => uncommittedOver(path)?.path)
      expect(found).to.eql(['rows.1.n', 'rows', undefined])
    })
  })
})
