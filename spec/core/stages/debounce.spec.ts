import { expect } from 'chai'
import sinon from 'sinon'
import { debounce } from 'react-formular/core'
import { formWith } from './kit.js'

describe('debounce', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))

  it('commits the last text of each path after its own wait', async () => {
    const { form, onChange } = formWith({}, debounce({ wait: 300 }))
    form.update({ a: '1' })
    form.update({ b: '1' })
    await clock.tickAsync(200)
    form.update('a', '12')
    await clock.tickAsync(299)
    expect(form.data).to.eql({ b: '1' })
    await clock.tickAsync(1)
    expect([form.data, onChange.callCount]).to.eql([{ a: '12', b: '1' }, 2])
  })

  it('delays only its fields', () => {
    const { form } = formWith({}, debounce({ wait: 300, fields: ['a'] }))
    form.update('a', 1)
    form.update('b', 1)
    expect(form.data).to.eql({ b: 1 })
  })

  it('may wait longer than the usual timeout', async () => {
    const { form } = formWith({}, debounce({ wait: 60_000 }))
    form.update('a', 1)
    await clock.tickAsync(60_000)
    expect([form.data, form.errors]).to.eql([{ a: 1 }, {}])
  })

  it('ends the wait at submit, and leaves no timer', async () => {
    const { form } = formWith({}, debounce({ wait: 2000 }))
    form.update('a', 1)
    expect([(await form.submit()).data, clock.countTimers()]).to.eql([{ a: 1 }, 0])
  })

  it('forgets the edit on reset, and leaves no timer', async () => {
    const { form } = formWith({}, debounce({ wait: 300 }))
    form.update('a', 1)
    form.reset()
    expect(clock.countTimers()).to.equal(0)
    await clock.runAllAsync()
    expect(form.data).to.eql({})
  })

  it('refuses a wait that is no time', () => {
    for (const wait of [undefined, -1, NaN, '300']) {
      expect(() => debounce({ wait } as any)).to.throw(/wait in milliseconds/)
    }
  })
})
