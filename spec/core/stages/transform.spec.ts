import { expect } from 'chai'
import sinon from 'sinon'
import { REMOVE, transform } from 'react-formular/core'
import { finish, formWith, sleep } from './kit.js'

describe('transform', () => {
  it('commits an edit that the map passes on inside its list, sorted or not', async () => {
    for (const [order, rows] of [
      [() => 0, [{ q: 5 }, { q: 2 }]],
      [(a, b) => a.q - b.q, [{ q: 2 }, { q: 5 }]],
    ]) {
      const map = (_, { next }) => ({ rows: next.rows.toSorted(order) })
      const { form } = formWith({ rows: [{ q: 1 }, { q: 2 }] }, transform({ map }))
      expect([await form.update('rows.0.q', 5), form.data]).to.eql(['committed', { rows }])
    }
  })

  it('maps the matching fields inside the event, and lets the others by', () => {
    const map = sinon.spy(({ code }) => ({ code: code.toUpperCase() }))
    const { form } = formWith({}, transform({ fields: ['code'], map }))
    form.update({ code: 'ab', name: 'ada' })
    form.update('name', 'bob')
    expect([form.data, map.callCount]).to.eql([{ code: 'AB', name: 'bob' }, 1])
  })

  it('adds computed fields and removes others, in one commit', () => {
    const map = (data, { next }) => ({ ...data, total: next.qty * next.price, quote: REMOVE })
    const { form, onChange } = formWith({ qty: 1, price: 5, quote: 4 }, transform({ map }))
    form.update('qty', 3)
    expect([form.data, onChange.callCount]).to.eql([{ qty: 3, price: 5, total: 15 }, 1])
  })

  it('drops what the map leaves out', async () => {
    const { form } = formWith({}, transform({ map: ({ secret, ...rest }) => rest }))
    form.update({ a: 1, secret: 2 })
    expect(await form.update('secret', 3)).to.equal('blocked')
    expect(form.data).to.eql({ a: 1 })
  })

  it('commits the newest answer of an async map only', async () => {
    sinon.useFakeTimers()
    const map = ({ a }) => sleep(a === 'old' ? 200 : 100, { a: `${a}!` })
    const { form, onChange } = formWith({}, transform({ map }))
    form.update('a', 'old')
    await finish(form.update('a', 'new'))
    expect([form.data, onChange.callCount]).to.eql([{ a: 'new!' }, 1])
  })

  it('shapes what is submitted under checkOnSubmit, and commits nothing then', async () => {
    const map = (data, { source }) => (source === 'submit' ? { a: data.a.trim() } : data)
    const { form } = formWith({ a: ' x ' }, transform({ map, checkOnSubmit: true }))
    expect([(await form.submit()).data, form.data]).to.eql([{ a: 'x' }, { a: ' x ' }])
  })

  it('says so when the map is missing, or returns nothing', async () => {
    expect(() => transform({} as any)).to.throw(/needs a map function/)
    const { form, onError } = formWith({}, transform({ name: 'trim', map: (() => {}) as any }))
    expect(await form.update('a', 1)).to.equal('failed')
    expect(onError.firstCall.args[0].message).to.match(/map of "trim" returned undefined/)
  })
})
