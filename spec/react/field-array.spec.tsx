import { screen } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, FieldArray, Guard, Middleware, Scope } from 'react-formular'
import { REMOVE, useFieldArray, useForm, Validator, withFormField } from 'react-formular'
import sinon from 'sinon'
import { alerts, blur, box, calm, describeInBothModes, enter, Form, Input } from './kit.js'
import { Message, needed, probe, run, slow, tick } from './kit.js'

const Cell = withFormField(
  ({ meta, value, update, ...props }) => (
    <input
      {...props}
      data-testid={props.name}
      title={`${meta.touched ? 'touched' : ''} ${meta.error ?? ''}`.trim()}
      value={value}
      onChange={(e) => update(e.target.value)}
    />
  ),
  { meta: true },
)
const Actions = probe(useForm)
const inputs = () => screen.queryAllByRole<HTMLInputElement>('textbox')
const texts = () => inputs().map((input) => input.value)
const rowsOf = (...names) => names.map((name) => ({ name }))

const layouts = {
  'plain children': <Cell field="name" />,
  'a Scope for each row': ({ rows }) =>
    rows.map((row) => (
      <Scope key={row.key} field={row.field}>
        <Cell field="name" />
      </Scope>
    )),
  'full paths': ({ rows }) => rows.map((row) => <Cell key={row.key} field={`${row.field}.name`} />),
}

