import { act, render } from '@testing-library/react'
import { expect } from 'chai'
import { renderToString } from 'react-dom/server'
import { Compute, createForm, Guard, Middleware, provideFormular, Scope } from 'react-formular'
import { useField, useFormData, useFormState, Validator } from 'react-formular'
import { accepted, any, email, required, when } from 'react-formular/rules'
import sinon from 'sinon'
import { z } from 'zod'
import {
  alerts,
  box,
  Form,
  Input,
  Message,
  probe,
  run,
  Show,
  shown,
  slow,
  tick,
  type,
} from '../kit.js'
import { Actions, data, leave, lists, open, rowsOf, State, texts, typeOver } from '../saving/kit.js'

function Meta({ field, read }) {
  const useMember = () => useField(field).meta[read]
  return <Show id={field + read} hook={useMember} />
}

describe('Compute', () => {
  const page = (rate = 2) => (
    <>
      <Compute revision={rate} values={{ total: ({ get }) => get('qty') * rate }}>
        <Input field="total" />
      </Compute>
      <Input field="qty" />
      <Meta field="total" read="locked" />
    </>
  )

  it('has its values in the HTML from a server', () => {
    expect(renderToString(<Form record={{ qty: 3 }}>{page()}</Form>)).to.include('value="6"')
  })

  it('locks its field, and follows any edit, a refetch and its revision', async () => {
    const { show } = open({ record: { qty: '3' }, children: page() })
    expect([texts(), shown('totallocked'), State.current.dirty]).to.eql([['6', '3'], true, false])
    await show({ record: { qty: '4', total: 0 } })
    expect([texts(), State.current.dirty]).to.eql([['8', '4'], false])
    typeOver('qty', '5')
    await show({ children: page(3) })
    expect(texts()).to.eql(['15', '5'])
  })

  it('works inside each row', async () => {
    const cells = (
      <Compute values={{ twice: ({ get }) => get('n') * 2 }}>
        <Input field="n" />
      </Compute>
    )
    open({ initialData: { rows: [{ n: '1' }] }, children: rowsOf(cells) })
    await run(() => lists.rows.insert(0, { n: '2' }))
    type('rows.1.n', '0')
    expect(data().rows.map(({ twice }) => twice)).to.eql([4, 20])
  })
})

describe('readOnly', () => {
  const initialData = { a: 'a', s: { b: 'b' }, rows: [{ n: 'n' }] }
  const children = (readOnly) => (
    <>
      <Input field="a" />
      <Scope field="s" readOnly={readOnly}>
        <Input field="b" />
        <Meta field="b" read="locked" />
      </Scope>
      {rowsOf(null)}
    </>
  )

  it('locks all fields and lists of a form, and lets code update', async () => {
    const page = open({ initialData, readOnly: true, children: children(false) })
    type('a', 'x')
    type('s.b', 'x')
    await run(() => lists.rows.remove(0))
    expect([data(), texts(), shown('blocked'), lists.rows.locked]).to.eql([
      initialData,
      ['a', 'b'],
      true,
      true,
    ])
    await run(() => Actions.current.update('a', 'code'))
    await page.show({ readOnly: false })
    type('s.b', 'x')
    expect([texts(), shown('blocked'), lists.rows.locked]).to.eql([['code', 'bx'], false, false])
  })

  it("locks only a scope's own", () => {
    open({ initialData, children: children(true) })
    type('a', 'x')
    type('s.b', 'x')
    expect(texts()).to.eql(['ax', 'b'])
  })

  it('lets a change that is under way finish', async () => {
    const clock = sinon.useFakeTimers()
    const page = open({
      initialData,
      children: (
        <Middleware use={slow(100)}>
          <Input field="a" />
        </Middleware>
      ),
    })
    type('a', 'x')
    await page.save()
    await page.show({ readOnly: true })
    await tick(clock, 100)
    expect(page.sent().a).to.equal('ax')
  })

  it('still reaches a wrapped form component', () => {
    const Custom = sinon.spy(() => null)
    const Wrapped = provideFormular(Custom)
    render(<Wrapped readOnly />)
    expect(Custom.lastCall.args[0].readOnly).to.equal(true)
  })

  it('is not the only lock of a list: a guard that protects all of it is one too', async () => {
    const page = open({ initialData, children: <Guard deny={['rows.*.n']}>{rowsOf(null)}</Guard> })
    expect(lists.rows.locked).to.equal(false)
    await page.show({ children: <Guard deny={['rows']}>{rowsOf(null)}</Guard> })
    expect(lists.rows.locked).to.equal(true)
  })
})

