import { act, render } from '@testing-library/react'
import { expect } from 'chai'
import { lazy, StrictMode, Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { FieldArray, Middleware, Scope, useErrors, useFieldId, useFormData } from 'react-formular'
import { useFormState } from 'react-formular'
import sinon from 'sinon'
import { alerts, box, calm, enter, Form, Input, Message, Show, shown } from './kit.js'

function serve(ui) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(<StrictMode>{ui}</StrictMode>)
  return container
}

const hydrate = (container, ui) =>
  act(async () => {
    const onRecoverableError = (error) => console.error(error)
    render(<StrictMode>{ui}</StrictMode>, { container, hydrate: true, onRecoverableError })
  })

const useDirty = () => useFormState().dirty

describe('hydration', () => {
  it('keeps the HTML, ids and elements of rows', async () => {
    const Label = () => <label htmlFor={useFieldId('name')}>Name</label>
    const onChange = sinon.spy()
    const ui = (
      <Form
        initialData={{ rows: [{ name: 'a' }, { name: 'b' }] }}
        result={{ errors: { 'rows.1.name': 'Taken' } }}
        onChange={onChange}
      >
        <FieldArray field="rows">
          {({ rows }) =>
            rows.map((row) => (
              <Scope key={row.key} field={row.field}>
                <Label />
                <Input field="name" id={row.key} />
                <Message field="name" />
              </Scope>
            ))
          }
        </FieldArray>
        <Input field="note" defaultValue="none" />
        <Form>
          <Input field="inner" />
        </Form>
      </Form>
    )
    const container = serve(ui)
    const [html, input] = [container.innerHTML, box('rows.1.name')]
    await hydrate(container, ui)
    // The inner form has claimed its input, which belonged to no form.
    const hydrated = container.innerHTML.replace(` form="${box('inner').form.id}"`, ' form=""')
    expect([hydrated, alerts(), onChange.callCount]).to.eql([html, ['Taken'], 0])
    expect(box('rows.1.name')).to.equal(input)
    enter('rows.1.name', 'c')
    expect([alerts(), onChange.args[0][0].rows[1]]).to.eql([[], { name: 'c' }])
  })

  it('sends text that was typed before it through the stages, once', async () => {
    const stage = sinon.spy(calm)
    const ui = (
      <Form use={[stage]}>
        <Input field="a" />
        <Input field="b" />
        <Input field="c" />
        <Message field="b" />
      </Form>
    )
    const container = serve(ui)
    box('a').value = 'x'
    box('b').value = '!'
    await hydrate(container, ui)
    expect(stage.args.map(([data]) => data)).to.eql([{ a: 'x' }, { b: '!' }])
    expect([box('a').value, box('b').value, alerts()]).to.eql(['x', '!', ['Too loud']])
  })

  it('catches up, with no mismatch, in a part that hydrates after the form has changed', async () => {
    const Rest = () => (
      <>
        <Show id="data" hook={useFormData} />
        <Show id="errors" hook={useErrors} />
        <Show id="dirty" hook={useDirty} />
        <Message field="a" />
        <Input field="a" data-testid="twin" />
      </>
    )
    const ui = (Part) => (
      <Form initialData={{ a: 'x' }}>
        <Middleware use={calm}>
          <Input field="a" />
          <Suspense>
            <Part />
          </Suspense>
        </Middleware>
      </Form>
    )
    let arrive
    const code = new Promise((resolve) => (arrive = resolve))
    const container = serve(ui(Rest))
    const twin = box('twin')
    await hydrate(container, ui(lazy(() => code)))
    enter('a', 'y!')
    await act(async () => arrive({ default: Rest }))
    expect(['data', 'errors', 'dirty'].map(shown)).to.eql([{ a: 'y!' }, { a: 'Too loud' }, true])
    expect([alerts(), twin.value, twin.isConnected]).to.eql([['Too loud'], 'y!', true])
  })
})
