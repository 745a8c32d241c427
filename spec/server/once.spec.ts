import { expect } from 'chai'
import sinon from 'sinon'
import { z } from 'zod'
import { compute, createForm, transform, validate } from 'react-formular/core'
import { processSubmission } from 'react-formular/server'

const current = { name: 'Ada', city: 'Oslo' }
const notEmpty = () => sinon.spy((value) => (value ? undefined : 'Fill it in'))

describe('the work of one request', () => {
  it('runs each rule once, for an edited field as for the others', async () => {
    const rules = { name: notEmpty(), city: notEmpty() }
    const { data } = await processSubmission(
      { name: 'Bo' },
      { current, use: [validate({ rules })] },
    )
    expect(data).to.eql({ name: 'Bo', city: 'Oslo' })
    expect([rules.name.callCount, rules.city.callCount]).to.eql([1, 1])
  })

  it('runs a schema once, and still hands over its output', async () => {
    const schema = z.object({ name: z.string().trim(), city: z.string() })
    const run = sinon.spy(schema['~standard'].validate)
    const use = [validate({ schema: { '~standard': { validate: run } } })]
    const { data } = await processSubmission({ name: ' Bo ' }, { current, use })
    expect(data).to.eql({ name: 'Bo', city: 'Oslo' })
    expect(run.callCount).to.equal(1)
  })

  for (const [kind, check] of Object.entries({
    rule: { rules: { name: notEmpty() } },
    schema: { schema: z.object({ name: z.string().min(1, 'Fill it in') }) },
  })) {
    it(`asks a ${kind} again about a value that a later stage has altered`, async () => {
      const use = [validate(check), transform({ map: ({ name }) => ({ name: name.trim() }) })]
      const { errors } = await processSubmission({ name: ' ' }, { current, use })
      expect(errors).to.eql({ name: 'Fill it in' })
    })
  }

  it('asks a rule again whose other field was computed after it ran', async () => {
    const use = [
      validate({
        rules: { paid: (paid, { get }) => (paid > get('total') ? 'Too much' : undefined) },
      }),
      compute({ values: { total: ({ get }) => get('qty') * 10 } }),
    ]
    const post = (body) => processSubmission(body, { current: { qty: 5, paid: 0 }, use })
    expect((await post({ qty: 1, paid: 40 })).errors).to.eql({ paid: 'Too much' })
    expect((await post({ qty: 9, paid: 80 })).data).to.eql({ qty: 9, paid: 80, total: 90 })
  })

  it('remembers nothing for the next request', async () => {
    let isTaken = false
    const use = [validate({ rules: { name: () => (isTaken ? 'Taken' : undefined) } })]
    expect((await processSubmission({ name: 'Bo' }, { current, use })).ok).to.equal(true)
    isTaken = true
    expect((await processSubmission({ name: 'Bo' }, { current, use })).ok).to.equal(false)
  })

  it('leaves a page to run its rules again at submit, as they may depend on anything', async () => {
    let isLate = false
    const use = [validate({ rules: { name: () => (isLate ? 'Too late' : undefined) } })]
    const form = createForm({ initialData: current, use })
    await form.update('name', 'Bo')
    isLate = true
    expect((await form.submit()).errors).to.eql({ name: 'Too late' })
  })
})
