import { type } from 'arktype'
import { expect } from 'chai'
import sinon from 'sinon'
import * as v from 'valibot'
import { z } from 'zod'
import { guard, validate } from 'react-formular/core'
import { filled, finish, formWith, nameCheck, rowsAt, sleep } from './kit.js'

const isFree = (name) => sleep(100, name !== 'taken')

const libraries = {
  Zod: {
    plain: z.object({ name: z.string().min(2), rows: z.array(z.object({ qty: z.number() })) }),
    converting: z.object({ name: z.string().trim(), age: z.coerce.number() }),
    crossing: z
      .object({ from: z.number(), to: z.number() })
      .refine(({ from, to }) => from < to, { path: ['to'] }),
    async: z.object({ name: z.string().refine(isFree, 'Taken'), city: z.string().min(2) }),
  },
  Valibot: {
    plain: v.object({
      name: v.pipe(v.string(), v.minLength(2)),
      rows: v.array(v.object({ qty: v.number() })),
    }),
    converting: v.object({
      name: v.pipe(v.string(), v.trim()),
      age: v.pipe(v.string(), v.transform(Number)),
    }),
    crossing: v.pipe(
      v.object({ from: v.number(), to: v.number() }),
      v.forward(
        v.check(({ from, to }) => from < to),
        ['to'],
      ),
    ),
    async: v.objectAsync({
      name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')),
      city: v.pipe(v.string(), v.minLength(2)),
    }),
  },
  ArkType: {
    plain: type({ name: 'string >= 2', rows: type({ qty: 'number' }).array() }),
    converting: type({ name: 'string.trim', age: 'string.numeric.parse', '+': 'delete' }),
    crossing: type({ from: 'number', to: 'number' }).narrow(
      ({ from, to }, context) => from < to || context.reject({ path: ['to'], expected: 'later' }),
    ),
    async: undefined,
  },
}

for (const [library, schemas] of Object.entries(libraries)) {
  describe(`validate with a schema of ${library}`, () => {
    it('holds the edited field inside the event, and hides the others until submit', async () => {
      const data = { name: 'Ada', rows: [{ qty: 1 }, { qty: 'x' }] }
      const { form } = formWith(data, validate({ schema: schemas.plain, labels: { name: 'Name' } }))
      form.update('name', 'A')
      expect([form.data.name, Object.keys(form.errors)]).to.eql(['Ada', ['name']])
      expect(form.issues('name')[0]).to.include({ code: 'schema', label: 'Name', value: 'A' })
      expect(form.issues('name')[0].params.kind).to.match(/small|length/i)
      form.update('name', 'Al')
      expect([form.data.name, form.errors]).to.eql(['Al', {}])
      expect((await form.submit()).errors).to.have.keys('rows.1.qty')
    })

    it('lets a row be added, and moves an error with its row', () => {
      const { form } = formWith({ name: 'Ada', rows: [] }, validate({ schema: schemas.plain }))
      const rows = rowsAt(form, 'rows')
      rows.push({ qty: 1 }, {})
      expect([form.data.rows.length, form.errors]).to.eql([2, {}])
      form.update('rows.0.qty', 'x')
      rows.swap(0, 1)
      expect(form.data.rows).to.eql([{}, { qty: 1 }])
      expect(form.errors).to.have.keys('rows.1.qty')
    })

    it('gives its output to onSubmit, and leaves the text as it is', async () => {
      const { form, onSubmit } = formWith({ extra: 1 }, validate({ schema: schemas.converting }))
      form.update({ name: ' Ada ', age: '36' })
      await form.submit()
      expect(onSubmit.firstCall.args[0]).to.eql({ name: 'Ada', age: 36 })
      expect(form.data).to.eql({ name: ' Ada ', age: '36', extra: 1 })
    })

    it('follows a refinement across fields in both directions', () => {
      const { form, onChange } = formWith(
        { from: 9, to: 10 },
        validate({ schema: schemas.crossing }),
      )
      form.update('to', 3)
      expect([form.data.to, Object.keys(form.errors)]).to.eql([10, ['to']])
      form.update('from', 1)
      expect([form.data, form.errors, onChange.callCount]).to.eql([{ from: 1, to: 3 }, {}, 1])
      form.update('from', 5)
      expect([form.data.from, Object.keys(form.errors)]).to.eql([5, ['to']])
    })

    it("keeps a rule's error beside its own, while other fields change", () => {
      const stage = validate({
        schema: schemas.plain,
        rules: { name: (x) => (x[1] ? null : 'Rule') },
      })
      const { form } = formWith({ name: 'Ada', rows: [{ qty: 1 }] }, stage)
      form.update('name', 'A')
      form.update('rows.0.qty', 2)
      expect(form.issues('name').map(({ code }) => code)).to.eql(['custom', 'schema'])
      expect(form.data).to.eql({ name: 'Ada', rows: [{ qty: 2 }] })
    })

    describe('beneath a guard', () => {
      const data = { name: ' Ada ', age: '36', role: 'user', extra: 1 }
      const submitted = (options) =>
        formWith(data, validate({ schema: schemas.converting }), guard(options)).form.submit()

      it('cannot strip a protected value', async () => {
        const output = { name: 'Ada', age: 36, role: 'user' }
        expect((await submitted({ deny: ['role'] })).data).to.eql(output)
        expect((await submitted({ allow: ['name', 'age', 'extra'] })).data).to.eql(output)
        expect((await submitted({ when: async ({ path }) => path !== 'role' })).data).to.eql(output)
      })

      it('cannot convert a protected value, which is submitted as it is stored', async () => {
        expect((await submitted({ deny: ['age'] })).data).to.eql({ name: 'Ada', age: '36' })
      })

      it('may convert it when the guard comes first', async () => {
        const { form } = formWith(
          data,
          guard({ deny: ['age'] }),
          validate({ schema: schemas.converting }),
        )
        expect((await form.submit()).data).to.eql({ name: 'Ada', age: 36 })
      })
    })

    if (!schemas.async) return
    describe('that is async', () => {
      beforeEach(() => sinon.useFakeTimers())
      const start = () => formWith({ name: 'ada', city: '' }, validate({ schema: schemas.async }))

      it('judges the newest text only', async () => {
        const { form } = start()
        form.update('name', 'taken')
        expect(await finish(form.update('name', 'bob'))).to.equal('committed')
        expect([form.data.name, form.errors]).to.eql(['bob', {}])
      })

      it('never shows the error of an old value on a field that is being checked', async () => {
        const { form } = start()
        const seen = new Set()
        form.subscribe(() => Object.keys(form.errors).forEach((path) => seen.add(path)))
        form.update('name', 'bob')
        await sinon.clock.tickAsync(50)
        await finish(form.update('city', 'Oslo'))
        expect([form.data, [...seen]]).to.eql([{ name: 'bob', city: 'Oslo' }, []])
      })

      it('makes a submit wait', async () => {
        const { form } = start()
        form.update({ name: 'taken', city: 'Oslo' })
        expect((await finish(form.submit())).errors).to.eql({ name: 'Taken' })
      })
    })
  })
}

