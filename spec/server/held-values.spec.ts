import { expect } from 'chai'
import { guard } from 'react-formular/core'
import { processSubmission } from 'react-formular/server'

function post(value, options = {}, text?) {
  const body = new URLSearchParams({ '$formular:it': `value:${JSON.stringify(value)}` })
  if (text) body.append('it', text)
  return processSubmission(body, options)
}

describe('the value that a page says it held', () => {
  const values = [0, 1e21, false, 'text', null, [], [2, 1], ['a', 1], { id: 1 }, [{ id: 1 }]]
  for (const value of values) {
    it(`is read as ${JSON.stringify(value)}, whatever its control posted`, async () => {
      const current = value === null ? { it: 'old' } : { it: null }
      expect((await post(value, { current }, '$1')).data).to.eql({ it: value })
    })
  }

  it('keeps the order of a list', async () => {
    expect((await post([2, 1], { current: { it: [1, 2] } })).data).to.eql({ it: [2, 1] })
  })

  it("gives way to the server's own types", async () => {
    expect((await post(5, { current: { it: 'a' } })).data).to.eql({ it: '5' })
    expect((await post('5', { types: { it: 'number' } })).data).to.eql({ it: 5 })
    for (const value of ['five', [5], { a: 5 }, true])
      expect((await post(value, { current: { it: 1 } })).errors).to.have.keys('it')
    expect((await post({ a: 'x' }, { types: { 'it.a': 'number' } })).errors).to.have.keys('it')
  })

  it('passes the stages', async () => {
    const options = { current: { it: { role: 'user' } }, use: [guard({ deny: ['it.role'] })] }
    expect((await post({ role: 'admin' }, options)).ok).to.equal(false)
  })

  it('counts against the limits, and may not go through __proto__', async () => {
    expect((await post([1, 2, 3], { limits: { fields: 2 } })).errors).to.have.keys('')
    expect((await post(JSON.parse('{"__proto__":1}'))).errors).to.have.keys('')
  })

  it('is refused if it is no JSON', async () => {
    const body = new URLSearchParams({ '$formular:it': 'value:{' })
    expect((await processSubmission(body)).errors['']).to.contain('no input posts')
  })
})
