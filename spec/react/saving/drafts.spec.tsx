import { cleanup } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, Guard, keepDraft, useDraft } from 'react-formular'
import sinon from 'sinon'
import { draftOf, memoryStorage } from '../../core/drafts/storage.js'
import { Input, run, tick, type } from '../kit.js'
import { data, lists, open, rowsOf, State, texts } from './kit.js'

describe('a stored draft and the record', () => {
  let clock, storage, errors
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    storage = memoryStorage()
    errors = []
  })

  function Keeper({ form, id }) {
    useDraft(form, { key: id, storage, onError: ({ message }) => errors.push(message) })
    return null
  }

  /** Opens the page anew, as a reload does. */
  async function reload(record, fields, key = 'k') {
    cleanup()
    const form = createForm()
    const inside = (id, shown = fields) => (
      <>
        {shown}
        <Keeper form={form} id={id} />
      </>
    )
    const page = open({ form, record, children: inside(key) })
    await tick(clock)
    return async (record, id = key, shown = fields) => {
      await page.show({ record, children: inside(id, shown) })
      await tick(clock, 300)
    }
  }

  const note = <Input field="note" />
  const [one, two] = [1, 2].map((id) => ({ id, note: `${id}` }))
  const table = (...rows) => ({ id: 1, rows: rows.map(([id, n]) => (id ? { id, n } : { n })) })
  const cells = rowsOf(<Input field="n" validate={(n) => (n.includes('!') ? 'No' : undefined)} />)

  it('keeps each record’s draft apart, even under one key', async () => {
    const show = await reload(one, note)
    type('note', 'a')
    await show(two)
    expect(texts()).to.eql(['2'])
    type('note', 'b')
    await show(one)
    expect(texts()).to.eql(['1a'])
    await reload(two, note)
    expect(texts()).to.eql(['2b'])
    await reload({ id: 3, note: '3' }, note)
    expect(texts()).to.eql(['3'])
  })

  it('waits for a record that is loading, and makes no conflict', async () => {
    storage.items.k = draftOf({ note: 'old' })
    await (
      await reload(undefined, note)
    )(one)
    expect([texts(), State.current.conflicts]).to.eql([['old'], []])
  })

  it('takes a draft that names no record to the first, and to no other', async () => {
    storage.items.k = draftOf({ note: 'old' })
    await (
      await reload(one, note)
    )(two)
    expect(texts()).to.eql(['2'])
    await reload(one, note)
    expect(texts()).to.eql(['old'])
  })

  it('waits for its record when the key has changed first', async () => {
    storage.items.k2 = draftOf({ note: 'for two' })
    const show = await reload(one, note, 'k1')
    await show(one, 'k2')
    expect(texts()).to.eql(['1'])
    await show(two, 'k2')
    expect(texts()).to.eql(['for two'])
  })

  it('keeps the draft of a new record from one that exists', async () => {
    await reload({ note: '' }, note)
    type('note', 'new')
    await (
      await reload({ note: '' }, note)
    )(one)
    expect(texts()).to.eql(['1'])
    await reload({ note: '' }, note)
    expect(texts()).to.eql(['new'])
  })

  it('does not follow a load to another record', async () => {
    const form = createForm({ initialData: one })
    storage.items.k = draftOf({ note: 'old' })
    keepDraft(form, { key: 'k', storage })
    await tick(clock)
    form.load(two)
    await tick(clock, 300)
    expect([form.data, storage.values()]).to.eql([two, { note: 'old' }])
  })

  it('merges a stored list with a record that has changed, held text included', async () => {
    await reload(table([1, 'a'], [2, 'b'], [3, 'c']), cells)
    await run(() => (lists.rows.remove(0), lists.rows.push({ n: '' })))
    type('rows.2.n', 'new!')
    type('rows.1.n', 'x')
    await reload(table([4, 'd'], [1, 'a'], [2, 'B'], [3, 'C']), cells)
    expect([texts(), State.current.conflicts]).to.eql([['d', 'B', 'cx', 'new!'], ['rows.2.n']])
  })

  it('merges it again if the record changes while the list waits for its field', async () => {
    await reload(table([1, 'a']), cells)
    await run(() => lists.rows.push({ n: '' }))
    type('rows.1.n', 'new!')
    const show = await reload(table([1, 'a']), null)
    await show(table([2, 'b'], [1, 'A']))
    await show(table([2, 'b'], [1, 'A']), 'k', cells)
    expect([texts(), errors]).to.eql([['b', 'A', 'new!'], []])
  })

  it('stores nothing half typed, even while the typing goes on', async () => {
    await reload(table(), cells)
    await run(() => lists.rows.push({ n: '' }))
    type('rows.0.n', 'new!')
    await tick(clock, 300)
    expect(storage.values()).to.eql({ rows: [{ n: '' }], 'rows.0.n': 'new!' })
  })

  it('finds a row without an id by its content, and edits no other', async () => {
    await reload(table([0, 'a'], [0, 'b']), cells)
    type('rows.1.n', 'x')
    await reload(table([0, 'z'], [0, 'a'], [0, 'b']), cells)
    expect(texts()).to.eql(['z', 'a', 'bx'])
    await reload(table([0, 'z'], [0, 'a'], [0, 'c'], [0, 'd']), cells)
    expect([texts(), errors.length]).to.eql([['z', 'a', 'c', 'd'], 1])
  })

  it('passes the stages of fields that mount after keepDraft', async () => {
    storage.items.k = draftOf({ role: 'admin', note: 'old' })
    const form = createForm({ initialData: { role: 'user', note: '' } })
    keepDraft(form, { key: 'k', storage, onError() {} })
    await tick(clock)
    open({
      form,
      children: (
        <Guard deny={['role']}>
          <Input field="role" />
          {note}
        </Guard>
      ),
    })
    await tick(clock)
    expect(data()).to.eql({ role: 'user', note: 'old' })
  })
})
