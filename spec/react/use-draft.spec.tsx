import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { expect } from 'chai'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import sinon from 'sinon'
import { createForm, FieldArray, Guard, Middleware, Scope, Transform } from 'react-formular'
import { useDraft, Validator, withFormField } from 'react-formular'
import { draftOf, memoryStorage } from '../core/drafts/storage.js'
import { alerts, box, enter, Form, Input, Message, submit, tick, type } from './kit.js'

describe('useDraft', () => {
  let clock, storage, errors, state, list
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    storage = memoryStorage()
    errors = []
  })

  function Page({ form, children, id = 'k', ...options }) {
    state = useDraft(form, { key: id, storage, ...options })
    return (
      <Form form={form} onError={(error: Error) => errors.push(error.message)}>
        {children}
      </Form>
    )
  }

  /** Opens the page anew, as a reload does. */
  async function open(initialData, children, options = {}, early = undefined) {
    cleanup()
    const form = createForm({ initialData })
    const page = (inside, more = {}) => (
      <StrictMode>
        <Page form={form} {...options} {...more}>
          {inside}
        </Page>
      </StrictMode>
    )
    const { rerender } = render(page(children))
    early?.()
    await tick(clock)
    return { form, show: (inside, more = {}) => (rerender(page(inside, more)), tick(clock)) }
  }

  const rowsOf = (cells) => (
    <FieldArray field="rows">
      {(it) =>
        (list = it).rows.map((row) => (
          <Scope key={row.key} field={row.field}>
            {cells}
          </Scope>
        ))
      }
    </FieldArray>
  )
  const noBang = (text) => (text?.includes('!') ? 'No' : undefined)

  it('restores through the stages, once, and is cleared by a submit', async () => {
    const seen = []
    const spy = (data, update, _, { source }) => (seen.push([source, data]), update(data))
    const fields = (
      <Middleware use={spy}>
        <Input field="name" />
      </Middleware>
    )
    await open({ name: '' }, fields)
    expect(state.restored).to.equal(false)
    type('name', 'Ada')
    seen.length = 0
    await open({ name: '' }, fields)
    expect([box('name').value, state.restored]).to.eql(['Ada', true])
    expect(seen).to.eql([['history', { name: 'Ada' }]])
    await submit()
    await tick(clock, 1000)
    expect([storage.items, state.restored]).to.eql([{}, false])
  })

  it('brings back dates as dates, and removed keys as removed', async () => {
    const fields = ['due', 'nick'].map((field) => (
      <Input key={field} field={field} format={String} />
    ))
    storage.items.k = draftOf({
      due: { $date: '2031-03-10T00:00:00.000Z' },
      nick: { $remove: true },
    })
    const { form } = await open({ nick: 'A' }, fields)
    expect(form.data).to.eql({ due: new Date('2031-03-10') })
  })

  it('brings back held and unparsed text on show, and uncommitted', async () => {
    const parse = (text) => {
      if (Number.isNaN(+text)) throw new Error('Not a number')
      return +text
    }
    const fields = (
      <Validator rules={{ name: noBang }}>
        <Input field="name" />
        <Input field="qty" parse={parse} />
        <Message field="name" />
        <Message field="qty" />
      </Validator>
    )
    await open({ name: '', qty: 1 }, fields)
    enter('name', 'A!')
    enter('qty', '7,4x')
    await open({ name: '', qty: 1 }, fields)
    const { form } = await open({ name: '', qty: 1 }, fields)
    expect([box('name').value, box('qty').value]).to.eql(['A!', '7,4x'])
    expect([form.data, alerts()]).to.eql([{ name: '', qty: 1 }, ['No', 'Not a number']])
  })

  it('restores the rest when a guard blocks one value, and says which', async () => {
    storage.items.k = draftOf({ role: 'admin', name: 'Ada' })
    const { form } = await open(
      { role: 'user', name: '' },
      <Guard deny={['role']}>
        <Input field="role" />
        <Input field="name" />
      </Guard>,
    )
    expect(form.data).to.eql({ role: 'user', name: 'Ada' })
    expect(errors).to.eql(['The draft "k" has a value that the form refused: "role".'])
  })

  it('restores a field that the return of another clears', async () => {
    storage.items.k = draftOf({ city: 'Lund', country: 'SE' })
    const { form } = await open(
      { country: 'NO', city: 'Oslo' },
      <Transform fields={['country']} map={(data) => ({ ...data, city: '' })}>
        <Input field="country" />
        <Input field="city" />
      </Transform>,
    )
    expect(form.data).to.eql({ country: 'SE', city: 'Lund' })
  })

  it('has a protected field computed again, with no complaint', async () => {
    storage.items.k = draftOf({ total: 15, qty: 3 })
    const { form } = await open(
      { qty: 1, total: 5 },
      <Transform fields={['qty']} map={({ qty }) => ({ qty, total: qty * 5 })}>
        <Guard deny={['total']}>
          <Input field="qty" />
          <Input field="total" />
        </Guard>
      </Transform>,
    )
    expect([form.data, errors]).to.eql([{ qty: 3, total: 15 }, []])
  })

  it('restores rows, with held text in a new one still held', async () => {
    const fields = rowsOf(
      <Validator rules={{ name: noBang }}>
        <Input field="name" />
      </Validator>,
    )
    const initial = { rows: [{ id: 1, name: 'a' }] }
    await open(initial, fields)
    act(() => void list.insert(0, { id: 2, name: '' }))
    enter('rows.0.name', 'b!')
    const { form } = await open(initial, fields)
    expect(form.data.rows).to.eql([{ id: 2, name: '' }, ...initial.rows])
    expect([box('rows.0.name').value, form.errors]).to.eql(['b!', { 'rows.0.name': 'No' }])
  })

  it('never stores a password, in a row either, and leaves a loaded one in its row', async () => {
    const fields = [
      <Input key="p" field="pin" type="password" />,
      <div key="r">{rowsOf(<Input field="token" secret />)}</div>,
    ]
    const initial = { pin: '', rows: [{ id: 1, token: 'loaded' }] }
    await open(initial, fields)
    type('pin', 'hunter2')
    act(() => void list.insert(0, { id: 2, token: 'pushed' }))
    await tick(clock, 300)
    expect(storage.values()).to.eql({ rows: [{ id: 2 }, { id: 1 }] })
    const { form } = await open(initial, fields)
    expect(form.data).to.eql({ pin: '', rows: [{ id: 2 }, { id: 1, token: 'loaded' }] })
  })

  it('sends the cells of a stored list through the stages in their rows', async () => {
    for (const rows of [[{ id: 1, q: 1 }], [{ q: 1 }]]) {
      cleanup()
      storage.items.k = draftOf({ rows: [{ ...rows[0], q: 100 }, { id: 2 }] })
      errors.length = 0
      const { form } = await open(
        { rows },
        rowsOf(
          <Guard deny={['q']}>
            <Input field="q" />
          </Guard>,
        ),
      )
      expect(form.data.rows).to.eql([...rows, { id: 2 }])
      expect(errors).to.eql(['The draft "k" has a value that the form refused: "rows.0.q".'])
    }
  })

  it('leaves a loaded password in a row that was edited', async () => {
    const fields = rowsOf([
      <Input key="n" field="n" />,
      <Input key="p" field="pw" type="password" />,
    ])
    const initial = { rows: [{ id: 1, n: 'a', pw: 'loaded' }] }
    await open(initial, fields)
    act(() => void list.push({ id: 2 }))
    enter('rows.0.n', 'ax')
    const { form } = await open(initial, fields)
    expect(form.data.rows).to.eql([{ id: 1, n: 'ax', pw: 'loaded' }, { id: 2 }])
  })

  describe('with an edit of a row that has an id', () => {
    const fields = rowsOf(<Input field="n" />)
    const record = (...ids) => ({ rows: ids.map((id) => ({ id, n: '' })) })
    beforeEach(async () => {
      await open(record(1, 2), fields)
      enter('rows.1.n', 'mine')
    })

    it('follows the row to its new place, reload after reload', async () => {
      await open(record(2, 3), fields)
      const { form } = await open(record(2, 3), fields)
      expect(form.data.rows).to.eql([
        { id: 2, n: 'mine' },
        { id: 3, n: '' },
      ])
      expect(storage.values()).to.eql({ 'rows.0.n': 'mine' })
    })

    it('waits for a record that arrives late', async () => {
      const { form } = await open({}, fields)
      act(() => form.load(record(2, 3)))
      await tick(clock)
      expect([form.data.rows[0].n, form.data.rows[1].n, errors]).to.eql(['mine', '', []])
    })

    it('says that the row is gone, and edits no other', async () => {
      const { form } = await open(record(1, 3), fields)
      expect(form.data).to.eql(record(1, 3))
      expect(errors).to.eql(['The draft "k" has an edit of a row that is gone: "rows.1.n".'])
    })
  })

  it('takes a value out of the storage once its field turns out to be secret', async () => {
    const { form, show } = await open({ pw: '' }, null)
    act(() => void form.update('pw', 'hunter2'))
    await tick(clock, 300)
    expect(storage.values()).to.eql({ pw: 'hunter2' })
    await show(<Input field="pw" type="password" />)
    await tick(clock, 300)
    expect(storage.items).to.eql({})
  })

  it('never stores a password whose type the wrapped component sets', async () => {
    const Password = withFormField(({ update, ...props }) => (
      <input {...props} type="password" data-testid="pw" onChange={(e) => update(e.target.value)} />
    ))
    const { form } = await open({ pw: '' }, <Password field="pw" />)
    fireEvent.input(box('pw'), { target: { value: 'hunter2' } })
    await tick(clock, 300)
    expect([form.data.pw, storage.items]).to.eql(['hunter2', {}])
  })

  it('never stores a password from the shadow root of a wrapped component', async () => {
    const Host = withFormField(({ update, 'data-field': id }) => (
      <span data-testid={id.slice(-1)} data-field={id} onInput={() => update('hunter2')} />
    ))
    const fields = ['a', 'b', 'c'].map((field) => <Host key={field} field={field} />)
    await open({ a: '', b: '', c: '' }, fields)
    for (const [field, type] of Object.entries({ a: 'password', b: 'password', c: 'text' })) {
      const input = Object.assign(document.createElement('input'), { type })
      box(field).attachShadow({ mode: 'open' }).append(input)
      fireEvent.input(input)
    }
    await tick(clock, 300)
    expect(storage.values()).to.eql({ c: 'hunter2' })
  })

  it('keeps a later step of a wizard across reloads until its fields mount', async () => {
    storage.items.k = draftOf({ b: 'later', rows: [{ name: 'x' }], 'rows.0.name': 'y' })
    const initial = { a: '', b: '', rows: [] }
    await open(initial, <Input field="a" />)
    type('a', 'now')
    const { form, show } = await open(initial, <Input field="a" />)
    await show([<Input key="b" field="b" />, <div key="r">{rowsOf(<Input field="name" />)}</div>])
    expect(form.data).to.eql({ a: 'now', b: 'later', rows: [{ name: 'y' }] })
  })

  it('never overwrites what was typed before the restore, or while it waits', async () => {
    storage.items.k = draftOf({ a: 'old', b: 'old', c: 'old' })
    const slow = async (data, update) => {
      await new Promise((done) => setTimeout(done, 100))
      update(data)
    }
    const fields = ['a', 'b', 'c'].map((field) => <Input key={field} field={field} />)
    const page = <Middleware use={slow}>{fields}</Middleware>
    const { form } = await open({ a: '', b: '', c: '' }, page, {}, () => enter('a', 'before'))
    enter('b', 'during')
    await tick(clock, 1000)
    expect(form.data).to.eql({ a: 'before', b: 'during', c: 'old' })
    expect(storage.values()).to.eql(form.data)
  })

  it('restores over a record that arrives after the form', async () => {
    storage.items.k = draftOf({ name: 'Draft' })
    const { form } = await open({}, <Input field="name" />)
    act(() => form.load({ name: 'Saved', city: 'Oslo' }))
    await tick(clock, 300)
    expect(form.data).to.eql({ name: 'Draft', city: 'Oslo' })
    expect(storage.values()).to.eql({ name: 'Draft' })
  })

  it('empties a field that the late record fills, if the draft had emptied it', async () => {
    storage.items.k = draftOf({ name: 'Draft', city: '' })
    const fields = ['name', 'city'].map((field) => <Input key={field} field={field} />)
    const { form } = await open({ name: '', city: '' }, fields)
    await tick(clock, 1000)
    act(() => form.load({ name: 'Saved', city: 'Oslo' }))
    await tick(clock)
    expect(form.data).to.eql({ name: 'Draft', city: '' })
  })

  it('restores swapped rows with their ids, when their list mounts late', async () => {
    const rows = [
      { id: 2, name: 'B' },
      { id: 1, name: 'A' },
    ]
    storage.items.k = draftOf({ rows })
    const { form, show } = await open(
      {
        rows: [
          { id: 1, name: 'a' },
          { id: 2, name: 'b' },
        ],
      },
      null,
    )
    await show(rowsOf(<Input field="name" />))
    expect(form.data).to.eql({ rows })
  })

  it('discards all of a draft at a reset, also what is still waiting', async () => {
    storage.items.k = draftOf({ a: 'x', b: 'y' })
    const { form, show } = await open({ a: '', b: '' }, <Input field="a" />)
    act(() => form.reset())
    await show(<Input field="b" />)
    await tick(clock, 300)
    expect([form.data, storage.items, state.restored]).to.eql([{ a: '', b: '' }, {}, false])
  })

  it("keeps each record's draft under its own key", async () => {
    storage.items.other = draftOf({ name: 'Other draft' })
    const { form, show } = await open({ name: '' }, <Input field="name" />)
    type('name', 'Mine')
    act(() => form.load({ name: 'Other' }))
    await show(<Input field="name" />, { id: 'other' })
    await tick(clock, 300)
    expect([storage.values(), form.data]).to.eql([{ name: 'Mine' }, { name: 'Other draft' }])
  })

  it('uses localStorage by default, and reports one that throws', async () => {
    sinon.stub(globalThis, 'localStorage').get(() => {
      throw new Error('Denied')
    })
    await open({ name: '' }, <Input field="name" />, { storage: undefined })
    expect(errors).to.eql(['The draft "k" could not be read: Denied'])
  })

  it('touches no storage on the server', () => {
    const get = sinon.spy()
    const html = renderToString(
      <Page form={createForm({ initialData: { name: 'Saved' } })} storage={get}>
        <Input field="name" />
      </Page>,
    )
    expect([html.includes('value="Saved"'), get.called]).to.eql([true, false])
  })
})
