import { readFileSync } from 'node:fs'
import { render, screen, waitFor } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import sinon from 'sinon'
import { filesOf, findExamples } from '../../scripts/markdown.js'

/** Runs the blocks that name their file, and returns all that they export. */
async function loadExample() {
  const page = readFileSync(new URL('../../docs/loading-and-saving.md', import.meta.url), 'utf8')
  const modules = {}
  const exported: any = {}
  for (const [file, source] of filesOf(findExamples(page))) {
    const { code } = transformSync(source, { loader: 'tsx', format: 'cjs', jsx: 'automatic' })
    for (const [, name] of code.matchAll(/require\("(.+?)"\)/g))
      modules[name] ??= await import(name)
    const module = { exports: {} }
    new Function('module', 'require', code)(module, (name) => modules[name])
    modules[`./${file.replace(/\.tsx?$/, '')}`] = module.exports
    Object.assign(exported, module.exports)
  }
  return exported
}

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
    render(<OrderPage id={1} />)
    await screen.findByDisplayValue('Beans')
  }

  async function save() {
    await press('Save')
    await waitFor(() => expect(screen.getByText('Save').ariaDisabled).not.to.equal('true'))
  }

  beforeEach(async () => ({ OrderPage, orders, patchOrder } = await loadExample()))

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
    expect(JSON.parse(body)).to.eql({ customer: 'Harbour Cafés' })
    expect(products()).to.eql(['Beans'])
  })

  it('refuses an order with no lines', async () => {
    await open()
    await press('Remove')
    await save()
    expect(screen.getByRole('alert').textContent).to.equal('Add at least one line')
    expect(products()).to.eql(['Beans'])
  })

  it('refuses a hand-made request that breaks a rule or sets an id', async () => {
    const refusals = [
      ['lines.0.qty', { lines: [{ id: 'a', qty: 1000 }] }],
      ['lines.0.id', { lines: [{ id: 'b', product: 'Tea', qty: 1 }] }],
      ['id', { id: 2 }],
    ] as const
    for (const [path, body] of refusals) {
      const response = await patch(JSON.stringify(body))
      expect(response.status).to.equal(422)
      expect((await response.json()).errors).to.have.property(path)
    }
  })
})
