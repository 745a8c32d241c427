import { expect } from 'chai'
import { constrain, createForm, validate } from 'react-formular/core'
import { all, money, number, required, sumOf, when } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'

const euros = money({ locale: 'de', currency: 'EUR' })
const limit = number({ max: 250 })
const errorsOf = async (rules, body) =>
  (await processSubmission(body, { use: [validate({ rules })] })).errors

describe("a field's text, where its money rule has a locale", () => {
  for (const [where, rules] of Object.entries({
    'after it': { a: [euros, limit] },
    'before it': { a: [limit, euros] },
    'in a combination': { a: all(required(), all(euros), limit) },
    'under another pattern': { a: limit, '*': euros },
  })) {
    it(`is read that way by a number rule ${where}`, async () => {
      expect(await errorsOf(rules, { a: '7.000' })).to.eql({ a: 'This field must be at most 250' })
      for (const a of ['50,00', '50 €']) expect(await errorsOf(rules, { a })).to.eql({})
    })
  }

  it('is read that way by sumOf', async () => {
    for (const [rules, bodyOf] of [
      [{ 'a.*.n': euros, a: sumOf('a.*.n', limit) }, (n) => ({ a: [{ n }, { n: '1' }] })],
      [{ 'a.*': euros, a: sumOf('a', limit) }, (n) => ({ a: [n] })],
      [{ 'a.rent': euros, a: sumOf('a.*', limit) }, (rent) => ({ a: { rent } })],
    ]) {
      expect(await errorsOf(rules, bodyOf('7.000'))).to.eql({ a: 'The total must be at most 250' })
      expect(await errorsOf(rules, bodyOf('50,00'))).to.eql({})
    }
  })

  it('is read that way by a condition, a warning and a constraint', async () => {
    const rules = { a: euros, reason: when('a', number({ min: 1000 }), required()) }
    expect(await errorsOf(rules, { a: '7.000' })).to.have.keys('reason')
    const warned = createForm({ use: [validate({ rules: { a: euros }, warn: { a: limit } })] })
    await warned.update('a', '7.000')
    expect(warned.warnings).to.have.keys('a')
    const form = createForm({ use: [constrain({ rules: { a: [euros, limit] } })] })
    for (const text of ['5', '5,', '5,5 ', '5,5 E', '5,5 EUR', '€']) {
      expect(await form.update('a', text), text).to.equal('committed')
    }
    expect(await form.update('a', '7.000')).to.equal('blocked')
  })

  it('does not change how another field is read', async () => {
    expect(await errorsOf({ a: euros, b: limit }, { a: '1', b: '7.000' })).to.eql({})
  })
})
