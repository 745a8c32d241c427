import { expect } from 'chai'
import { constrain, debounce, defineStage, guard, transform, validate } from 'react-formular/core'
import { email, german, required } from 'react-formular/rules'
import { parseFormData, processSubmission } from 'react-formular/server'
import sinon from 'sinon'
import { z } from 'zod'
import { dataOf, errorsOf, post, recorder } from './kit.js'

const BLOCKED = 'This may not be changed.'
const current = { name: 'Ada', user: { role: 'viewer', nick: 'a' }, admin: true }

describe('processSubmission', () => {
  it('sends what differs as one change, keyed by leaf paths', async () => {
    const { calls, stage } = recorder()
    await processSubmission(post('name=Bo', 'user.nick=b', 'user.role=viewer'), {
      current,
      use: [stage],
    })
    expect(calls).to.deep.equal([
      { data: { name: 'Bo', 'user.nick': 'b' }, rows: {}, source: 'server' },
    ])
  })

  it('checks fields that were not posted, and lists errors in the order of the body', async () => {
    const rules = { missing: required(), a: email(), n: required(), b: required() }
    const body = post('b=', 'n=x', 'a=no')
    const errors = await errorsOf(body, { use: [validate({ rules })], types: { n: 'number' } })
    expect(Object.keys(errors)).to.deep.equal(['b', 'n', 'a', 'missing'])
    expect(errors.n).to.equal('This field must be a number')
  })

  it("gives a schema's output as data, and what was typed as values", async () => {
    const use = [
      validate({ schema: z.object({ name: z.string().trim(), age: z.coerce.number() }) }),
    ]
    expect(await processSubmission(post('name= Bo ', 'age=7'), { use })).to.deep.equal({
      ok: true,
      data: { name: 'Bo', age: 7 },
      errors: {},
      values: { name: ' Bo ', age: '7' },
    })
  })

  it('keeps the first reason for a value that an inner stage held', async () => {
    const use = [validate({ rules: { a: () => 'Taken' } }), validate({ rules: { a: required() } })]
    expect(await errorsOf(post('a=x'), { use })).to.deep.equal({ a: 'Taken' })
  })

  it('does not wait for a debounce', async () => {
    const clock = sinon.useFakeTimers()
    const slow = Object.assign(async () => undefined, { debounce: 5_000 })
    const use = [debounce({ wait: 5_000 }), validate({ rules: { name: slow } })]
    expect((await processSubmission(post('name=Bo'), { use })).data).to.deep.equal({ name: 'Bo' })
    expect(clock.countTimers()).to.equal(0)
  })

  it('runs a stage in its scope, with its label', async () => {
    const address = validate({ rules: { city: required() }, labels: { city: 'city' } })
    const use = ['billing', 'shipping'].map((scope) =>
      defineStage({ scope, label: scope }, address),
    )
    expect(await errorsOf(post('billing.city=Oslo', 'shipping.city='), { use })).to.deep.equal({
      'shipping.city': 'shipping city is required',
    })
    const current = { billing: { city: 'Oslo' }, shipping: { city: 'Oslo' } }
    const errors = await errorsOf(post('billing.city=', 'shipping.city='), { current, use })
    expect(errors).to.have.keys('billing.city', 'shipping.city')
  })

  it('words every kind of error with messages', async () => {
    const use = [guard({ deny: ['name'] })]
    const options = { current, use, messages: german, types: { n: 'number' } }
    expect(await errorsOf(post('name=Bo', 'n=x', 'admin=x'), options)).to.deep.equal({
      name: 'Dieses Feld darf nicht geändert werden',
      n: 'Dieses Feld muss eine Zahl sein',
      admin: 'Dieses Feld muss Ja oder Nein sein',
    })
  })

  it('shares nothing between requests that run at once', async () => {
    const answers = new Map()
    const free = (name) => new Promise((answer) => answers.set(name, answer))
    const use = [validate({ rules: { name: free } })]
    const frozen = Object.freeze({ name: '' })
    const results = ['a', 'b'].map((name) => processSubmission({ name }, { current: frozen, use }))
    while (answers.size < 2) await Promise.resolve()
    answers.get('b')(undefined)
    expect((await results[1]).data).to.deep.equal({ name: 'b' })
    answers.get('a')('Taken')
    expect((await results[0]).errors).to.deep.equal({ name: 'Taken' })
  })

  describe('with a guard', () => {
    const use = [guard({ deny: ['user.role', 'admin'] })]

    for (const [name, body, path] of [
      ['a field', post('name=Bo', 'user.role=admin'), 'user.role'],
      ['another spelling', post('user["role"]=admin'), 'user.role'],
      ['a field beneath it', post('user.role.x=1'), 'user.role'],
      ['a forged marker', post('$admin=boolean'), 'admin'],
      [
        'a forged option',
        post('user={"role":"admin","nick":"a"}', '$user=choice:json'),
        'user.role',
      ],
      ['JSON', { user: { role: 'admin' } }, 'user.role'],
      ['JSON that replaces its parent', { user: null }, 'user.role'],
    ]) {
      it(`refuses a protected value that is changed by ${name}`, async () => {
        expect(await errorsOf(body, { current, use })).to.have.keys(path)
      })
    }

    it('takes an unchanged or unposted protected value for no violation', async () => {
      const types = { admin: 'boolean' }
      const { data } = await processSubmission(post('name=Bo', 'user.role=viewer'), {
        current,
        use,
        types,
      })
      expect(data).to.deep.equal({ ...current, name: 'Bo' })
    })

    it('refuses a new field that allow does not list', async () => {
      const errors = await errorsOf(post('isAdmin=1'), {
        current,
        use: [guard({ allow: ['name'] })],
      })
      expect(errors).to.deep.equal({ isAdmin: BLOCKED })
    })

    it('refuses what a stage beneath it adds', async () => {
      const adds = transform({ map: (data) => ({ ...data, admin: false }) })
      expect(await errorsOf(post('name=Bo'), { current, use: [adds, ...use] })).to.deep.equal({
        admin: BLOCKED,
      })
    })

    it('reports the block beside real errors, and blames no field that was filled in', async () => {
      const rules = { city: required(), mail: email() }
      const body = post('city=Oslo', 'mail=no', 'user.role=admin')
      const result = await processSubmission(body, { current, use: [validate({ rules }), ...use] })
      expect(result.errors).to.have.keys('mail', 'user.role')
      expect(result.values).to.deep.equal({ city: 'Oslo', mail: 'no' })
    })

    it('waits for when, and tells onBlock the source', async () => {
      const onBlock = sinon.spy()
      const use = [guard({ when: async ({ to }) => to <= 20, onBlock })]
      const options = { current: { off: 0 }, use }
      expect((await processSubmission(post('off=20'), options)).ok).to.be.true
      expect(await errorsOf(post('off=21'), options)).to.deep.equal({ off: BLOCKED })
      sinon.assert.calledOnceWithMatch(onBlock, { path: 'off', to: 21, source: 'server' })
    })
  })

  describe('fails closed', () => {
    it('when a stage throws, and keeps the cause from the browser', async () => {
      const [cause, onError] = [new Error('database down'), sinon.spy()]
      const errors = await errorsOf(post('name=Bo'), {
        use: [() => Promise.reject(cause)],
        onError,
      })
      expect(errors).to.deep.equal({ name: 'This could not be checked. Try again.' })
      sinon.assert.calledOnceWithExactly(onError, cause)
    })

    it('when a stage never answers', async () => {
      const clock = sinon.useFakeTimers()
      const errors = errorsOf(post('name=Bo'), { use: [() => new Promise(() => {})], onError() {} })
      await clock.tickAsync(30_000)
      expect((await errors).name).to.include('too long')
    })

    it('when a stage blocks, with its own reason if it gives one', async () => {
      const body = post('name=Bo')
      expect(await errorsOf(body, { use: [(_, update) => update({})] })).to.deep.equal({
        name: BLOCKED,
      })
      const explains = (_data, _update, fail, { block }) => (fail({ '': 'Closed' }), block())
      expect(await errorsOf(body, { use: [explains] })).to.deep.equal({ '': 'Closed' })
    })
  })

  it('rejects options that make no sense, by name', async () => {
    for (const [options, cause] of [
      [{ types: { a: 'int' } }, 'no type "int"'],
      [{ limits: { size: 1 } }, 'no limit "size"'],
      [{ limits: { depth: 65 } }, '64 at most'],
      [{ current: new Map() }, 'plain object'],
      [{ ignore: 'csrf' }, 'list of patterns'],
      [{ use: [null] }, 'use[0]'],
    ]) {
      expect((await processSubmission({}, options).catch((error) => error)).message).to.include(
        cause,
      )
    }
  })
})