describe('validate with a schema', () => {
  const schema = z.object({ name: z.string().min(2), city: z.string() })
  beforeEach(() => sinon.useFakeTimers())

  it('starts no async rule for a value that the schema refuses', () => {
    const { rule, asked } = nameCheck()
    const { form } = formWith({ city: '' }, validate({ schema, rules: { name: rule } }))
    form.update('name', 'a')
    expect([Object.keys(form.errors), asked.called]).to.eql([['name'], false])
  })

  it('runs the async rule before it releases what the schema held', async () => {
    const onValidate = ({ city }) => ({ name: city ? null : 'City first' })
    const { form } = formWith({}, validate({ onValidate, rules: { name: nameCheck().rule } }))
    form.update('name', 'taken')
    await finish(form.update('city', 'Oslo'))
    expect([form.data, form.errors]).to.eql([{ city: 'Oslo' }, { name: 'Taken' }])
  })

  it('leaves a field alone while its async rule is at work', async () => {
    const stage = validate({ schema, rules: { name: nameCheck().rule, city: filled } })
    const { form } = formWith({ name: '', city: '' }, stage)
    const outcome = form.update('name', 'ada')
    form.update('city', 'Oslo')
    expect(form.errors).to.eql({})
    await finish(outcome)
    expect([form.data, form.errors]).to.eql([{ name: 'ada', city: 'Oslo' }, {}])
  })

  it('does not commit two overlapping edits that are valid only apart', async () => {
    const onValidate = ({ from, to }) => sleep(100, { to: from < to ? null : 'Too early' })
    const { form } = formWith({ from: 1, to: 9 }, validate({ onValidate }))
    form.update('from', 6)
    await finish(form.update('to', 4))
    expect([form.data, form.errors]).to.eql([{ from: 6, to: 9 }, { to: 'Too early' }])
  })

  it('records an issue with no path as an error of the form', async () => {
    const { form } = formWith({}, validate({ schema: z.object({}).refine(() => false, 'No') }))
    expect((await form.submit()).errors).to.eql({ '': 'No' })
  })

  it('finds a key with a dot in it', () => {
    const { form } = formWith({}, validate({ schema: z.record(z.string(), z.number()) }))
    form.update('["a.b"]', 'x')
    expect([form.data, Object.keys(form.errors)]).to.eql([{}, ['["a.b"]']])
  })

  it('passes an output with defaults, dates and fewer rows', async () => {
    const schema = z.object({
      day: z.coerce.date(),
      size: z.string().default('M'),
      rows: z.array(z.object({ n: z.number() })).transform((rows) => rows.filter(({ n }) => n)),
    })
    const { form } = formWith(
      { day: '2024-03-10', rows: [{ n: 0 }, { n: 1 }] },
      validate({ schema }),
    )
    const output = { day: new Date('2024-03-10'), size: 'M', rows: [{ n: 1 }] }
    expect((await form.submit()).data).to.eql(output)
  })

  it('keeps a protected cell that it strips from every row', async () => {
    const schema = z.object({ rows: z.array(z.object({ name: z.string() })) })
    const rows = [{ name: 'a', price: 1, note: '' }]
    const { form } = formWith({ rows }, validate({ schema }), guard({ deny: ['rows.*.price'] }))
    expect((await form.submit()).data).to.eql({ rows: [{ name: 'a', price: 1 }] })
  })
})
