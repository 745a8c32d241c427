import { expect } from 'chai'
import { guard } from 'react-formular/core'
import { processSubmission } from 'react-formular/server'
import sinon from 'sinon'
import { formWith, rowsAt } from './kit.js'

describe("a guard's message", () => {
  const when = ({ path, to }) => path !== 'qty' || to <= 10
  const typed = { source: 'input' } as const

  it('holds a typed value with the message, and refuses the submit', async () => {
    const onBlock = sinon.spy()
    const { form } = formWith({ qty: 1 }, guard({ when, message: 'At most 10', onBlock }))
    expect(await form.update('qty', 15, typed)).to.equal('failed')
    expect(await form.submit()).to.eql({ ok: false, errors: { qty: 'At most 10' } })
    await form.update('qty', 5, typed)
    expect([(await form.submit()).data, onBlock.called]).to.eql([{ qty: 5 }, false])
  })

  it('can be a function of the edit, also after an async when', async () => {
    const message = ({ from, to }) => `Not ${from} to ${to}`
    const { form } = formWith({ qty: 1 }, guard({ when: async (edit) => when(edit), message }))
    await form.update('qty', 15, typed)
    expect(form.errors).to.eql({ qty: 'Not 1 to 15' })
  })

  it('explains a refused removal at the list, and not at the row that would move up', async () => {
    const stage = guard({ when: ({ from }) => from !== 'owner', message: 'Keep the owner' })
    const current = { members: ['owner', 'admin'].map((role, id) => ({ id, role })) }
    const { form } = formWith(current, stage)
    expect(await rowsAt(form, 'members').remove(0)).to.equal('blocked')
    expect(form.errors).to.eql({ members: 'Keep the owner' })
    for (const members of [[], current.members.slice(1)]) {
      const { errors } = await processSubmission({ members }, { current, use: [stage] })
      expect(errors).to.eql({ members: 'Keep the owner' })
    }
  })

  it('leaves a denied path, a row operation and a change from code blocked', async () => {
    const stage = guard({ deny: ['role'], when: () => false, message: 'No' })
    const { form } = formWith({ qty: 1, role: 'a', rows: [{}] }, stage)
    expect([
      await form.update('role', 'b', typed),
      await rowsAt(form, 'rows').remove(0),
      await form.update('qty', 2),
    ]).to.eql(['blocked', 'blocked', 'blocked'])
    expect(form.errors).to.eql({ rows: 'No', qty: 'No' })
    expect((await form.submit()).ok).to.equal(true)
  })

  it('is the error on the server', async () => {
    const use = [guard({ when, message: 'At most 10' })]
    const { ok, errors } = await processSubmission({ qty: 15 }, { current: { qty: 1 }, use })
    expect([ok, errors]).to.eql([false, { qty: 'At most 10' }])
  })

  it('must be a text or a function', () => {
    expect(() => guard({ when, message: 1 as any })).to.throw('must be a text or a function')
  })
})
