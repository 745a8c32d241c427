import { readFileSync } from 'node:fs'
import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect } from 'chai'
import { FieldArray, Form, formular, useFieldArray, useFormData } from 'react-formular'
import { guard, validate } from 'react-formular/core'
import { ErrorMessage, NumberInput, TextInput } from 'react-formular/inputs'
import { configure, email, oneOf, required } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'
import sinon from 'sinon'
import { loadBlock } from '../support/run-examples.js'

const alerts = () => screen.queryAllByRole('alert').map(({ textContent }) => textContent)
const inputs = (label) => screen.getAllByLabelText<HTMLInputElement>(label)
const typeOver = (input, text) =>
  userEvent.type(input, text, { initialSelectionStart: 0, initialSelectionEnd: input.value.length })
const post = (body, current, use, options = {}) =>
  processSubmission<any>(body, {
    current,
    use,
    contentType: 'application/json',
    rowKeys: { members: 'id' },
    ...options,
  })

describe('the examples of the guides, as the manual prints them', () => {
  describe('protecting one row', () => {
    const message = 'The owner cannot be changed or removed'
    const member = { id: 'm', name: 'M', role: 'member' }
    const owner = { id: 'o', name: 'O', role: 'owner' }
    const team = { members: [member, owner] }
    let Members, protectOwner
    const send = (members) =>
      post({ members }, team, [protectOwner], { types: { 'members.*.role': 'string' } })

    before(async () => ({ Members, protectOwner } = await loadBlock('guards.md', 'protectOwner')))

    it("locks the owner's row and no other, wherever it stands", async () => {
      render(<Members team={team} />)
      const buttons = () => screen.getAllByText<HTMLButtonElement>('Remove')
      await typeOver(inputs('Role')[0], 'owner')
      expect(alerts()).to.eql([message])
      expect(inputs('Role').map(({ readOnly }) => readOnly)).to.eql([false, true])
      expect(buttons().map(({ disabled }) => disabled)).to.eql([false, true])
      await userEvent.click(buttons()[0])
      expect(inputs('Name').map(({ value, readOnly }) => [value, readOnly])).to.eql([['O', true]])
    })

    it('shows a refused removal at the list', async () => {
      let list
      const List = () => ((list = useFieldArray('members')), (<ErrorMessage field="members" />))
      render(
        <Form record={team} use={[protectOwner]}>
          <List />
        </Form>,
      )
      await act(() => list.remove(1))
      expect(alerts()).to.eql([message])
      expect((await send([member])).errors).to.eql({ members: message })
    })

    it('refuses every request that touches the owner', async () => {
      for (const members of [
        null,
        [member, null],
        [member, { ...owner, name: null }],
        [{ ...owner, name: 'X' }, member],
        [{ ...owner, name: 'X' }],
        [member, { ...owner, role: 'member' }],
        [member, owner, { name: 'X', role: 'owner' }],
        [member, owner, { name: 'X', role: ['owner'] }],
      ]) {
        expect((await send(members)).ok, JSON.stringify(members)).to.equal(false)
      }
    })

    it('lets a request move the owner, and edit, add or remove the others', async () => {
      for (const members of [
        [owner],
        [owner, { ...member, name: 'X' }],
        [{ name: 'X', role: 'admin' }, owner],
      ]) {
        expect((await send(members)).errors).to.eql({})
      }
    })

    it('asks only about the list for a move', async () => {
      const when = sinon.stub().returns(true)
      await post({ members: [owner, member] }, team, [guard({ when })])
      expect([...new Set(when.args.map(([{ path }]) => path))]).to.eql(['members'])
    })
  })

  describe('validating a computed value', () => {
    const message = 'The free plan has only 5 seats'
    async function open(plan, seats) {
      const { stages } = await loadBlock('form-logic.md', 'checkSeats')
      const onChange = sinon.spy()
      render(
        <Form record={{ plan, members: [{ seats }] }} use={stages} onChange={onChange}>
          <TextInput field="plan" label="Plan" />
          <ErrorMessage field="plan" />
          <NumberInput field="members.0.seats" label="Seats" />
          <NumberInput field="total" label="Total" />
          <ErrorMessage field="total" />
        </Form>,
      )
      return () => onChange.lastCall?.args[0]
    }

    it('reports too many seats at once', async () => {
      await open('free', 2)
      await typeOver(inputs('Seats')[0], '8')
      expect(alerts()).to.eql([message])
    })

    it('reports a smaller plan at once, and holds it until the seats fit', async () => {
      const data = await open('pro', 8)
      await userEvent.tripleClick(inputs('Plan')[0])
      await userEvent.paste('free')
      expect([alerts(), data()?.plan ?? 'pro']).to.eql([[message], 'pro'])
      await typeOver(inputs('Seats')[0], '5')
      expect([alerts(), data().plan]).to.eql([[], 'free'])
    })

    it('refuses too many seats on the server', async () => {
      const { stages } = await loadBlock('form-logic.md', 'checkSeats')
      const team = { plan: 'pro', members: [{ id: 1, seats: 8 }], total: 8 }
      const ok = async (body) => (await post(body, team, stages)).ok
      expect(await ok({ plan: 'free' })).to.equal(false)
      expect(await ok({ plan: 'free', members: [{ id: 1, seats: 5 }] })).to.equal(true)
    })
  })

  it('holds a repeated address until the other row changes', async () => {
    const { rules } = await loadBlock('validation.md', 'already in the team')
    const use = [validate({ rules })]
    const team = {
      members: [
        { id: 1, email: 'a' },
        { id: 2, email: 'b' },
      ],
    }
    const onChange = sinon.spy()
    render(
      <Form record={team} use={use} onChange={onChange}>
        <FieldArray field="members">
          <TextInput field="email" label="Email" />
          <ErrorMessage field="email" />
        </FieldArray>
      </Form>,
    )
    await typeOver(inputs('Email')[1], 'a')
    expect(alerts()).to.eql(['This address is already in the team'])
    await typeOver(inputs('Email')[0], 'c')
    expect(alerts()).to.eql([])
    expect(onChange.lastCall.args[0].members.map((row) => row.email)).to.eql(['c', 'a'])

    const { errors } = await post({ members: [{ id: 1 }, null, { email: 'a' }] }, team, use)
    expect(errors['members.2.email']).to.equal('This address is already in the team')
  })

  it('lower-cases the address of every edited or new row', async () => {
    const { lowerCaseEmails } = await loadBlock('stages.md', 'lowerCaseEmails')
    const body = {
      members: [
        { id: 1, email: 'B' },
        { email: 'C', name: 'N' },
      ],
    }
    const { data } = await post(body, { members: [{ id: 1, email: 'a' }] }, [lowerCaseEmails])
    expect(data.members).to.eql([
      { id: 1, email: 'b' },
      { email: 'c', name: 'N' },
    ])
  })

  it('enables Save at the first edit, and shows held text to every component', async () => {
    const { SaveChanges } = await loadBlock('form-logic.md', 'SaveChanges')
    const Preview = () => <output>{useFormData().email}</output>
    render(
      <Form record={{ email: '' }} use={[validate({ rules: { email: email() } })]}>
        <TextInput field="email" label="Email" />
        <Preview />
        <SaveChanges />
      </Form>,
    )
    expect(screen.getByText<HTMLButtonElement>('Save').disabled).to.equal(true)
    await userEvent.type(inputs('Email')[0], 'ada@')
    expect(screen.getByText<HTMLButtonElement>('Save').disabled).to.equal(false)
    expect(screen.getByRole('status').textContent).to.equal('ada@')
  })

  it('binds a typed select to its row', async () => {
    const { roles } = await loadBlock('types.md', 'RoleSelect')
    render(<Form initialData={{ members: [{ role: 'member' }] }}>{roles}</Form>)
    await userEvent.selectOptions(inputs('Role')[0], 'admin')
    expect(inputs('Role')[0]).to.include({ name: 'members.0.role', value: 'admin' })
  })

  it('lists all that formular returns', async () => {
    const page = readFileSync(new URL('../../docs/types.md', import.meta.url), 'utf8')
    const table = page.match(/^\| `formular<Data>\(\)` returns[^]*?\n\n/m)[0]
    expect([...table.matchAll(/`(\w+)`/g)].map(([, name]) => name)).to.have.members(
      Object.keys(formular()),
    )
  })

  it('needs types to refuse a list in a new row', async () => {
    const { check } = await loadBlock('server.md', "rowKeys: { lines: 'id' }")
    const current = { lines: [{ id: 1, product: 'Tea', qty: 1 }] }
    const use = [validate({ rules: { 'lines.*.product': [required(), oneOf(['Tea'])] } })]
    const body = { lines: [{ id: 1 }, { product: ['Tea'], qty: 1 }] }
    expect((await post(body, current, use)).ok).to.equal(true)
    expect((await check(Response.json(body), current, use)).errors).to.have.keys('lines.1.product')
  })

  it('replaces a fixed message that contains a hidden value', async () => {
    const use = [validate({ rules: { role: () => 'Ask the owner' } })]
    const { errors } = await post({}, { role: 'owner' }, use)
    expect(errors).to.eql({ role: 'This field is not valid' })
  })

  it('runs a rule with recheck once in a request, or twice if it is async and has a new value', async () => {
    async function countRuns(rule, body) {
      const name = configure(rule, { recheck: true })
      await post(body, { name: 'a' }, [validate({ rules: { name } })])
      return rule.callCount
    }
    expect(await countRuns(sinon.stub(), { name: 'b' })).to.equal(1)
    expect(await countRuns(sinon.stub().resolves(), {})).to.equal(1)
    expect(await countRuns(sinon.stub().resolves(), { name: 'b' })).to.equal(2)
  })

  it('keeps the last record and its edits when record becomes undefined', async () => {
    const form = (record) => (
      <Form record={record}>
        <TextInput field="a" label="Text" />
        <TextInput field="b" label="Text" />
      </Form>
    )
    const { rerender } = render(form({ id: 1, a: 'a', b: 'b' }))
    await userEvent.type(inputs('Text')[0], '!')
    rerender(form(undefined))
    expect(inputs('Text').map(({ value }) => value)).to.eql(['a!', 'b'])
  })
})
