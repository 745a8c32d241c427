import { render } from '@testing-library/react'
import { expect } from 'chai'
import { useState } from 'react'
import { createForm, Middleware, useErrors } from 'react-formular'
import { alerts, calm, enter, Form, Input, Message, run, Show, shown, type } from './kit.js'

describe('the errors on show', () => {
  let form
  const Page = ({ children, ...props }) => (
    <Form form={form} {...props}>
      <Middleware use={calm}>{children}</Middleware>
      <Message field="a" />
      <Show hook={useErrors} />
    </Form>
  )
  beforeEach(() => (form = createForm({ initialData: { a: '', b: '', c: '' } })))

  it('are worded again only for the field in which a key is typed', () => {
    const worded = new Set()
    const messages = ({ path }) => void worded.add(path)
    const fields = ['a', 'b', 'c'].map((field) => <Input key={field} field={field} />)
    render(<Page messages={messages}>{fields}</Page>)
    enter('a', '!')
    enter('b', '!')
    worded.clear()
    type('c', 'fine')
    expect([...worded]).to.eql([])
    type('b', '!')
    expect([...worded]).to.eql(['b'])
    expect(shown()).to.eql({ a: 'Too loud', b: 'Too loud' })
  })

  it('follow a new language', () => {
    const field = <Input field="a" />
    const { rerender } = render(<Page>{field}</Page>)
    enter('a', '!')
    rerender(<Page messages={() => 'Zu laut'}>{field}</Page>)
    expect([shown(), alerts()]).to.eql([{ a: 'Zu laut' }, ['Zu laut']])
  })

  it("go by the form's showErrors once a field with its own has unmounted", async () => {
    let hide
    function Step() {
      const [visible, setVisible] = useState(true)
      hide = () => setVisible(false)
      return visible && <Input field="a" showErrors="submit" />
    }
    render(
      <Page>
        <Step />
      </Page>,
    )
    enter('a', '!')
    expect([shown(), alerts()]).to.eql([{}, []])
    await run(hide)
    expect([shown(), alerts()]).to.eql([{ a: 'Too loud' }, ['Too loud']])
  })

  it('appear together as a submit begins, though a stage has yet to answer', async () => {
    let answer
    const wait = (data, update) => new Promise((done) => (answer = done)).then(() => update(data))
    render(
      <Page showErrors="submit">
        <Input field="a" />
        <Middleware use={wait}>
          <Input field="b" />
        </Middleware>
      </Page>,
    )
    enter('a', '!')
    enter('b', 'x')
    expect([shown(), alerts()]).to.eql([{}, []])
    await run(form.submit)
    expect([shown(), alerts()]).to.eql([{ a: 'Too loud' }, ['Too loud']])
    await run(answer)
  })
})
