import { expect } from 'chai'
import { createForm, joinIssues, validate } from 'react-formular/core'
import sinon from 'sinon'
import { z } from 'zod'

describe('validation on a platform as bare as React Native', () => {
  beforeEach(() => {
    sinon.stub(AbortSignal.prototype, 'throwIfAborted').value(undefined)
    sinon.stub(AbortSignal.prototype, 'reason').get(() => undefined)
    sinon.stub(AbortSignal, 'abort').value(undefined)
    sinon.stub(Intl, 'ListFormat').value(undefined)
  })

  it('checks a schema', async () => {
    const form = createForm({ use: [validate({ schema: z.object({ a: z.string().min(2) }) })] })
    expect(await form.update('a', 'x')).to.equal('failed')
    expect(form.issues('a')[0].message).to.contain('Too small')
    expect(await form.update('a', 'xy')).to.equal('committed')
  })

  it('runs a debounced async rule for the last value alone', async () => {
    const clock = sinon.useFakeTimers()
    const asked = []
    const free = Object.assign(async (name) => void asked.push(name), { debounce: 100 })
    const form = createForm({ use: [validate({ rules: { a: free } })] })
    const outcomes = Promise.all(['x', 'xy'].map((text) => form.update('a', text)))
    await clock.tickAsync(100)
    expect(await outcomes).to.deep.equal(['superseded', 'committed'])
    expect(asked).to.deep.equal(['xy'])
  })

  it('gives an aborted signal to a rule that follows a failed one', async () => {
    let aborted
    const rules = { a: [() => 'Too short', (_, { signal }) => void (aborted = signal.aborted)] }
    expect(await createForm({ use: [validate({ rules })] }).update('a', 'x')).to.equal('failed')
    expect(aborted).to.be.true
  })

  it('joins issues with "and" in English, and with commas in other languages', async () => {
    const rules = { a: () => ['Use a digit.', 'Use a letter.', 'Use a sign.'] }
    const form = createForm({ use: [validate({ rules })] })
    await form.update('a', ' ')
    expect(joinIssues(form.issues('a'))).to.equal('Use a digit, use a letter and use a sign.')
    expect(joinIssues(form.issues('a'), 'fr')).to.equal('Use a digit, use a letter, use a sign.')
  })
})
