import { act, fireEvent, screen } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, formAware, Guard, historyOf, Middleware, Transform } from 'react-formular'
import { useFormData, useFormState, Validator } from 'react-formular'
import { NumberInput, Select, TextInput } from 'react-formular/inputs'
import sinon from 'sinon'
import { alerts, box, Input, Message, needed, run, slow, tick, type } from '../kit.js'
import { Actions, atMost, backspace, data, leave, lists, open, rowsOf } from './kit.js'
import { State, texts, typeOver } from './kit.js'

const slowly = (rule, ms) => (value) => new Promise((done) => setTimeout(done, ms, rule(value)))
const qty = (
  <>
    <Input field="qty" validate={atMost(100)} />
    <Message field="qty" />
  </>
)

describe('an edit that ends refused', () => {
  it('is taken back on blur, which onChange hears once, and keeps its text', async () => {
    const onChange = sinon.spy()
    open({ initialData: { qty: '60' }, onChange, children: qty })
    typeOver('qty', '150')
    await leave()
    expect(onChange.args.map(([{ qty }]) => qty)).to.eql(['1', '15', '60'])
    expect(onChange.lastCall.args[1]).to.eql({ paths: ['qty'], source: 'input' })
    expect([texts(), alerts()]).to.eql([['150'], ['At most 100']])
  })

  it('goes back to the end of the edit before it', async () => {
    open({ initialData: { qty: '60' }, children: qty })
    for (const text of ['70', '150', '250']) {
      typeOver('qty', text)
      await leave()
    }
    expect(data()).to.eql({ qty: '70' })
  })

  it('sends a draft with the whole old title, and the refused text in held', async () => {
    const page = open({
      initialData: { t: 'Harbour' },
      children: <Input field="t" validate={needed} />,
    })
    backspace('t')
    await page.save({ draft: true })
    expect([page.sent(), page.context().held]).to.eql([{ t: 'Harbour' }, { t: '' }])
  })

  it('is taken back when a slow rule refuses after the blur', async () => {
    const clock = sinon.useFakeTimers()
    open({
      initialData: { qty: '60' },
      children: <Input field="qty" validate={slowly(atMost(100), 50)} />,
    })
    typeOver('qty', '15')
    await tick(clock, 50)
    type('qty', '0')
    await leave()
    expect(data().qty).to.equal('15')
    await tick(clock, 50)
    expect([data().qty, texts()]).to.eql(['60', ['150']])
  })

  it('takes back what stages derived, but not what something else has written since', async () => {
    const map = ({ qty }) => ({ qty, 'sums.double': qty * 2, triple: qty * 3 })
    const children = (
      <Transform fields={['qty']} map={map}>
        {qty}
      </Transform>
    )
    open({ initialData: { qty: '60', triple: 180 }, children })
    typeOver('qty', '150')
    await run(() => Actions.current.update('triple', 7))
    await leave()
    expect(data()).to.eql({ qty: '60', triple: 7 })
  })

  it('works beneath a stage that passes on the whole parent', async () => {
    const children = (
      <Middleware use={(_data, update, _fail, { next }) => update({ p: next.p })}>
        <Input field="p.qty" validate={atMost(100)} />
      </Middleware>
    )
    open({ initialData: { p: { qty: '60', other: 1 } }, children })
    typeOver('p.qty', '150')
    await run(() => Actions.current.update('p.other', 2))
    await leave()
    expect(data()).to.eql({ p: { qty: '60', other: 2 } })
  })

  it('can still be released by a change elsewhere', async () => {
    const rules = { qty: (value, { get }) => atMost(get('max'))(value) }
    const children = (
      <Validator rules={rules}>
        <Input field="qty" />
        <Input field="max" />
      </Validator>
    )
    open({ initialData: { qty: '60', max: '100' }, children })
    typeOver('qty', '150')
    typeOver('max', '200')
    expect(data()).to.eql({ qty: '150', max: '200' })
  })

  it('leaves the text of another field that one of its keys released', async () => {
    const rules = { qty: (value, { get }) => atMost(get('max'))(value), max: atMost(500) }
    const children = (
      <Validator rules={rules}>
        <Input field="qty" />
        <Input field="max" />
      </Validator>
    )
    open({ initialData: { qty: '60', max: '100' }, children })
    typeOver('qty', '150')
    typeOver('max', '2000')
    await leave()
    expect([data(), texts()]).to.eql([{ qty: '150', max: '100' }, ['150', '2000']])
  })

  it('has the rules that read the field run again', async () => {
    const children = (
      <>
        {qty}
        <Input field="paid" validate={(value, { get }) => atMost(get('qty'))(value)} />
        <Message field="paid" />
      </>
    )
    open({ initialData: { qty: '60', paid: '' }, children })
    typeOver('paid', '50')
    typeOver('qty', '150')
    expect(alerts()).to.eql(['At most 100', 'At most 15'])
    await leave()
    expect(alerts()).to.eql(['At most 100'])
  })

  it('leaves what commitInvalid committed', async () => {
    const children = (
      <Validator commitInvalid rules={{ qty: atMost(100) }}>
        <Input field="qty" />
      </Validator>
    )
    open({ initialData: { qty: '60' }, children })
    typeOver('qty', '150')
    await leave()
    expect(data().qty).to.equal('150')
  })

  it('ends, for an input that reports no blur, when the focus arrives elsewhere', async () => {
    const Bare = formAware(({ data, update }) => (
      <input
        data-testid="qty"
        value={data.qty}
        onChange={(e) => update({ ...data, qty: e.target.value })}
      />
    ))
    const children = (
      <Validator rules={{ qty: atMost(100) }}>
        <Bare />
        <Input field="other" />
      </Validator>
    )
    open({ initialData: { qty: '60', other: '' }, children })
    typeOver('qty', '150')
    act(() => box('other').focus())
    expect(data().qty).to.equal('60')
  })

  it('is not in a row that is copied to another list', async () => {
    open({
      initialData: { rows: [{ n: 1 }], copies: [] },
      children: rowsOf(<NumberInput field="n" data-testid="n" />),
    })
    typeOver('n', '3,75')
    await leave()
    await run(() => Actions.current.update('copies', [data().rows[0]]))
    expect(data().copies).to.eql([{ n: 1 }])
  })

  it('is one undo, and no undo brings back what it had committed', async () => {
    const clock = sinon.useFakeTimers()
    const form = createForm({ initialData: { qty: '60' } })
    const history = historyOf(form)
    open({ form, children: qty })
    typeOver('qty', '15')
    await tick(clock, 2000)
    type('qty', '0')
    await leave()
    await run(history.undo)
    expect([texts(), form.data.qty, history.canUndo]).to.eql([['60'], '60', false])
    await run(history.redo)
    expect([texts(), form.data.qty]).to.eql([['150'], '60'])
  })

  it('loses its errors when a conditional field unmounts, and has its old value', async () => {
    const page = open({ initialData: { qty: '60' }, children: qty })
    typeOver('qty', '150')
    await page.show({ children: null })
    await page.save()
    expect(page.sent()).to.eql({ qty: '60' })
  })
})

