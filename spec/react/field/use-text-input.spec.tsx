import { act, fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import * as React from 'react'
import { Component, createRef, StrictMode, Suspense, useLayoutEffect, version } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { createForm, Form, Guard, useFieldArray, useIssues, useTextInput } from 'react-formular'
import sinon from 'sinon'

describe('useTextInput', () => {
  let renders, state
  beforeEach(() => (renders = 0))

  function Own({ field = 'a', tag: Tag = 'input', options = {}, ...props }) {
    renders++
    state = useTextInput(field, options)
    return <Tag {...state.attributes} {...props} />
  }

  const box = () => screen.getByRole<HTMLInputElement>('textbox', { hidden: true })
  const texts = () => screen.getAllByRole<HTMLInputElement>('textbox').map(({ value }) => value)
  const enter = (value, element = box()) => fireEvent.change(element, { target: { value } })

  function setUp(children, initialData = { a: 'x', b: 'y' }, wrapper?) {
    const form = createForm({ initialData })
    const { rerender } = render(<Form form={form}>{children}</Form>, { wrapper })
    // The first focus costs a render, which the counts below leave out.
    const mounted = renders
    for (const element of screen.queryAllByRole('textbox')) {
      fireEvent.focus(element)
      fireEvent.blur(element)
    }
    renders = mounted
    const show = (next) => rerender(<Form form={form}>{next}</Form>)
    const update = (...args) => act(() => void form.update(...args))
    return { form, show, update }
  }

  for (const tag of ['input', 'textarea']) {
    it(`binds a plain ${tag}, whose component renders for no key`, async () => {
      const { form } = setUp(<Own tag={tag} />)
      await userEvent.setup({ delay: null }).type(box(), 'yz')
      expect([form.data.a, box().value, box().name]).to.deep.equal(['xyz', 'xyz', 'a'])
      act(() => void state.update(''))
      expect([form.data.a, box().value, renders]).to.deep.equal(['', '', 1])
    })

    it(`renders the text of a ${tag} on the server, and takes in what was typed before hydration`, async () => {
      const page = (form) => (
        <Form form={form}>
          <Own tag={tag} />
        </Form>
      )
      const container = document.body.appendChild(document.createElement('div'))
      container.innerHTML = renderToString(page(createForm({ initialData: { a: '<x>' } })))
      expect(box().value).to.equal('<x>')
      box().value = 'early'
      const form = createForm({ initialData: { a: '<x>' } })
      const root = await act(async () => hydrateRoot(container, page(form)))
      const found = [form.data.a, box().value]
      act(() => root.unmount())
      container.remove()
      expect(found).to.deep.equal(['early', 'early'])
    })
  }

  it('keeps what was typed through a render, in StrictMode', () => {
    const { form, show, update } = setUp(<Own />, undefined, StrictMode)
    enter('typed')
    show(<Own className="new" />)
    expect([form.data.a, box().value]).to.deep.equal(['typed', 'typed'])
    update('a', 'x')
    expect(box().value).to.equal('x')
  })

  it('follows a changed field, and leaves the old one alone', () => {
    const { form, show, update } = setUp(<Own />)
    enter('typed')
    show(<Own field="b" />)
    expect(box()).to.include({ name: 'b', value: 'y' })
    update('a', 'late')
    expect(box().value).to.equal('y')
    enter('typed')
    expect(form.data).to.deep.equal({ a: 'late', b: 'typed' })
  })

  for (const keyedBy of ['key', 'index']) {
    it(`follows a row that moves, in a list keyed by ${keyedBy}`, () => {
      let list
      const Rows = () =>
        (list = useFieldArray('rows')).rows.map((row) => (
          <Own key={row[keyedBy]} field={row.field} />
        ))
      const { form } = setUp(<Rows />, { rows: ['a', 'b'] })
      enter('typed', screen.getAllByRole('textbox')[0])
      act(() => void list.swap(0, 1))
      expect(texts()).to.deep.equal(['b', 'typed'])
      enter('first', screen.getAllByRole('textbox')[0])
      expect(form.data.rows).to.deep.equal(['first', 'typed'])
    })
  }

  it('stays at a fixed path when another row comes to stand there', () => {
    let list
    const List = () => void (list = useFieldArray('rows'))
    setUp([<List key="list" />, <Own key="first" field="rows.0" />], { rows: ['a', 'b'] })
    act(() => void list.swap(0, 1))
    expect(box()).to.include({ name: 'rows.0', value: 'b' })
  })

  it('shows a value that was set between its render and its effects', () => {
    const form = createForm({ initialData: { a: 'x' } })
    const Early = () => useLayoutEffect(() => void form.update('a', 'early'), [])
    render(
      <Form form={form}>
        <Own />
        <Early />
      </Form>,
    )
    expect(box().value).to.equal('early')
  })

  it('shows a value that was set while Suspense hid it', () => {
    const never = new Promise(() => {})
    function Wait({ on }) {
      if (on) throw never
    }
    const page = (on) => (
      <Suspense>
        <Own />
        <Wait on={on} />
      </Suspense>
    )
    const { show, update } = setUp(page(false))
    enter('typed')
    show(page(true))
    update('a', 'meanwhile')
    show(page(false))
    expect(box().value).to.equal('meanwhile')
  })

  if (React.Activity) {
    it('shows a value that was set while Activity hid it', () => {
      const input = <Own />
      const page = (mode) => <React.Activity mode={mode}>{input}</React.Activity>
      const { show, update } = setUp(page('visible'))
      enter('typed')
      show(page('hidden'))
      update('a', 'x')
      show(page('visible'))
      expect(box().value).to.equal('x')
    })
  }

  it('shows the text as typed until the blur, and follows a new format', () => {
    const options = (unit) => ({ parse: parseFloat, format: (number) => `${number} ${unit}` })
    const { show } = setUp(<Own options={options('kg')} />, { a: 1 })
    enter('2.0')
    expect(box().value).to.equal('2.0')
    fireEvent.blur(box())
    expect([box().value, renders]).to.deep.equal(['2 kg', 1])
    show(<Own options={options('lb')} />)
    expect(box().value).to.equal('2 lb')
  })

  it('lets an error boundary catch what format throws for a later value', () => {
    sinon.stub(console, 'error')
    class Boundary extends Component {
      state = {}
      static getDerivedStateFromError = (error) => ({ error })
      render = () => (this.state.error ? 'Caught' : this.props.children)
    }
    const { update } = setUp(
      <Boundary>
        <Own options={{ format: (text) => text.trim() }} />
      </Boundary>,
    )
    update('a', 5)
    expect(document.body.textContent).to.equal('Caught')
  })

  it('renders only when what it watches has changed', () => {
    const { update } = setUp(<Own options={{ watch: (text) => text.length > 2 }} />)
    enter('xy')
    expect([state.watched, renders]).to.deep.equal([false, 1])
    enter('xyz')
    enter('xyzw')
    expect([state.watched, renders]).to.deep.equal([true, 2])
    update('a', '')
    expect([state.watched, renders, box().value]).to.deep.equal([false, 3, ''])
  })

  it('renders for the meta that it has read, and for no other', () => {
    setUp(<Own options={{ meta: true }} />)
    expect(state.meta.dirty).to.be.false
    fireEvent.focus(box())
    enter('xy')
    expect(state.meta.dirty).to.be.true
    enter('xyz')
    expect(renders).to.equal(2)
  })

  it('has its text made by toText, and tells onShow of each value', () => {
    const onShow = sinon.spy()
    const toText = (shown) => (shown === 'none' ? '' : shown)
    const { update } = setUp(<Own options={{ toText, onShow }} />)
    enter('xy')
    update('a', 'none')
    expect(box().value).to.equal('')
    expect(onShow.args).to.deep.equal(['x', 'xy', 'none'].map((shown) => [shown, box()]))
  })

  it('gives its error, and is read-only while it is locked', () => {
    const { form } = setUp(
      <Guard deny={['a']}>
        <Own />
      </Guard>,
    )
    act(() => form.setErrors({ a: 'Wrong' }))
    enter('typed')
    expect([state.error, box().ariaInvalid, box().readOnly]).to.deep.equal(['Wrong', 'true', true])
    expect(box().value).to.equal('x')
  })

  it("hands the element to the caller's ref", () => {
    const [object, cleanUp] = [createRef(), sinon.spy()]
    const hasCleanUp = !version.startsWith('18.')
    const callback = sinon.spy(() => (hasCleanUp ? cleanUp : undefined))
    const { show, update } = setUp(<Own options={{ ref: object }} />)
    const element = box()
    expect(object.current).to.equal(element)
    show(<Own options={{ ref: callback }} />)
    update('a', 'new')
    expect([object.current, element.value, renders]).to.deep.equal([null, 'new', 2])
    show(null)
    expect(callback.args).to.deep.equal(hasCleanUp ? [[element]] : [[element], [null]])
    expect(cleanUp.callCount).to.equal(+hasCleanUp)
  })

  it('falls back on rendering if its ref does not reach the element', () => {
    const Refless = () => <input {...useTextInput('a').attributes} ref={null} />
    const { form, update } = setUp(<Refless />)
    enter('typed')
    expect([form.data.a, box().value]).to.deep.equal(['typed', 'typed'])
    update('a', 'new')
    expect(box().value).to.equal('new')
  })
})

describe('useIssues with a function that picks', () => {
  it('renders only when what it picks has changed', () => {
    const seen = []
    const Count = () => void seen.push(useIssues('a', ({ errors }) => errors.length))
    const form = createForm()
    render(
      <Form form={form}>
        <Count />
      </Form>,
    )
    for (const a of ['One', 'Another', ['One', 'Two']]) act(() => form.setErrors({ a }))
    expect(seen).to.deep.equal([0, 1, 2])
  })
})
