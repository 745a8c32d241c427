import { expect } from 'chai'
import { createForm, debounce } from 'react-formular/core'
import sinon from 'sinon'
import { accepting, blocking } from '../kit.js'

describe('reset and load', () => {
  const initialData = { name: 'Ada', city: 'Oslo' }
  const isGood = (value) => value !== 'bad'

  it('never lets a debounced edit come back', async () => {
    const clock = sinon.useFakeTimers()
    const form = createForm({ initialData, use: [debounce({ wait: 100 })] })
    const outcome = form.update('name', 'x')
    form.reset()
    await clock.runAllAsync()
    expect(await outcome).to.equal('superseded')
    expect(form.data).to.equal(initialData)
  })

  it('skips the stages, and tells onChange', () => {
    const onChange = sinon.spy()
    const form = createForm({ initialData, use: [blocking(() => true)], onChange })
    form.load({ ...initialData, city: 'Rome' })
    expect(onChange.args).to.eql([
      [
        { name: 'Ada', city: 'Rome' },
        { paths: ['city'], source: 'load' },
      ],
    ])
    expect(form.state.dirty).to.equal(false)
  })

  it('resets one field, with what is held there, and leaves the others', async () => {
    const form = createForm({ initialData, use: [accepting(isGood)] })
    await form.update({ name: 'x', city: 'x', extra: 1 })
    await form.update({ name: 'bad', city: 'bad' })
    form.reset('name')
    form.reset('extra')
    expect([form.data, form.errors]).to.eql([{ name: 'Ada', city: 'x' }, { city: 'Bad' }])
  })

  it('resets a cell to the value of its own row, wherever that has moved', async () => {
    const form = createForm({ initialData: { rows: [{ n: 1 }, { n: 2 }] } })
    await form.update('rows', (rows) => rows.toReversed())
    await form.update('rows.0.n', 9)
    form.reset('rows.0.n')
    expect(form.data.rows).to.eql([{ n: 2 }, { n: 1 }])
  })

  it('keeps edits with keepDirty, and only those are dirty', async () => {
    const form = createForm({ initialData })
    await form.update('name', 'Grace')
    form.load({ name: 'Ada', city: 'Rome' }, { keepDirty: true })
    expect([form.data, form.state.changed]).to.eql([{ name: 'Grace', city: 'Rome' }, ['name']])
  })

  it('keeps pending and held edits with keepDirty', async () => {
    const clock = sinon.useFakeTimers()
    const form = createForm({ initialData, use: [accepting(isGood), debounce({ wait: 10 })] })
    void form.update({ name: 'Grace', city: 'bad' })
    form.load({ name: 'B', city: 'C', zip: 1 }, { keepDirty: true })
    await clock.runAllAsync()
    expect([form.data, form.errors]).to.eql([{ name: 'Grace', city: 'C', zip: 1 }, { city: 'Bad' }])
  })

  it('keeps a reordered list whole with keepDirty', async () => {
    const form = createForm({
      initialData: {
        rows: [
          { a: 1, b: 0 },
          { a: 2, b: 0 },
        ],
      },
    })
    await form.update('rows', (rows) => rows.toReversed())
    form.load(
      {
        rows: [
          { a: 1, b: 1 },
          { a: 2, b: 2 },
        ],
      },
      { keepDirty: true },
    )
    expect(form.data.rows).to.eql([
      { a: 2, b: 0 },
      { a: 1, b: 0 },
    ])
  })

  it('is pristine after an edit is reverted', async () => {
    const form = createForm({ initialData: { name: 'Ada', day: new Date(1) } })
    await form.update({ name: 'x', day: new Date(2), 'new.field': 'x' })
    expect(form.state.changed).to.eql(['name', 'day', 'new.field'])
    await form.update({ name: 'Ada', day: new Date(1), 'new.field': '' })
    expect(form.state).to.deep.include({ dirty: false, changed: [] })
  })
})