describe('a row that has left the page', () => {
  const initialData = { rows: [{ qty: '60' }, { qty: '1' }] }
  const second = (index) => index === 1

  it('refuses the submit, and gets its text and the focus back when onRefused scrolls to it', async () => {
    const onRefused = sinon.spy()
    const page = open({ initialData, onRefused, children: rowsOf(qty) })
    typeOver('rows.0.qty', '150')
    await page.show({ children: rowsOf(qty, second) })
    await page.save()
    expect([page.sent(), onRefused.args]).to.eql([undefined, [[{ 'rows.0.qty': 'At most 100' }]]])
    await page.show({ children: rowsOf(qty) })
    expect([texts(), alerts(), data()]).to.eql([['150', '1'], ['At most 100'], initialData])
    expect(document.activeElement).to.equal(box('rows.0.qty'))
    typeOver('rows.0.qty', '90')
    await page.save()
    expect(page.sent().rows[0]).to.eql({ qty: '90' })
  })

  it('refuses it for unreadable text beneath a Validator', async () => {
    const list = (shown?) => (
      <Validator rules={{ 'rows.*.n': atMost(100) }}>
        {rowsOf(<NumberInput field="n" data-testid="n" />, shown)}
      </Validator>
    )
    const page = open({ initialData: { rows: [{ n: 60 }] }, children: list() })
    typeOver('n', '12,5')
    await page.show({ children: list(second) })
    await page.save()
    expect([page.sent(), data().rows, State.current.valid]).to.eql([undefined, [{ n: 60 }], false])
  })

  it('refuses it when a slow rule answers after it has left', async () => {
    const clock = sinon.useFakeTimers()
    const cell = <Input field="qty" validate={slowly(atMost(100), 50)} />
    const page = open({ initialData, children: rowsOf(cell) })
    typeOver('rows.0.qty', '150')
    await page.show({ children: rowsOf(cell, second) })
    await page.save()
    await tick(clock, 500)
    expect([page.sent(), State.current.submitFailed]).to.eql([undefined, true])
  })

  it('keeps an error that has no held text, also when it is back', async () => {
    const cell = (
      <>
        <Input field="qty" validate={needed} />
        <Message field="qty" />
      </>
    )
    const page = open({ initialData: { rows: [{ qty: '' }] }, children: rowsOf(cell) })
    await page.save()
    await page.show({ children: rowsOf(cell, second) })
    await page.save()
    await page.show({ children: rowsOf(cell) })
    expect([page.sent(), alerts()]).to.eql([undefined, ['Needed']])
  })

  for (const [how, end] of Object.entries({
    'it is removed': () => run(() => lists.rows.remove(0)),
    'its list unmounts': (page) => page.show({ children: null }),
    'it comes back without that field': (page) =>
      page.show({ children: rowsOf(<Input field="x" />) }),
  })) {
    it(`refuses no more once ${how}`, async () => {
      const page = open({ initialData, children: rowsOf(qty) })
      typeOver('rows.0.qty', '150')
      await page.show({ children: rowsOf(qty, second) })
      await end(page)
      await page.save()
      expect(page.sent().rows).not.to.deep.include({ qty: '15' })
    })
  }

  it('keeps the values of its removeOnUnmount fields', async () => {
    const cells = (
      <>
        <Input field="id" />
        <Input field="qty" removeOnUnmount />
      </>
    )
    await open({ initialData, children: rowsOf(cells) }).show({ children: rowsOf(cells, second) })
    expect(data()).to.eql(initialData)
  })
})

