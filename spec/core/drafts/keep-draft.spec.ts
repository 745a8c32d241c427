import { expect } from 'chai'
import sinon from 'sinon'
import { createForm, debounce, keepDraft, REMOVE, validate } from 'react-formular/core'
import { draftOf, memoryStorage } from './storage.js'

function setUp({ items = {}, ...options }: any = {}, draftOptions = {}) {
  const storage = memoryStorage(items)
  const errors = []
  const form = createForm({
    initialData: { name: '', city: 'Oslo' },
    onError: (error: Error) => errors.push(error.message),
    ...options,
  })
  const draft = keepDraft(form, { key: 'k', storage, ...draftOptions })
  return { form, storage, errors, draft }
}

describe('keepDraft', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))

  it('stores only what was edited, once for a burst of edits', () => {
    const { form, storage } = setUp()
    const setItem = sinon.spy(storage, 'setItem')
    form.update('name', 'A')
    form.update({ name: 'Ada', city: REMOVE })
    clock.tick(300)
    expect(storage.values()).to.eql({ name: 'Ada', city: { $remove: true } })
    expect(setItem.callCount).to.equal(1)
  })

  it('removes the draft when the edits are taken back or reset', () => {
    for (const back of [(form) => form.update('name', ''), (form) => form.reset()]) {
      const { form, storage } = setUp()
      form.update('name', 'A')
      clock.tick(300)
      back(form)
      clock.tick(300)
      expect(storage.items).to.eql({})
    }
  })

  it('stores text that is pending or held', () => {
    const rules = { name: (name) => (name ? 'No' : undefined) }
    const use = [validate({ rules }), debounce({ wait: 5000 })]
    const { form, storage } = setUp({ use })
    form.update('name', 'held')
    form.update('city', 'pending')
    clock.tick(300)
    expect(storage.values()).to.eql({ name: 'held', city: 'pending' })
  })

  it('never stores files or excluded paths, even inside rows', () => {
    const { form, storage, errors } = setUp({}, { exclude: ['pin', 'rows.*.iban'] })
    const file = new File(['x'], 'a.txt')
    form.update({ pin: '1234', cv: file, scans: [file], rows: [{ n: 1, iban: 'NO93', file }] })
    clock.tick(300)
    expect([storage.values(), errors]).to.eql([{ rows: [{ n: 1 }] }, []])
  })

  it('says once that it cannot store a class instance, and stores the rest', () => {
    const { form, storage, errors } = setUp()
    for (const name of 'ab') {
      form.update({ name, tags: new Set([name]) })
      clock.tick(300)
    }
    expect(storage.values()).to.eql({ name: 'b' })
    expect(errors).to.eql(['The draft "k" cannot hold a class instance: "tags".'])
  })

  it('stores a list whole once its rows have moved', () => {
    const rows = [1, 2].map((id) => ({ id, n: 0 }))
    const { form, storage } = setUp({ initialData: { rows } })
    form.update({ 'rows.0.n': 1, 'rows.1.n': 2 })
    clock.tick(300)
    expect(storage.values()).to.eql({ 'rows.0.n': 1, 'rows.1.n': 2 })
    form.update('rows', (rows) => rows.toReversed())
    clock.tick(300)
    expect(storage.values()).to.eql({ rows: form.data.rows })
  })

  it('is cleared by a successful submit, and not by a refused one or a draft submit', async () => {
    let refuse = true
    const { form, storage } = setUp({ onSubmit: (_, { fail }) => refuse && fail({ '': 'No' }) })
    form.update('name', 'Ada')
    await form.submit()
    refuse = false
    await form.submit({ draft: true })
    clock.tick(300)
    expect(storage.values()).to.eql({ name: 'Ada' })
    form.update('name', 'Ada L')
    await form.submit()
    expect(storage.items).to.eql({})
    await clock.tickAsync(1000)
    expect(storage.items).to.eql({})
  })

  it('keeps what was typed while the submit was under way', async () => {
    const { form, storage } = setUp({ onSubmit: () => new Promise((ok) => setTimeout(ok, 1000)) })
    form.submit()
    await clock.tickAsync(500)
    form.update('name', 'Late', { source: 'input' })
    await clock.tickAsync(1000)
    expect(storage.values()).to.eql({ name: 'Late' })
  })

  it('restores a form that has no React, through its own stages', async () => {
    const use = [validate({ rules: { city: (city) => (city === 'bad' ? 'No' : undefined) } })]
    const { form, storage } = setUp({ use, items: { k: draftOf({ later: 'x', city: 'bad' }) } })
    await clock.tickAsync(0)
    form.update('name', 'Ada')
    await clock.tickAsync(300)
    expect([form.data, form.errors]).to.eql([
      { name: 'Ada', city: 'Oslo', later: 'x' },
      { city: 'No' },
    ])
    expect(storage.values()).to.eql({ later: 'x', name: 'Ada', city: 'bad' })
  })

  for (const source of ['code', 'input'] as const) {
    it(`loses to a load only what the load made true, of edits from ${source}`, async () => {
      const { form, storage } = setUp()
      form.update({ name: 'Ada', city: 'Rome' }, { source })
      form.load({ name: 'Ada', city: 'Oslo' })
      await clock.tickAsync(300)
      expect(storage.values()).to.eql({ city: 'Rome' })
    })
  }

  it('stores a cell alone once a load has replaced the rows that were moved', () => {
    const rows = [{ n: 'a' }, { n: 'b' }]
    const { form, storage } = setUp({ initialData: { rows } })
    form.update('rows', rows.toReversed())
    form.load({ rows })
    form.update('rows.0.n', 'x', { source: 'input' })
    clock.tick(300)
    expect(storage.values()).to.eql({ 'rows.0.n': 'x' })
  })

  it('forgets a value that has yet to return when the person types the loaded one', async () => {
    const { form, storage } = setUp({ items: { k: draftOf({ name: 'old', city: 'Rome' }) } })
    await clock.tickAsync(0)
    form.update('name', '', { source: 'input' })
    await clock.tickAsync(300)
    expect(storage.values()).to.eql({ city: 'Rome' })
  })

  it('builds no snapshot of the data for a key, but only when it saves', () => {
    const { form, storage } = setUp()
    const data = sinon.spy(form, 'data', ['get'])
    for (const text of ['A', 'Ad', 'Ada']) form.update('name', text, { source: 'input' })
    expect(data.get.callCount).to.equal(0)
    clock.tick(300)
    expect(storage.values()).to.eql({ name: 'Ada' })
  })

  it('saves the last key when it is stopped, and not when it was cleared', () => {
    for (const [end, stored] of [
      ['stop', { name: 'A' }],
      ['clear', undefined],
    ] as const) {
      const { form, storage, draft } = setUp()
      form.update('name', 'A', { source: 'input' })
      draft[end]()
      clock.tick(300)
      expect(storage.values()).to.eql(stored)
    }
  })

  const unreadable = {
    'not JSON': '{"version":1,"chan',
    'in format 2': '{"version":2,"changes":[]}',
    'not a draft': 'null',
    'lacks a path': '{"version":1,"changes":[7]}',
    'goes through __proto__': draftOf({ '__proto__.admin': true }),
    'key named __proto__': draftOf({ a: JSON.parse('{"__proto__":{"admin":true}}') }),
    'unknown value': draftOf({ a: { $bigint: 'x' } }),
    'levels deep': draftOf({ a: JSON.parse('['.repeat(99) + ']'.repeat(99)) }),
  }
  for (const [reason, text] of Object.entries(unreadable)) {
    it(`leaves an entry intact and saves beside it: ${reason}`, async () => {
      const { form, storage, errors } = setUp({ items: { k: text } })
      form.update('name', 'Ada')
      await clock.tickAsync(300)
      expect(storage.values('k:v1')).to.eql({ name: 'Ada' })
      await form.submit()
      expect(storage.items).to.eql({ k: text })
      expect(errors).to.have.length(1)
      expect(errors[0]).to.include('"k" was left as it is').and.include(reason)
      expect(({} as any).admin).to.equal(undefined)
    })
  }

  it('restores from beside an unreadable entry, and clear() removes both', () => {
    const onRestore = sinon.spy()
    const items = { k: '?', 'k:v1': draftOf({ name: 'Ada' }) }
    const { draft, storage } = setUp({ items }, { onRestore })
    expect(onRestore.args).to.eql([[['name']]])
    draft.clear()
    expect(storage.items).to.eql({})
  })

  it('does not overwrite a newer format that another tab wrote meanwhile', () => {
    const { form, storage } = setUp()
    storage.items.k = '{"version":2}'
    form.update('name', 'Ada')
    clock.tick(300)
    expect(storage.items.k).to.equal('{"version":2}')
  })

  it('reports a full storage once, keeps the older draft, and tries again', () => {
    const { form, storage, errors, draft } = setUp()
    form.update('name', 'A')
    clock.tick(300)
    const full = sinon
      .stub(storage, 'setItem')
      .throws(new DOMException('Full', 'QuotaExceededError'))
    for (const name of ['Ad', 'Ada']) {
      form.update('name', name)
      clock.tick(300)
    }
    expect(errors).to.eql(['The draft "k" could not be saved: Full'])
    expect([storage.values(), form.data.name]).to.eql([{ name: 'A' }, 'Ada'])
    full.restore()
    draft.flush()
    expect(storage.values()).to.eql({ name: 'Ada' })
  })

  it('tells its own onError of a storage that cannot be reached', () => {
    const onError = sinon.spy()
    const cause = new DOMException('Denied', 'SecurityError')
    const { form } = setUp({}, { storage: sinon.stub().throws(cause), onError })
    form.update('name', 'Ada')
    expect([onError.args[0][0].cause, form.data.name]).to.eql([cause, 'Ada'])
  })

  it('does not overwrite a draft that it failed to read at the start', async () => {
    const storage = memoryStorage({ k: draftOf({ city: 'Rome' }) })
    const get = sinon.stub().returns(storage)
    get.onFirstCall().throws(new Error('Busy'))
    const { form } = setUp({}, { storage: get })
    form.update('name', 'Ada')
    await clock.tickAsync(600)
    expect(storage.values()).to.eql({ city: 'Rome', name: 'Ada' })
  })

  it('flushes when stopped, and then saves no more', () => {
    const { form, storage, draft } = setUp()
    form.update('name', 'A')
    draft.stop()
    form.update('name', 'B')
    clock.tick(300)
    expect(storage.values()).to.eql({ name: 'A' })
  })

  it('says what it needs', () => {
    expect(() => keepDraft(createForm(), { key: 'k' } as any)).to.throw('a key and a storage')
  })
})
