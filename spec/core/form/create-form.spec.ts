import { expect } from 'chai'
import { createForm } from 'react-formular/core'
import sinon from 'sinon'
import { accepting, after } from '../kit.js'

describe('createForm', () => {
  it('emits the data on data$ at once, and then each change', async () => {
    const form = createForm({ initialData: { a: 0 } })
    const seen = []
    const subscription = form.data$.subscribe(({ a }) => seen.push(a))
    for (const a of [1, 1, 2]) await form.update('a', a)
    form.reset()
    subscription.unsubscribe()
    await form.update('a', 3)
    expect(seen).to.eql([0, 1, 2, 0])
  })

  it('resolves settled() when nothing is pending', async () => {
    const clock = sinon.useFakeTimers()
    const form = createForm({ use: [after(10), after(10)] })
    void form.update('a', 1)
    const settled = form.settled().then(() => Date.now())
    await clock.runAllAsync()
    expect(await settled).to.equal(20)
  })

  it('toggles a boolean, and membership in a list', async () => {
    const form = createForm({ initialData: { tags: [1, 2] } })
    await Promise.all([
      form.toggle('on'),
      form.toggle('tags', 1),
      form.toggle('tags', 3),
      form.toggle('new', 0),
    ])
    expect(form.data).to.eql({ on: true, tags: [2, 3], new: [0] })
  })

  it('hands out state and errors that do not change afterwards', async () => {
    const form = createForm({ use: [accepting(() => false)] })
    const { state, errors } = form
    expect(form.errors).to.equal(errors)
    await form.update('a', 1)
    expect([state.valid, errors]).to.eql([true, {}])
    expect([form.state.valid, form.errors]).to.eql([false, { a: 'Bad' }])
  })

  it('takes update({}) as no change', async () => {
    const form = createForm()
    await form.update('a', 1)
    await form.update({})
    expect(form.data).to.eql({ a: 1 })
  })

  it('keeps a path from history waiting while nothing is bound to it', async () => {
    const form = createForm({ initialData: { a: 0 } })
    const outcome = form.update({ a: 1 }, { source: 'history' })
    await form.settled()
    expect(form.data.a).to.equal(0)
    await form.update('a', 2)
    expect(await outcome).to.equal('superseded')
  })

  it('names the cause and the fix of a misuse, and keeps the data', () => {
    const initialData = { a: 1 }
    const form = createForm({ initialData })
    const event = new Event('change')
    expect(() => form.update('a', event)).to.throw(/got an event for "a".*event.target.value/)
    expect(() => form.update(event)).to.throw('got an event')
    expect(() => form.update('a')).to.throw('the path "a" and no value')
    expect(() => form.update(5, 1)).to.throw('update(path, value)')
    expect(() => form.update('', 1)).to.throw('Name a field')
    expect(() => form.load(null)).to.throw('must be a plain object or a list, but is null')
    expect(() => createForm({ use: ['trim'] })).to.throw('use[0] must be a function, but is string')
    expect(() => createForm({ use: () => {} })).to.throw('Write [stage]')
    expect(form.data).to.equal(initialData)
  })
})