describe('keepErrors', () => {
  const tab = (key, field) => (
    <Validator key={key} rules={{ [field]: atMost(100) }}>
      <Input field={field} />
    </Validator>
  )

  for (const keyed of [true, false]) {
    it(`lets a closed tab refuse the submit, ${keyed ? 'with' : 'without'} a key`, async () => {
      const [first, other] = [tab(keyed ? 1 : null, 'qty'), tab(keyed ? 2 : null, 'other')]
      const page = open({ initialData: { qty: '60' }, keepErrors: true, children: first })
      typeOver('qty', '150')
      await page.show({ children: other })
      expect(State.current.valid).to.equal(false)
      await page.save()
      await page.show({ children: first })
      expect([page.sent(), texts(), data()]).to.eql([undefined, ['150'], { qty: '60' }])
      expect(document.activeElement).to.equal(box('qty'))
    })
  }

  it('keeps none of a field with removeOnUnmount', async () => {
    const children = <Input field="qty" validate={atMost(100)} removeOnUnmount />
    const page = open({ initialData: { qty: '60' }, keepErrors: true, children })
    typeOver('qty', '150')
    await page.show({ children: null })
    await page.save()
    expect(page.sent()).to.eql({})
  })
})

describe('a block', () => {
  it("leaves 15 on show with a guard's message, and refuses the submit", async () => {
    const children = (
      <Guard when={({ to }) => to <= 10} message="At most 10">
        <Input field="n" />
        <Message field="n" />
      </Guard>
    )
    const page = open({ initialData: { n: '5' }, children })
    typeOver('n', '15')
    await page.save()
    expect([page.sent(), texts(), alerts(), data()]).to.eql([
      undefined,
      ['15'],
      ['At most 10'],
      { n: '5' },
    ])
  })

  it('refuses a submit that was waiting for that edit, and says why', async () => {
    const clock = sinon.useFakeTimers()
    function Fields() {
      return (
        <Guard deny={useFormState().submitting ? [''] : []}>
          <Middleware use={slow(400)}>
            <Input field="n" />
            <Message field="n" />
          </Middleware>
        </Guard>
      )
    }
    const page = open({ initialData: { n: 'old' }, children: <Fields /> })
    typeOver('n', 'new')
    await page.save()
    await tick(clock, 2000)
    expect([page.sent(), alerts()]).to.eql([undefined, ['This may not be changed.']])
  })

  it('drops every key at the first time-out of a stage that never answers', async () => {
    const clock = sinon.useFakeTimers()
    sinon.stub(console, 'warn')
    open({
      initialData: { n: '' },
      children: (
        <Middleware use={() => {}}>
          <Input field="n" />
        </Middleware>
      ),
    })
    type('n', 'Lovelace')
    await tick(clock, 2000)
    expect([texts(), State.current.pending]).to.eql([[''], false])
  })
})

describe('removeOnUnmount', () => {
  it('removes the text of a box that is swapped for a select', async () => {
    const page = open({
      initialData: { r: 'typed' },
      children: <TextInput field="r" removeOnUnmount />,
    })
    await page.show({
      children: <Select field="r" options={[{ value: 'a', label: 'A' }]} removeOnUnmount />,
    })
    expect(data()).to.eql({})
    fireEvent.change(screen.getByRole('combobox'), { target: { value: 'a' } })
    expect(data()).to.eql({ r: 'a' })
  })

  const Vat = () => useFormData('kind') === 'firm' && <Input field="vat" removeOnUnmount />
  const children = (
    <>
      <Input field="kind" />
      <Vat />
    </>
  )
  const person = { kind: 'person', vat: 'kept' }

  it('leaves the data whole when a load or a reset hides the field', async () => {
    const form = createForm({ initialData: { kind: 'firm', vat: '1' } })
    open({ form, children })
    await run(() => form.load(person))
    expect([form.data, form.state.dirty]).to.eql([person, false])
    typeOver('kind', 'firm')
    await run(form.reset)
    expect([form.data, form.state.dirty]).to.eql([person, false])
    typeOver('kind', 'firm')
    typeOver('kind', 'x')
    expect(form.data).to.eql({ kind: 'x' })
  })

  it('leaves it whole when the parent hides the field along with a new record', async () => {
    const page = open({
      record: { id: 1, vat: '1' },
      children: <Input field="vat" removeOnUnmount />,
    })
    await page.show({ record: { id: 2, vat: '2' }, children: null })
    expect(data()).to.eql({ id: 2, vat: '2' })
  })
})
