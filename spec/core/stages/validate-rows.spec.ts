import { expect } from 'chai'
import sinon from 'sinon'
import { validate } from 'react-formular/core'
import { length, number, sumOf } from 'react-formular/rules'
import { filled, finish, formWith, nameCheck, rowsAt, sleep } from './kit.js'

const named = (...names) => ({ rows: names.map((name) => ({ name })) })

describe('validate on lists', () => {
  const rules = { rows: [length({ min: 1, max: 2, message: 'One or two' }), { name: filled }] }

  it("never holds a row operation, and records the list's own error", () => {
    const { form } = formWith(named('a', 'b'), validate({ rules }))
    const rows = rowsAt(form, 'rows')
    rows.push({ name: 'c' })
    expect([form.data, form.errors]).to.eql([named('a', 'b', 'c'), { rows: 'One or two' }])
    rows.remove(0)
    expect([form.data, form.errors]).to.eql([named('b', 'c'), {}])
    form.update('rows', [])
    expect([form.data, form.errors]).to.eql([named(), { rows: 'One or two' }])
  })

  it("checks a new row's cells when they are edited, or at submit", async () => {
    const { form } = formWith(named(), validate({ rules }))
    rowsAt(form, 'rows').push({ name: '' }, { name: '' })
    expect(form.errors).to.eql({})
    form.update('rows.1.name', '')
    expect(form.errors).to.have.keys('rows.1.name')
    expect((await form.submit()).errors).to.have.keys('rows.0.name', 'rows.1.name')
  })

  it('records the errors of a replaced row', () => {
    const { form } = formWith(named('a'), validate({ rules }))
    rowsAt(form, 'rows').replace(0, { name: '' })
    expect([form.data, form.errors]).to.eql([named(''), { 'rows.0.name': 'Required' }])
  })

  it('moves an error and held text with their row, and drops them with it', () => {
    const { form } = formWith(named('a', 'b'), validate({ rules }))
    const rows = rowsAt(form, 'rows')
    form.update('rows.0.name', '')
    rows.swap(0, 1)
    expect([form.data, form.errors]).to.eql([named('b', 'a'), { 'rows.1.name': 'Required' }])
    rows.remove(1)
    expect([form.data, form.errors]).to.eql([named('b'), {}])
  })

  it("runs the list's rule on an edit of a cell, and does not hold the cell for it", () => {
    const rules = { rows: sumOf('rows.*.share', number({ equalTo: 100 })) }
    const { form } = formWith({ rows: [{ share: 50 }, { share: 50 }] }, validate({ rules }))
    form.update('rows.0.share', 60)
    expect([form.data.rows[0], Object.keys(form.errors)]).to.eql([{ share: 60 }, ['rows']])
    form.update('rows.1.share', 40)
    expect(form.errors).to.eql({})
  })

  it('reads * as the same row, also after that row has moved', () => {
    const rules = { 'rows.*.max': (max, { get }) => (max < get('rows.*.min') ? 'Low' : null) }
    const { form } = formWith({ rows: [{ min: 5 }, { min: 0 }] }, validate({ rules }))
    form.update('rows.0.max', 3)
    rowsAt(form, 'rows').swap(0, 1)
    form.update('rows.0.min', 1)
    expect(form.errors).to.eql({ 'rows.1.max': 'Low' })
    form.update('rows.1.min', 2)
    expect([form.data.rows, form.errors]).to.eql([[{ min: 1 }, { min: 2, max: 3 }], {}])
  })

  it('releases a duplicate when the row that it repeats is removed', () => {
    const unique = (name, { get }) =>
      get('rows').filter((row) => row.name === name).length > 1 ? 'Twice' : null
    const { form } = formWith(named('a', 'b'), validate({ rules: { 'rows.*.name': unique } }))
    form.update('rows.1.name', 'a')
    expect(form.errors).to.eql({ 'rows.1.name': 'Twice' })
    rowsAt(form, 'rows').remove(0)
    expect([form.data, form.errors]).to.eql([named('a'), {}])
  })

  it('gives a flat list of matches for the rows of nested lists', async () => {
    const rule = sinon.spy((_, { get }) => `${get('groups.*.items.*.n')}`)
    const groups = [{ items: [{ n: 1 }, { n: 2 }] }, { items: [{ n: 3 }] }]
    const { form } = formWith({ groups }, validate({ rules: { total: rule } }))
    expect((await form.submit()).errors).to.eql({ total: '1,2,3' })
  })

  it('holds a list of plain values with a bad one in it', () => {
    const { form } = formWith({ tags: ['a'] }, validate({ rules: { 'tags.*': filled } }))
    form.update('tags', ['a', ''])
    expect([form.data.tags, form.errors]).to.eql([['a'], { 'tags.1': 'Required' }])
  })

  describe('with async rules', () => {
    beforeEach(() => sinon.useFakeTimers())

    it('gives the verdict to the row that has moved meanwhile, and asks once', async () => {
      const { rule, asked } = nameCheck()
      const { form } = formWith(named('a', 'b'), validate({ rules: { 'rows.*.name': rule } }))
      const outcome = form.update('rows.0.name', 'taken')
      rowsAt(form, 'rows').swap(0, 1)
      await finish(outcome)
      expect(form.errors).to.eql({ 'rows.1.name': 'Taken' })
      expect(asked.callCount).to.equal(1)
    })

    it("delays no row operation for the list's rule", async () => {
      const { form } = formWith(
        named(),
        validate({ rules: { rows: async () => sleep(100, 'No') } }),
      )
      const outcome = rowsAt(form, 'rows').push({ name: 'a' })
      expect(form.data).to.eql(named('a'))
      await finish(outcome)
      expect(form.errors).to.eql({ rows: 'No' })
    })

    it('drops a verdict on a list that another cell has changed since', async () => {
      const rule = async ([a, b]) => (a.name === b.name ? sleep(200, 'Twice') : sleep(100))
      const { form } = formWith(named('a', 'b'), validate({ rules: { rows: rule } }))
      form.update('rows.0.name', 'b')
      await finish(form.update('rows.1.name', 'c'))
      expect(form.errors).to.eql({})
    })
  })
})
