import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { createForm, FieldArray, Form, withFormField } from 'react-formular'

describe('the name and the type of an input that has the focus', () => {
  const Input = withFormField(({ value, update, nameOf, ...props }) => (
    <input
      type="text"
      {...props}
      {...(nameOf && { name: nameOf(value) })}
      value={value}
      onChange={(event) => update(event.target.value)}
    />
  ))
  const boxes = () => screen.getAllByRole<HTMLInputElement>('textbox')
  const type = (box, text) => userEvent.setup({ delay: null }).type(box, text)
  const page = (props = {}) => (
    <Form initialData={{ a: '' }}>
      <Input field="a" {...props} />
    </Form>
  )

  it('are not written for a key', async () => {
    render(page())
    const [box] = boxes()
    act(() => box.focus())
    const written = []
    new window.MutationObserver((records) => written.push(...records)).observe(box, {
      attributeFilter: ['name', 'type'],
    })
    await type(box, 'xy')
    expect([written, box.value, box.name, box.type]).to.eql([[], 'xy', 'a', 'text'])
  })

  it('follow a row that moves', async () => {
    const form = createForm({ initialData: { rows: [{ n: 'a' }, { n: 'b' }] } })
    render(
      <Form form={form}>
        <FieldArray field="rows">
          <Input field="n" />
        </FieldArray>
      </Form>,
    )
    const [box] = boxes()
    await type(box, 'x')
    act(() => void form.update('rows', form.data.rows.toReversed()))
    expect([box.value, box.getAttribute('name')]).to.eql(['ax', 'rows.1.n'])
  })

  it('follow the props, as for a button that hides a password', async () => {
    const { rerender } = render(page())
    const [box] = boxes()
    await type(box, 'x')
    rerender(page({ type: 'password', name: '' }))
    expect([box.getAttribute('type'), box.type, box.name]).to.eql(['password', 'password', ''])
  })

  it('follow a key that empties the name', async () => {
    render(page({ nameOf: (value) => (value ? '' : 'a') }))
    await type(boxes()[0], 'x')
    expect(boxes()[0].name).to.equal('')
  })

  it('are changed at once by other code', async () => {
    render(page())
    const [box] = boxes()
    await type(box, 'x')
    box.name = ''
    expect([...new window.FormData(box.form)]).to.eql([])
  })
})
