import { expect } from 'chai'
import sinon from 'sinon'
import { defineStage, guard, REMOVE, validate } from 'react-formular/core'
import { email, length, number, required, sameAs } from 'react-formular/rules'
import { filled, formWith } from './kit.js'

const afterFrom = (to, { get }) => (to > get('from') ? undefined : 'Too early')

describe('validate', () => {
  it('commits a valid value inside the event, and holds an invalid one', async () => {
    const { form } = formWith({ a: 'x' }, validate({ rules: { a: filled } }))
    form.update('a', 'y')
    expect(form.data).to.eql({ a: 'y' })
    expect(await form.update('a', '')).to.equal('failed')
    expect([form.data, form.errors]).to.eql([{ a: 'y' }, { a: 'Required' }])
    form.update('a', 'z')
    expect([form.data, form.errors]).to.eql([{ a: 'z' }, {}])
  })

  it('passes the valid fields of a change, and holds the others', () => {
    const { form } = formWith({ a: 'x', b: 'x' }, validate({ rules: { '*': filled } }))
    form.update({ a: '', b: 'y' })
    expect([form.data, form.errors]).to.eql([{ a: 'x', b: 'y' }, { a: 'Required' }])
  })

  for (const [spelling, rules] of Object.entries({
    'by pattern': { 'user.pets.*.name': filled },
    'with brackets': { 'user.pets[*].name': [filled] },
    'nested like the data': { user: { pets: { '*': { name: filled } } } },
    'nested in a list': { user: { pets: [{ name: filled }] } },
    'with gaps in the list': { 'user.pets.*.name': [false, null, filled, undefined], x: false },
  })) {
    it(`takes rules ${spelling}`, () => {
      const { form } = formWith({ user: { pets: [{ name: 'Rex' }] } }, validate({ rules } as any))
      form.update('user.pets.0.name', '')
      expect(form.errors).to.eql({ 'user.pets.0.name': 'Required' })
    })
  }

  it('judges a value that is set through its parent, but not its unchanged siblings', () => {
    const rules = { 'home.city': filled, 'home.zip': filled }
    const { form } = formWith({ home: { city: 'Oslo', zip: '' } }, validate({ rules }))
    form.update('home', { city: '', zip: '' })
    expect([form.data.home.city, form.errors]).to.eql(['Oslo', { 'home.city': 'Required' }])
  })

  it('releases a held object when an edit inside it mends it', () => {
    const { form } = formWith({ home: { city: 'Oslo' } }, validate({ rules: { 'home.*': filled } }))
    form.update('home', { city: '', zip: '5003' })
    form.update('home.city', 'Bergen')
    expect([form.data, form.errors]).to.eql([{ home: { city: 'Bergen', zip: '5003' } }, {}])
  })

  it('commits a removal, and records the error', async () => {
    const { form } = formWith({ a: 'x' }, validate({ rules: { a: filled } }))
    await form.update('a', REMOVE)
    expect([form.data, form.errors]).to.eql([{}, { a: 'Required' }])
  })

  it('commits a bad value along with its error under commitInvalid', async () => {
    const stage = validate({ rules: { a: filled }, commitInvalid: true })
    const { form, onSubmit } = formWith({ a: 'x' }, stage)
    form.update('a', '')
    expect([form.data, form.errors]).to.eql([{ a: '' }, { a: 'Required' }])
    await form.submit()
    expect(onSubmit.called).to.be.false
  })

  it('says nothing of a field that nobody has reached, until submit', async () => {
    const rules = { password: filled, again: [sameAs('password')], name: filled }
    const { form } = formWith({}, validate({ rules }))
    form.update('password', 'secret')
    expect(form.errors).to.eql({})
    expect((await form.submit()).errors).to.have.keys('again', 'name')
  })

  it('checks only the paths of a step', async () => {
    const { form } = formWith({}, validate({ rules: { a: filled, b: filled } }))
    expect(await form.check('a')).to.be.false
    expect(form.errors).to.eql({ a: 'Required' })
  })

  it('keeps a structured issue behind each message', () => {
    const rules = { 'rows.*.code': [length({ min: 3 }), email(), () => 'No'] }
    const stage = validate({ rules, labels: { 'rows.*.code': 'Code' } })
    const { form } = formWith({ rows: [{}] }, stage)
    form.update('rows.0.code', 'a')
    const issues = form.issues('rows.0.code')
    expect(issues.map(({ code }) => code)).to.eql(['length.min', 'email', 'custom'])
    expect(issues[0]).to.deep.include({ path: 'rows.0.code', label: 'Code', value: 'a' })
    expect(issues[0].params).to.include({ count: 3 })
    expect(form.errors['rows.0.code']).to.equal(issues[0].message)
  })

  it('takes a scope and its label where there is no Scope', async () => {
    const stage = validate({ rules: { city: required() }, labels: { city: 'city' } })
    const { form } = formWith({}, defineStage({ scope: 'billing', label: 'Billing' }, stage))
    expect((await form.submit()).errors).to.eql({ 'billing.city': 'Billing city is required' })
  })

  describe('across fields', () => {
    it('commits a held value together with the edit that makes it valid', () => {
      const { form, onChange } = formWith(
        { from: 9, to: 10 },
        validate({ rules: { to: afterFrom } }),
      )
      form.update('to', 3)
      expect(form.errors).to.eql({ to: 'Too early' })
      form.update('from', 1)
      expect([form.data, form.errors]).to.eql([{ from: 1, to: 3 }, {}])
      expect(onChange.callCount).to.equal(1)
    })

    it('releases a held value when what it read is replaced through a parent', () => {
      const rules = { to: (to, { get }) => (to > get('trip.from') ? undefined : 'Too early') }
      const { form } = formWith({ trip: { from: 9 }, to: 10 }, validate({ rules }))
      form.update('to', 3)
      form.update('trip', { from: 1 })
      expect([form.data, form.errors]).to.eql([{ trip: { from: 1 }, to: 3 }, {}])
    })

    it('releases two values that are held for each other', () => {
      const beforeTo = (from, { get }) => (from < get('to') ? undefined : 'Too late')
      const rules = { from: beforeTo, to: afterFrom }
      const { form } = formWith({ from: 1, to: 2 }, validate({ rules }))
      form.update('from', 5)
      form.update('to', 4)
      expect(form.errors).to.eql({ from: 'Too late', to: 'Too early' })
      form.update('to', 6)
      expect([form.data, form.errors]).to.eql([{ from: 5, to: 6 }, {}])
    })

    it('gives an error to a committed field that another makes invalid', () => {
      const { form } = formWith({ from: 1 }, validate({ rules: { to: afterFrom } }))
      form.update('to', 3)
      form.update('from', 5)
      expect([form.data, form.errors]).to.eql([{ from: 5, to: 3 }, { to: 'Too early' }])
    })

    it('drops the error of a required field whose condition turns false', async () => {
      const { form } = formWith(
        { firm: true },
        validate({ rules: { vat: required({ if: 'firm' }) } }),
      )
      expect((await form.submit()).errors).to.have.keys('vat')
      form.update('firm', false)
      expect(form.errors).to.eql({})
      expect((await form.submit()).ok).to.be.true
    })

    it('follows what a rule reads from context.data', () => {
      const rules = { to: (to, { data }) => (to > data.trip.from ? undefined : 'Too early') }
      const { form } = formWith({ trip: { from: 9 } }, validate({ rules }))
      form.update('to', 3)
      form.update('trip.from', 1)
      expect(form.data).to.eql({ trip: { from: 1 }, to: 3 })
    })

    it('keeps a value held, with its error, when the edit that would free it is blocked', () => {
      const stages = [validate({ rules: { to: afterFrom } }), guard({ when: ({ to }) => to !== 1 })]
      const { form } = formWith({ from: 9, to: 10 }, ...stages)
      form.update('to', 3)
      form.update('from', 1)
      expect([form.data, form.errors]).to.eql([{ from: 9, to: 10 }, { to: 'Too early' }])
      form.update('from', 2)
      expect([form.data, form.errors]).to.eql([{ from: 2, to: 3 }, {}])
    })
  })

  describe('with warn', () => {
    it('stops neither a commit nor a submit', async () => {
      const { form } = formWith({ a: 'x', b: '' }, validate({ warn: { '*': filled } }))
      expect(await form.update('a', '')).to.equal('committed')
      expect([form.errors, form.warnings]).to.eql([{}, { a: 'Required' }])
      expect((await form.submit()).ok).to.be.true
      expect(form.warnings).to.have.keys('a', 'b')
      form.update('a', 'y')
      expect(form.warnings).to.have.keys('b')
    })

    it('keeps a warning beside an error', () => {
      const stage = validate({ rules: { a: number({ max: 5 }) }, warn: { a: () => 'Sure?' } })
      const { form } = formWith({}, stage)
      form.update('a', 9)
      expect([Object.keys(form.errors), form.warnings]).to.eql([['a'], { a: 'Sure?' }])
    })

    it('commits though a warning throws, and reports the cause', async () => {
      const clock = sinon.useFakeTimers()
      const cause = new Error('No dictionary')
      const { form, onError } = formWith({}, validate({ warn: { a: sinon.stub().throws(cause) } }))
      expect(await form.update('a', 'x')).to.equal('committed')
      await clock.runAllAsync()
      expect(onError.args).to.eql([[cause]])
    })
  })

  describe('with onValidate', () => {
    const onValidate = ({ from, to, name }) => ({
      to: to > from ? null : 'Too early',
      name: filled(name),
    })

    it('holds the edited field, hides the unreached, and releases as rules do', async () => {
      const { form } = formWith({ from: 9, to: 10 }, validate({ onValidate }))
      form.update('to', 3)
      expect([form.data.to, form.errors]).to.eql([10, { to: 'Too early' }])
      form.update('from', 1)
      expect([form.data, form.errors]).to.eql([{ from: 1, to: 3 }, {}])
      expect((await form.submit()).errors).to.eql({ name: 'Required' })
    })

    it('takes any spelling of a path, and a promise', async () => {
      const stage = validate({ onValidate: async () => ({ 'rows[0].a': 'No', '': 'Not at all' }) })
      const { form } = formWith({ rows: [{}] }, stage)
      expect((await form.submit()).errors).to.eql({ 'rows.0.a': 'No', '': 'Not at all' })
    })
  })

  describe('given something wrong', () => {
    for (const [what, options, message] of [
      ['a list as rules', { rules: [filled] }, /rules must map patterns to rules, but is a list/],
      ['a function as warn', { warn: filled }, /warn must map patterns/],
      ['a function as schema', { schema: filled }, /Standard Schema/],
      ['text as onValidate', { onValidate: 'x' }, /onValidate must be a function/],
    ] as any) {
      it(`throws for ${what}`, () => {
        expect(() => validate(options)).to.throw(message)
      })
    }

    for (const [what, options, message] of [
      ['text as a rule', { rules: { a: 'required' } }, /The rule for "a" is string/],
      ['a rule that answers true', { rules: { a: () => true } }, /but got true/],
      ['a rule that throws', { rules: { a: () => JSON.parse('{') } }, /JSON/],
      ['an onValidate that returns text', { onValidate: () => 'No' }, /returned string/],
    ] as any) {
      it(`commits nothing for ${what}, and names the cause`, async () => {
        const { form, onError } = formWith({}, validate(options))
        expect(await form.update('a', 'x')).to.equal('failed')
        expect(form.data).to.eql({})
        expect(onError.firstCall.args[0].message).to.match(message)
      })
    }

    it('lets other fields commit while one is held by a throw', async () => {
      const rules = { a: sinon.stub().throws() }
      const { form } = formWith({}, validate({ rules, onValidate: () => ({}) }))
      form.update('a', 'x')
      expect(await form.update('b', 'y')).to.equal('committed')
      expect([form.data, Object.keys(form.errors)]).to.eql([{ b: 'y' }, ['a']])
    })
  })
})