describe('what processSubmission does not let by', () => {
  it('is JSON of another shape than the stored value', async () => {
    const current = { name: 'a', note: '', rows: [{ n: 1 }], user: { role: 'x' } }
    for (const body of [
      { name: ['a'] },
      { note: { a: 1 } },
      { rows: 'x' },
      { rows: { n: 1 } },
      { user: 1 },
      { user: [] },
    ]) {
      const [path] = Object.keys(body)
      expect(await errorsOf(body, { current })).to.eql({ [path]: 'This field has the wrong type' })
    }
    expect(await dataOf({ user: null }, { current })).to.eql({ ...current, user: null })
  })

  it('is a message that quotes a secret, or a value that was not posted', async () => {
    const quote = (value) => `Received "${value}"`
    const use = [validate({ rules: { name: quote, key: quote, password: quote } })]
    const current = { name: '', key: 'sk-12345', password: '' }
    expect(await errorsOf({ name: 'Nora', password: 'hunter2' }, { current, use })).to.eql({
      name: 'Received "Nora"',
      password: 'This field is not valid',
      key: 'This field is not valid',
    })
  })

  it('is a protected value that a sorting schema would leave to another row', async () => {
    const rows = z.array(z.object({ id: z.number(), n: z.string() }))
    const schema = z.object({
      rows: rows.transform((all) => all.toSorted((a, b) => a.n.localeCompare(b.n))),
    })
    const use = [validate({ schema }), guard({ deny: ['rows.*.price'] })]
    const current = {
      rows: [
        { id: 1, n: 'a', price: 10 },
        { id: 2, n: 'b', price: 20 },
      ],
    }
    const renamed = (n) => ({ rows: [{ id: 1, n }, { id: 2 }] })
    expect(await errorsOf(renamed('z'), { current, use })).to.have.keys(
      'rows.0.price',
      'rows.1.price',
    )
    const { data } = await processSubmission(renamed('aa'), { current, use })
    expect(data.rows).to.eql([{ id: 1, n: 'aa', price: 10 }, current.rows[1]])
  })

  it('is what breaks a constraint, with the reason of its rule', async () => {
    const use = [
      constrain({ rules: { pin: (pin) => (/\D/.test(pin) ? 'Digits only' : undefined) } }),
    ]
    expect(await errorsOf({ pin: '12x' }, { use })).to.eql({ pin: 'Digits only' })
  })

  it('is a misspelt option or pattern, which would switch a check off', async () => {
    const error = await processSubmission({}, { uses: [] }).catch((error) => error)
    expect(error.message).to.match(/^processSubmission has no option "uses"/)
    expect(() => parseFormData({}, { type: {} })).to.throw('has no option "type"')
    expect(() => guard({ deny: [], denny: ['role'] })).to.throw('has no option "denny"')
    expect(() => validate({ rule: {} })).to.throw('has no option "rule"')
    for (const pattern of ['**.role', 'ro*']) {
      expect(() => guard({ deny: [pattern] })).to.throw('a * must be a whole segment')
    }
    expect(guard({ deny: ['["ro*"]'] }).locks('["ro*"]')).to.be.true
    expect(() => defineStage({ scope: 'rows.*' }, guard({ deny: ['price'] }))).to.throw(
      'no single path',
    )
  })
})
