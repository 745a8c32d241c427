import sinon from 'sinon'
import { expect } from 'chai'
import {
  digits,
  german,
  length,
  number,
  oneOf,
  required,
  rule,
  sameAs,
  sumOf,
  when,
} from '../../lib/rules/index.js'
import { constrain, createForm, validate } from '../../lib/core/index.js'

const formOf = (initialData, options, more = {}) =>
  createForm<Record<string, unknown>>({ initialData, use: [validate(options)], ...more })

describe('rules in a form', () => {
  afterEach(() => sinon.restore())

  it('speak the language of each form, with its labels', async () => {
    const options = { rules: { name: required() }, labels: { name: 'Name' } }
    const forms = [formOf({}, options), formOf({}, options, { messages: german })]
    await Promise.all(forms.map((form) => form.submit()))
    expect(forms.map((form) => form.errors.name)).to.eql([
      'Name is required',
      'Name ist erforderlich',
    ])
  })

  it('run again when a field that they read changes', async () => {
    const form = formOf({ password: 'a', again: '' }, { rules: { again: sameAs('password') } })
    expect(await form.update('again', 'b')).to.equal('failed')
    await form.update('password', 'b')
    expect(form.errors).to.eql({})
    expect(form.data).to.eql({ password: 'b', again: 'b' })
  })

  it('drop an error whose condition has turned false', async () => {
    const rules = {
      state: when('country', oneOf(['US']), required()),
      vat: required({ if: 'firm' }),
    }
    const form = formOf({ country: 'US', state: '', firm: true, vat: '' }, { rules })
    await form.submit()
    expect(form.errors).to.have.keys('state', 'vat')
    await form.update({ country: 'NO', firm: false })
    expect(form.errors).to.eql({})
  })

  it('sum the rows of a list', async () => {
    const rules = { rows: sumOf('rows.*.share', number({ equalTo: 1 })) }
    const form = formOf({ rows: [{ share: 0.7 }, { share: 0.2 }] }, { rules })
    await form.submit()
    expect(form.errors).to.eql({ rows: 'The total must be 1' })
    await form.update('rows.1.share', 0.3)
    expect(form.errors).to.eql({})
  })

  it('wait for a pause before asking a server', async () => {
    const clock = sinon.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
    })
    const isFree = sinon.stub().resolves(false)
    const form = formOf(
      { name: '' },
      { rules: { name: [length({ min: 2 }), rule(isFree, 'Taken', { debounce: 300 })] } },
    )
    for (const name of ['a', 'an', 'ana']) void form.update('name', name)
    await clock.tickAsync(300)
    expect(isFree.args.map(([name]) => name)).to.eql(['ana'])
    expect(form.errors).to.eql({ name: 'Taken' })
  })

  it('block only hopeless keystrokes in a constraint', async () => {
    const rules = { pin: [digits(), length({ is: 3 })], level: number({ min: -9, max: -5 }) }
    const form = createForm({ initialData: { pin: '', level: '' }, use: [constrain({ rules })] })
    for (const pin of ['1', '12', '123', '1234', '12x']) await form.update('pin', pin)
    for (const level of ['-', '-1', '-10']) await form.update('level', level)
    expect(form.data).to.eql({ pin: '123', level: '-1' })
  })
})