describe('canSubmit', () => {
  it('follows the rules and schemas of fields that nobody has reached, and shows no error', async () => {
    const children = (
      <Validator rules={{ a: required() }} schema={z.object({ b: z.string().min(1) })}>
        <Input field="a" />
        <Input field="b" />
        <Input field="c" validate={required()} />
        <Message field="a" />
      </Validator>
    )
    const page = open({ initialData: { a: '', b: '', c: '' }, children })
    for (const field of 'abc') {
      expect(State.current).to.include({ canSubmit: false, valid: true })
      type(field, 'x')
    }
    expect([State.current.canSubmit, alerts()]).to.eql([true, []])
    await page.show({ children: <Input field="d" validate={required()} /> })
    expect(State.current.canSubmit).to.equal(false)
  })

  it("is false during a submit and for a field's error, but not after a failed request", async () => {
    const page = open({ initialData: { a: '' } })
    const end = page.hold()
    await page.save()
    expect(State.current.canSubmit).to.equal(false)
    await end(new Error('Offline'))
    expect(State.current).to.include({ canSubmit: true, valid: false })
    await run(() => Actions.current.setErrors({ a: 'Taken' }))
    expect(State.current.canSubmit).to.equal(false)
  })

  it('runs no rule unless it is read, and never an async one', () => {
    const [sync, slowly] = [sinon.spy(), sinon.spy()]
    const form = createForm({ initialData: { a: '' } })
    const rules = { b: [sync, async () => slowly()] }
    render(
      <Form form={form}>
        <Validator rules={rules}>
          <Input field="a" />
        </Validator>
      </Form>,
    )
    type('a', 'x')
    expect([form.state.dirty, sync.called]).to.eql([true, false])
    expect([form.state.canSubmit, sync.callCount, slowly.called]).to.eql([true, 1, false])
  })
})

describe('meta.required', () => {
  it('holds under required and accepted while their condition does, and sets aria-required', async () => {
    const rules = (flag) => ({
      a: required(),
      b: accepted({ if: 'a' }),
      c: when('a', email(), required()),
      d: any(required(), email()),
      e: required({ if: flag }),
    })
    const children = (flag) => (
      <Validator rules={rules(flag)}>
        {[...'abcde'].map((field) => (
          <Input key={field} field={field} />
        ))}
        <Input field="f" validate={required({ unless: 'a' })} />
        <Meta field="b" read="required" />
      </Validator>
    )
    const marked = () =>
      [...'abcdef'].filter((field) => box(field).hasAttribute('aria-required')).join('')
    const page = open({ children: children(false) })
    expect([marked(), shown('brequired')]).to.eql(['af', false])
    type('a', 'x')
    expect([marked(), shown('brequired')]).to.eql(['ab', true])
    type('a', '@y.example')
    await page.show({ children: children(true) })
    expect(marked()).to.equal('abce')
  })
})

describe('the state of a form', () => {
  it('has the paths that the person has left, in their rows', async () => {
    open({ initialData: { rows: [{ n: '' }, { n: '' }] }, children: rowsOf(<Input field="n" />) })
    act(() => box('rows.0.n').focus())
    expect(State.current.touched).to.eql([])
    await leave()
    await run(() => lists.rows.swap(0, 1))
    expect(State.current.touched).to.eql(['rows.1.n'])
    await run(() => lists.rows.remove(1))
    expect(State.current.touched).to.eql([])
  })

  it('can be read outside the Form, with a handle', () => {
    const form = createForm({ initialData: { a: '' } })
    const Toolbar = probe(() => [useFormState(form).dirty, useFormData('a', form)])
    render(
      <>
        <Toolbar />
        <Form form={form}>
          <Input field="a" />
        </Form>
      </>,
    )
    type('a', 'x')
    expect(Toolbar.current).to.eql([true, 'x'])
  })
})

describe('focus', () => {
  it('reaches a row that was added in the same event, and selects its text', async () => {
    open({ initialData: { rows: [{ n: 'old' }] }, children: rowsOf(<Input field="n" />) })
    await run(
      () => (
        lists.rows.insert(0, { n: 'new' }),
        Actions.current.focus('rows.0.n', { select: true })
      ),
    )
    const input = document.activeElement as HTMLInputElement
    expect([input.value, input.selectionStart, input.selectionEnd]).to.eql(['new', 0, 3])
  })
})
