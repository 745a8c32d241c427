import { act, render } from '@testing-library/react'
import { expect } from 'chai'
import { StrictMode } from 'react'
import { createForm, FieldArray, Guard, historyOf, useHistory, Validator } from 'react-formular'
import { alerts, box, enter, Form, Input, Message, type } from './kit.js'

function setUp(initialData, children) {
  const form = createForm({ initialData })
  const states = []
  function Buttons() {
    const { canUndo, canRedo } = useHistory(form)
    if (states.at(-1) !== `${canUndo} ${canRedo}`) states.push(`${canUndo} ${canRedo}`)
    return null
  }
  const page = (inside) => (
    <StrictMode>
      <Form form={form}>{inside}</Form>
      <Buttons />
    </StrictMode>
  )
  const { rerender } = render(page(children))
  const move = (name) => async () => {
    let outcome
    const step = historyOf(form)[name]
    await act(async () => void step().then((result) => (outcome = result)))
    return outcome
  }
  return { form, states, undo: move('undo'), redo: move('redo'), show: (c) => rerender(page(c)) }
}

describe('useHistory', () => {
  it('tells a component when there is something to undo or redo', async () => {
    const { states, undo } = setUp({ name: '' }, <Input field="name" />)
    type('name', 'Ada')
    await undo()
    expect(box('name').value).to.equal('')
    expect(states).to.eql(['false false', 'true false', 'false true'])
  })

  it('gives the guard above a field its say', async () => {
    const fields = (deny) => (
      <Guard deny={deny}>
        <Input field="name" />
      </Guard>
    )
    const { undo, show, states } = setUp({ name: '' }, fields([]))
    type('name', 'Ada')
    show(fields(['name']))
    expect([await undo(), box('name').value]).to.eql(['blocked', 'Ada'])
    expect(states.at(-1)).to.equal('true false')
  })

  it('leaves no half of a step standing when one field is blocked', async () => {
    const fields = (deny) => (
      <>
        <Input field="a" />
        <Guard deny={deny}>
          <Input field="b" />
        </Guard>
      </>
    )
    const { form, undo, show } = setUp({ a: '', b: '' }, fields([]))
    act(() => void form.update({ a: '1', b: '2' }))
    show(fields(['b']))
    expect([await undo(), form.data]).to.eql(['blocked', { a: '1', b: '2' }])
  })

  it('empties a required field, with its error, and can do so again', async () => {
    const { undo } = setUp(
      { name: '' },
      <Validator rules={{ name: (name) => (name ? undefined : 'Required') }}>
        <Input field="name" />
        <Message field="name" />
      </Validator>,
    )
    for (const name of ['Ada', 'Bo']) {
      type('name', name)
      expect([await undo(), box('name').value, alerts()]).to.eql(['failed', '', ['Required']])
    }
  })

  it('redoes text that could not be parsed as text, not as a value', async () => {
    const parse = (text) => {
      if (Number.isNaN(+text)) throw new Error('Not a number')
      return +text
    }
    const { form, undo, redo } = setUp({ qty: 1 }, <Input field="qty" parse={parse} />)
    type('qty', '2x')
    await undo()
    expect([box('qty').value, form.data.qty]).to.eql(['1', 1])
    await redo()
    expect([box('qty').value, form.errors]).to.eql(['12x', { qty: 'Not a number' }])
    expect(form.data.qty).to.be.a('number')
  })

  it('undoes row operations, and keeps each row its input', async () => {
    let list
    const rows = [1, 2].map((id) => ({ id, name: `n${id}` }))
    const { form, undo } = setUp(
      { rows },
      <FieldArray field="rows">
        {(it) => (list = it).rows.map((row) => <Input key={row.key} field={`${row.field}.name`} />)}
      </FieldArray>,
    )
    const first = box('rows.0.name')
    enter('rows.0.name', 'edited')
    act(() => void list.swap(0, 1))
    act(() => void list.remove(0))
    await undo()
    await undo()
    expect([box('rows.0.name'), first.value]).to.eql([first, 'edited'])
    await undo()
    expect(form.data).to.eql({ rows })
  })

  it('waits for a field of another step, and goes on to earlier steps meanwhile', async () => {
    const guarded = (
      <Guard deny={[]}>
        <Input field="b" />
      </Guard>
    )
    const { form, undo, show } = setUp({ a: '', b: '' }, <Input field="a" />)
    type('a', 'x')
    show(guarded)
    type('b', 'y')
    show(<Input field="a" />)
    await undo()
    await undo()
    expect(form.data).to.eql({ a: '', b: 'y' })
    await act(async () => show(guarded))
    expect(form.data).to.eql({ a: '', b: '' })
  })
})
