import { expect } from 'chai'
import { createForm, REMOVE } from 'react-formular/core'
import sinon from 'sinon'

const freeze = (value) => {
  for (const child of Object.values(value)) if (typeof child === 'object') freeze(child)
  return Object.freeze(value)
}

describe('the store', () => {
  it('shares what did not change, and mutates nothing', async () => {
    const initialData = freeze({ a: { x: 1 }, b: { rows: [{ y: 1 }, { y: 2 }] } })
    const form = createForm({ initialData })
    await form.update('b.rows.1.y', 3)
    const first = freeze(form.data)
    await form.update('b.rows.1.y', 4)
    expect(first).to.eql({ a: { x: 1 }, b: { rows: [{ y: 1 }, { y: 3 }] } })
    expect(form.data.a).to.equal(initialData.a)
    expect(form.data.b.rows[0]).to.equal(initialData.b.rows[0])
    expect(form.data).to.equal(form.data)
  })

  it('copies no container until someone reads it', async () => {
    const ownKeys = sinon.spy(Reflect.ownKeys)
    const form = createForm({ initialData: new Proxy({ a: 1, b: 2 }, { ownKeys }) })
    for (const value of [2, 3, 4]) await form.update('a', value)
    expect(ownKeys.callCount).to.equal(0)
    expect(form.data).to.eql({ a: 4, b: 2 })
    expect(ownKeys.callCount).to.equal(1)
  })

  it('keeps class instances and files through an edit, a reset and a submit', async () => {
    class Money {}
    const [price, file] = [new Money(), new File(['a'], 'a.txt')]
    const form = createForm({ initialData: { item: { price, file, name: '' } } })
    await form.update('item.name', 'x')
    expect(form.data.item).to.include({ price, file })
    form.reset()
    expect((await form.submit()).data.item).to.include({ price, file, name: '' })
  })

  it('fails a write into a leaf, which would destroy it', async () => {
    const [onError, day] = [sinon.spy(), new Date(0)]
    const form = createForm({ initialData: { day }, onError })
    expect(await form.update('day.hour', 1)).to.equal('failed')
    expect(form.data.day).to.equal(day)
    expect(onError.firstCall.args[0].message).to.contain('"day.hour" reaches into "day"')
  })

  for (const [name, from, to, changes] of [
    ['one file to another', new File([''], 'a'), new File([''], 'a'), true],
    ['NaN to NaN', NaN, NaN, false],
    ['null to false', null, false, true],
    ['a date to an equal one', new Date(5), new Date(5), false],
    ['a list to an equal one', ['a'], ['a'], false],
  ]) {
    it(`takes ${name} as ${changes ? 'a' : 'no'} change`, async () => {
      const onChange = sinon.spy()
      const form = createForm({ initialData: { x: from }, onChange })
      expect(await form.update('x', to)).to.equal('committed')
      expect(onChange.called).to.equal(changes)
    })
  }

  it('removes keys, and closes the gaps in a list', async () => {
    const form = createForm({ initialData: { a: undefined, b: 1, rows: ['x', 'y', 'z'] } })
    await form.update({ a: REMOVE, 'rows.0': REMOVE, 'rows.2': REMOVE, 'no.such': REMOVE })
    expect(form.data).to.eql({ b: 1, rows: ['y'] })
  })

  it('fails a change that would make the whole form a leaf', async () => {
    const form = createForm({ initialData: { a: 1 }, onError: sinon.spy() })
    expect([await form.update('', () => 5), form.data]).to.eql(['failed', { a: 1 }])
  })

  it('keeps an object without a prototype that way', async () => {
    const form = createForm({ initialData: { map: Object.create(null) } })
    await form.update('map.a', 1)
    expect(Object.getPrototypeOf(form.data.map)).to.equal(null)
  })

  it('takes a value that refers to itself', async () => {
    const loop = (name) => {
      const node = { name }
      return Object.assign(node, { left: node, right: node })
    }
    const form = createForm({ initialData: { node: loop('a') } })
    const node = loop('b')
    await form.update('node', node)
    expect(form.data.node).to.equal(node)
    expect(form.state.dirty).to.equal(true)
    await form.update('node', loop('b'))
    expect((await form.submit()).ok).to.equal(true)
  })
})
