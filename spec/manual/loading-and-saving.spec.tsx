import { render, screen, waitFor } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect } from 'chai'
import sinon from 'sinon'
import { loadFiles } from '../support/run-examples.js'

describe('the order screen and its endpoint, as the manual prints them', () => {
  let OrderPage, orders, patchOrder

  const patch = (body) =>
    patchOrder(1, new Request('http://localhost/orders/1', { method: 'PATCH', body }))
  const press = (name, index = 0) => userEvent.click(screen.getAllByRole('button', { name })[index])
  const products = () => orders.get(1).lines.map(({ product }) => product)

  async function open() {
    sinon
      .stub(globalThis, 'fetch')
      .callsFake(async (_url, init) => (init ? patch(init.body) : Response.json(orders.get(1))))
    const view = render(<OrderPage id={1} />)
    await screen.findByDisplayValue('Beans')
    return view
  }

  const saveElsewhere = async (edits) =>
    expect((await patch(JSON.stringify({ ...edits, version: orders.get(1).version }))).ok).to.equal(
      true,
    )
  const shown = () =>
    screen.queryAllByLabelText<HTMLInputElement>('Product').map(({ value }) => value)

  async function save() {
    await press('Save')
    await waitFor(() => expect(screen.getByText('Save').ariaDisabled).not.to.equal('true'))
  }

  beforeEach(
    async () => ({ OrderPage, orders, patchOrder } = await loadFiles('loading-and-saving.md')),
  )

  it('saves a new line, which keeps its id through the next save', async () => {
    await open()
    await press('Add a line')
    await userEvent.type(screen.getAllByLabelText('Product')[1], 'Milk')
    await save()
    expect([products(), orders.get(1).items]).to.eql([['Beans', 'Milk'], 3])
    const { id } = orders.get(1).lines[1]
    expect(id).to.be.a('string')

    await press('Remove', 0)
    await save()
    expect(orders.get(1).lines).to.eql([{ id, product: 'Milk', qty: 1 }])
    expect(screen.queryAllByRole('alert')).to.eql([])
  })

  it('sends only what has changed', async () => {
    await open()
    await userEvent.type(screen.getByLabelText('Customer'), 's')
    await save()
    const [, { body }] = (fetch as sinon.SinonStub).lastCall.args
    expect(JSON.parse(body)).to.eql({ customer: 'Harbour Cafés', version: 1 })
    expect(products()).to.eql(['Beans'])
  })

  it('refuses an order with no lines', async () => {
    await open()
    await press('Remove')
    await save()
    expect(screen.getAllByRole('alert')[0].textContent).to.equal('Add at least one line')
    expect(products()).to.eql(['Beans'])
  })

  it('neither shows nor saves the last order while the next one loads', async () => {
    const { rerender } = await open()
    ;(fetch as sinon.SinonStub).callsFake(() => new Promise(() => {}))
    rerender(<OrderPage id={2} />)
    expect(shown()).to.eql([])
    expect(screen.getByText<HTMLButtonElement>('Save').disabled).to.equal(true)
  })

  it('keeps a line that someone else has added since the page loaded', async () => {
    await open()
    await userEvent.type(screen.getByLabelText('Customer'), 's')
    await save()
    await saveElsewhere({ lines: [{ id: 'a' }, { product: 'Milk', qty: 1 }] })
    await userEvent.type(screen.getByLabelText('Product'), '!')
    await save()
    expect(screen.getByRole('alert').textContent).to.contain('Someone else has saved')
    expect([shown(), products()]).to.eql([
      ['Beans!', 'Milk'],
      ['Beans', 'Milk'],
    ])
    await save()
    expect(products()).to.eql(['Beans!', 'Milk'])
  })

  it('stores only one of two saves of the same version', async () => {
    const answers = await Promise.all(
      ['A', 'B'].map((customer) => patch(JSON.stringify({ customer, version: 1 }))),
    )
    expect(answers.map(({ status }) => status)).to.have.members([200, 409])
  })

  it('shows a field that both have changed as a conflict', async () => {
    await open()
    await saveElsewhere({ customer: 'Hill Hotel' })
    await userEvent.type(screen.getByLabelText('Customer'), 's')
    await save()
    screen.getByText('Someone else changed this to Hill Hotel.')
    screen.getByDisplayValue('Harbour Cafés')
    await press('Take theirs')
    screen.getByDisplayValue('Hill Hotel')
  })

  describe('when someone else has removed an edited line', () => {
    beforeEach(async () => {
      await open()
      await saveElsewhere({ lines: [{ product: 'Milk', qty: 1 }] })
      await userEvent.type(screen.getByLabelText('Product'), '!')
      await userEvent.type(screen.getByLabelText('Customer'), 's')
      await save()
      screen.getByText('Someone else removed this.')
    })

    it('saves it as a new line after "Keep mine"', async () => {
      await press('Keep mine')
      expect(screen.queryByText('Keep mine')).to.equal(null)
      await save()
      expect(products()).to.have.members(['Beans!', 'Milk'])
      expect(shown()).to.eql(products())
      const ids = orders.get(1).lines.map(({ id }) => id)
      expect(ids).not.to.include('a')

      await userEvent.type(screen.getByDisplayValue('Beans!'), '!')
      await save()
      expect(products()).to.have.members(['Beans!!', 'Milk'])
      expect(orders.get(1).lines.map(({ id }) => id)).to.eql(ids)
      expect(screen.queryAllByRole('alert')).to.eql([])
    })

    it('drops it, and no other edit, after "Take theirs"', async () => {
      await press('Take theirs')
      expect(shown()).to.eql(['Milk'])
      await save()
      expect([products(), orders.get(1).customer]).to.eql([['Milk'], 'Harbour Cafés'])
    })
  })

  it('shows an error that has no input', async () => {
    await open()
    ;(fetch as sinon.SinonStub).resolves(
      Response.json({ errors: { 'lines.0.id': 'No such line' } }, { status: 422 }),
    )
    await save()
    expect(screen.getByRole('alert').textContent).to.equal('No such line')
  })

  it('refuses a hand-made request that breaks a rule, has a wrong type or sets an id', async () => {
    const refusals = [
      ['lines.0.qty', { lines: [{ id: 'a', qty: 1000 }] }],
      ['lines.0.product', { lines: [{ product: ['Tea'], qty: 1 }] }],
      ['lines.0.product', { lines: [{ product: { x: 1 }, qty: 1 }] }],
      ['lines.0.qty', { lines: [{ product: 'Tea', qty: [1] }] }],
      ['lines.0.product', { lines: [null] }],
      ['id', { id: 2 }],
    ] as const
    for (const [path, body] of refusals) {
      const response = await patch(JSON.stringify({ ...body, version: 1 }))
      expect(response.status).to.equal(422)
      expect((await response.json()).errors).to.have.property(path)
    }
  })
})