describeInBothModes('FieldArray', (render) => {
  let clock, form, List
  beforeEach(() => (clock = sinon.useFakeTimers()))

  function start(children, { rows = rowsOf('a', 'b', 'c'), Stage = Middleware, ...props } = {}) {
    form = createForm({ initialData: { rows } })
    List = probe(() => useFieldArray('rows'))
    render(
      <Form form={form}>
        <Stage {...(Stage === Middleware && { use: calm })} {...props}>
          <FieldArray field="rows">{children}</FieldArray>
          <List />
        </Stage>
        <Message field="rows" />
      </Form>,
    )
  }
  const operate = (name, ...args) => run(() => List.current[name](...args))

  for (const [rows, ...operation] of [
    ['abcd', 'push', 'd'],
    ['ab', 'remove', 2],
    ['bca', 'move', 0, 2],
    ['bac', 'swap', 0, 1],
  ]) {
    it(`keeps the held text of a plain value out of a ${operation[0]}, and with its row`, async () => {
      start(<Cell field="" />, { rows: [...'abc'] })
      enter('rows.0', 'a!')
      await operate(...operation)
      expect(form.data.rows).to.eql([...rows])
      expect(texts()).to.eql([...rows].map((text) => (text === 'a' ? 'a!' : text)))
      expect(form.errors).to.eql({ [`rows.${rows.indexOf('a')}`]: 'Too loud' })
    })
  }

  it('keeps the held text of a plain value out of the removal of another by path', async () => {
    start(<Cell field="" />, {
      rows: [...'abc'],
      Stage: ({ children }) => (
        <Middleware use={calm}>
          {children}
          <Actions />
        </Middleware>
      ),
    })
    enter('rows.0', 'a!')
    await run(() => Actions.current.update('rows.1', REMOVE))
    expect([form.data.rows, texts()]).to.eql([
      ['a', 'c'],
      ['a!', 'c'],
    ])
  })

  it('is pristine when an edited row is removed and put back as it was', async () => {
    start(<Cell field="name" />)
    enter('rows.2.name', 'x')
    await operate('remove', 2)
    await operate('push', { name: 'x' })
    expect(form.state.changed).to.eql(['rows.2.name'])
    enter('rows.2.name', 'c')
    expect([form.state.dirty, form.state.changed]).to.eql([false, []])
  })

  it('keeps held text and its error when the owner loads a list with one more row', async () => {
    start(<Cell field="name" />)
    enter('rows.0.name', 'a!')
    await run(() => form.loadPaths({ rows: [{ name: 'z' }, ...form.data.rows] }))
    expect(texts()).to.eql(['z', 'a!', 'b', 'c'])
    expect(form.errors).to.eql({ 'rows.1.name': 'Too loud' })
    enter('rows.1.name', 'a')
    expect([form.errors, form.state.dirty]).to.eql([{}, false])
  })

  it("shows the list's own error after a row operation, though errors wait for a blur", async () => {
    List = probe(() => useFieldArray('rows'))
    render(
      <Form initialData={{ rows: ['a'] }} showErrors="blur">
        <Validator rules={{ rows: (rows) => needed(rows.length) }}>
          <List />
        </Validator>
        <Message field="rows" />
      </Form>,
    )
    await operate('remove', 0)
    expect(alerts()).to.eql(['Needed'])
  })

  for (const [layout, children] of Object.entries(layouts)) {
    describe(`with ${layout}`, () => {
      it('pushes, inserts, removes, moves, swaps and replaces, with no key in the data', async () => {
        start(children)
        for (const [expected, ...operation] of [
          ['abcd', 'push', { name: 'd' }],
          ['aebcd', 'insert', 1, { name: 'e' }],
          ['aecd', 'remove', 2],
          ['ecda', 'move', 0, 3],
          ['dcea', 'swap', 0, 2],
          ['dfea', 'replace', 1, { name: 'f' }],
        ]) {
          await operate(...operation)
          expect([texts(), form.data.rows]).to.eql([[...expected], rowsOf(...expected)])
          expect(inputs().map(({ name }) => name)).to.eql(texts().map((_, i) => `rows.${i}.name`))
        }
      })

      it('moves the error, touched, held text and element with the row, and removes them with it', async () => {
        start(children)
        const input = box('rows.0.name')
        enter('rows.0.name', 'a!')
        blur('rows.0.name')
        await operate('swap', 0, 2)
        await operate('insert', 0, { name: 'd' })
        expect(texts()).to.eql(['d', 'c', 'b', 'a!'])
        expect(inputs().map(({ title }) => title)).to.eql(['', '', '', 'touched Too loud'])
        expect(inputs()[3]).to.equal(input)
        expect(form.errors).to.eql({ 'rows.3.name': 'Too loud' })
        expect(form.data.rows).to.eql(rowsOf(...'dcba'))

        await operate('remove', 3)
        await operate('push', { name: 'e' })
        expect([texts(), inputs()[3].title, form.errors]).to.eql([[...'dcbe'], '', {}])
      })

      it('lands a slow edit in its row wherever that has moved, or nowhere if it is gone', async () => {
        const slowText = (data, update) => ('rows' in data ? update(data) : slow(100)(data, update))
        start(children, { use: slowText })
        enter('rows.0.name', 'A')
        enter('rows.1.name', 'B')
        await operate('move', 0, 2)
        await operate('remove', 0)
        expect(texts()).to.eql(['c', 'A'])
        await tick(clock, 100)
        expect([form.data.rows, form.state.pending]).to.eql([rowsOf('c', 'A'), false])
      })

      it('shows a row operation while it waits, and keeps what is typed in the new row', async () => {
        start(children, { use: slow(100) })
        await operate('insert', 0, { name: '' })
        const input = box('rows.0.name')
        await tick(clock, 50)
        enter('rows.0.name', 'new')
        expect(texts()).to.eql(['new', 'a', 'b', 'c'])
        await tick(clock, 1000)
        expect(form.data.rows).to.eql(rowsOf('new', 'a', 'b', 'c'))
        expect(box('rows.0.name')).to.equal(input)
      })

      it('returns to the initial rows on reset', async () => {
        start(children)
        await operate('remove', 0)
        enter('rows.0.name', '!')
        await run(form.reset)
        expect([texts(), form.state.dirty]).to.eql([[...'abc'], false])
      })
    })
  }

  it('keeps the identity of plain values, equal or not', async () => {
    start(<Input field="" />, { rows: ['x', 'x', 'y'] })
    const [, second, third] = inputs()
    await operate('remove', 0)
    expect(inputs()).to.have.ordered.members([second, third])
    enter('rows.0', 'z')
    expect(form.data.rows).to.eql(['z', 'y'])
  })

  it('nests, and takes the inner rows along', async () => {
    start(
      <FieldArray field="tags">
        <Input field="" />
      </FieldArray>,
      { rows: [{ tags: ['a', 'b'] }, { tags: ['c'] }] },
    )
    enter('rows.0.tags.1', 'b!')
    await operate('swap', 0, 1)
    expect([texts(), form.errors]).to.eql([['c', 'a', 'b!'], { 'rows.1.tags.1': 'Too loud' }])
  })

  it('starts a list that the data lacks, and takes several operations in one event', async () => {
    start(<Input field="" />, { rows: null })
    const { push, swap } = List.current
    await run(() => [push('a'), push('b'), swap(0, 1)])
    expect(texts()).to.eql(['b', 'a'])
  })

  it('follows a filter, and a write past the end', async () => {
    start(<Input field="name" />)
    const last = box('rows.2.name')
    await run(() => form.update('rows', (rows) => rows.filter(({ name }) => name !== 'a')))
    expect(box('rows.1.name')).to.equal(last)
    await run(() => form.update('rows.2.name', 'd'))
    expect(texts()).to.eql([...'bcd'])
  })

  it('removes nothing from the next row when a row with removeOnUnmount goes', async () => {
    start(<Input field="name" removeOnUnmount />)
    await operate('remove', 0)
    expect(form.data.rows).to.eql(rowsOf('b', 'c'))
  })

  it('lets a guard block a row operation', async () => {
    start(<Input field="name" />, { Stage: Guard, deny: ['rows'] })
    await operate('remove', 0)
    expect(texts()).to.eql([...'abc'])
  })

  it("is never held by a Validator, which shows the list's error and checks new cells at submit", async () => {
    const few = (rows) => (rows.length > 3 ? 'Too many' : undefined)
    const onValidate = (data) => ({ rows: few(data.rows) })
    start(<Input field="name" />, {
      Stage: Validator,
      rules: { 'rows.*.name': needed },
      onValidate,
    })
    await operate('push', { name: '' })
    expect([form.data.rows.length, alerts()]).to.eql([4, ['Too many']])
    expect(form.errors).to.have.all.keys('rows')
    await run(form.submit)
    expect(form.errors).to.have.all.keys('rows', 'rows.3.name')
  })
})
