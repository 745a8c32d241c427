import { expect } from 'chai'
import { createForm, guard, validate } from 'react-formular/core'
import { processSubmission } from 'react-formular/server'
import { z } from 'zod'
import { errorsOf } from './kit.js'

const name = z.string().trim()

describe('a schema that alters a protected value which nobody changed', () => {
  const guards = {
    deny: { deny: ['kept'] },
    allow: { allow: ['name'] },
    when: { when: ({ path }) => path === 'name' },
    'when with a message': { when: ({ path }) => path === 'name', message: 'No' },
    'an async when': { when: async ({ path }) => path === 'name' },
  }
  for (const [what, stored, kept] of [
    ['trims it', { kept: ' a ' }, z.string().trim()],
    ['makes a number of it', { kept: '7' }, z.coerce.number()],
    ['makes a date of it', { kept: '2024-03-10' }, z.coerce.date()],
    ['trims a part of it', { kept: { a: [' b'] } }, z.object({ a: z.array(z.string().trim()) })],
    ['gives it a default', {}, z.string().default('user')],
  ]) {
    for (const [kind, options] of Object.entries(guards)) {
      it(`submits the stored value if it ${what}, beneath ${kind}`, async () => {
        const use = [validate({ schema: z.object({ name, kept }) }), guard(options)]
        const current = { name: 'Ada', ...stored }
        const expected = { ...current, name: 'Bo' }
        const result = await processSubmission({ ...current, name: ' Bo ' }, { current, use })
        expect(result.data).to.deep.equal(expected)
        const form = createForm({ initialData: current, use })
        await form.update('name', ' Bo ')
        expect((await form.submit()).data).to.deep.equal(expected)
      })
    }
  }

  it('submits a locked text that the schema splits into a list', async () => {
    const schema = z.object({ tags: z.string().transform((text) => text.split(',')) })
    const options = { current: { tags: 'a,b' }, use: [validate({ schema }), guard({ allow: [] })] }
    expect((await processSubmission({}, options)).data).to.deep.equal({ tags: 'a,b' })
  })

  it('does not take a converted column for a sorted one', async () => {
    const row = z.object({ id: z.number(), price: z.number().transform((euros) => euros * 100) })
    const use = [
      validate({ schema: z.object({ rows: z.array(row) }) }),
      guard({ deny: ['rows.*.price'] }),
    ]
    const current = {
      rows: [
        { id: 1, price: 1 },
        { id: 2, price: 100 },
      ],
    }
    expect((await processSubmission({}, { current, use })).data).to.deep.equal(current)
  })

  it('still refuses a sender who changes it, even to what the schema would make of it', async () => {
    const use = [validate({ schema: z.object({ role: name }) }), guard({ deny: ['role'] })]
    expect(await errorsOf({ role: 'a' }, { current: { role: ' a' }, use })).to.have.keys('role')
  })

  it('still lets when judge what the schema makes of an edited value', async () => {
    const schema = z.object({ off: z.number().transform((off) => off * 2) })
    const options = {
      current: { off: 0 },
      use: [validate({ schema }), guard({ when: ({ to }) => to <= 20 })],
    }
    expect((await processSubmission({ off: 10 }, options)).data).to.deep.equal({ off: 20 })
    expect(await errorsOf({ off: 15 }, options)).to.have.keys('off')
  })
})
