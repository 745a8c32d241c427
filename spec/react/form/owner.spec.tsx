import { expect } from 'chai'
import { useState } from 'react'
import { createForm, Middleware, useFormData, useFormState } from 'react-formular'
import sinon from 'sinon'
import { alerts, box, calm, describeInBothModes, enter, Form, Input, Message } from '../kit.js'
import { run, Show, shown, submit, tick, type } from '../kit.js'

const ui = (props) => (
  <Form {...props}>
    <Middleware use={calm}>
      <Input field="name" />
      <Input field="city" />
    </Middleware>
    <Message field="name" />
    <Show hook={useFormData} />
    <Show id="changed" hook={() => useFormState().changed} />
  </Form>
)
const texts = () => [box('name').value, box('city').value]
const ada = { name: 'Ada', city: 'Oslo' }

describeInBothModes('the form prop', (render) => {
  it('outlives the component, with its held text', async () => {
    const form = createForm({ initialData: ada })
    const { unmount } = render(ui({ form }))
    type('city', 'x')
    type('name', '!')
    await run(unmount)
    render(ui({ form }))
    expect([texts(), alerts()]).to.eql([['Ada!', 'Oslox'], ['Too loud']])
  })

  it("adds the component's stages and onChange to the handle's, while it is mounted", async () => {
    const append = (text) => (data, update) => update({ name: data.name + text })
    const [own, onChange] = [sinon.spy(), sinon.spy()]
    const form = createForm({ use: [append('2')], onChange: own })
    const { unmount } = render(ui({ form, onChange, use: [append('1')] }))
    enter('name', '0')
    await run(unmount)
    await form.update('name', 'x')
    expect(own.args.map(([{ name }]) => name)).to.eql(['012', 'x2'])
    expect(onChange.callCount).to.equal(1)
  })

  it('switches to another handle', () => {
    const [first, second] = [createForm({ initialData: ada }), createForm()]
    render(ui({ form: first })).rerender(ui({ form: second }))
    type('name', 'B')
    expect([first.data, second.data]).to.eql([ada, { name: 'B' }])
  })

  it('keeps an edit, and only that as dirty, through a load with keepDirty', async () => {
    const form = createForm({ initialData: ada })
    render(ui({ form }))
    type('name', 'm')
    await run(() => form.load({ name: 'Ada', city: 'Bern' }, { keepDirty: true }))
    expect([texts(), shown('changed')]).to.eql([['Adam', 'Bern'], ['name']])
  })

  it('keeps saved data that was loaded when the parent renders again', async () => {
    function Page() {
      const [form] = useState(() => createForm({ initialData: { ...ada } }))
      return ui({ form, onSubmit: (data) => form.load(data) })
    }
    const { rerender } = render(<Page />)
    type('name', 'm')
    await submit()
    rerender(<Page />)
    expect([texts(), shown('changed')]).to.eql([['Adam', 'Oslo'], []])
  })
})

describeInBothModes('the data prop', (render) => {
  it('is unlike initialData, which is read once', () => {
    const { rerender } = render(ui({ initialData: { ...ada } }))
    type('name', 'm')
    rerender(ui({ initialData: { name: 'Bo' } }))
    expect(texts()).to.eql(['Adam', 'Oslo'])
  })

  it('loads the paths that differ, and lets edits elsewhere go on', () => {
    const onChange = sinon.spy()
    const { rerender } = render(ui({ data: ada, onChange }))
    type('name', '!')
    rerender(ui({ data: { name: 'Ada', city: 'Bern!' }, onChange }))
    expect([texts(), shown('changed')]).to.eql([['Ada!', 'Bern!'], ['name']])
    expect([shown().city, onChange.callCount]).to.eql(['Bern!', 0])
  })

  it('takes data that arrives late', () => {
    render(ui({ data: undefined })).rerender(ui({ data: ada }))
    expect([texts(), shown('changed')]).to.eql([['Ada', 'Oslo'], []])
  })

  for (const [kind, echo] of Object.entries({
    itself: (data) => data,
    'a copy': structuredClone,
  })) {
    it(`never overwrites newer typing with a late echo, given as ${kind}`, async () => {
      const clock = sinon.useFakeTimers()
      function Page() {
        const [data, setData] = useState(ada)
        return ui({ data, onChange: (next) => setTimeout(() => setData(echo(next)), 25) })
      }
      render(<Page />)
      for (const text of ['Adam', 'Adams', 'Adam', 'Ada', 'Adax']) {
        enter('name', text)
        await tick(clock, 10)
        expect(box('name').value).to.equal(text)
      }
      for (let i = 0; i < 3; i++) await tick(clock, 10)
      expect(shown().name).to.equal('Adax')
    })
  }

  it('travels back and forth in time', () => {
    const history = [ada]
    const at = (data) => ui({ data, onChange: (next) => history.push(next) })
    const { rerender } = render(at(ada))
    for (const key of 'ms') {
      type('name', key)
      rerender(at(history.at(-1)))
    }
    for (const step of [1, 0, 2]) {
      rerender(at(history[step]))
      expect(box('name').value).to.equal(history[step].name)
    }
    expect(history).to.have.length(3)
  })
})

describeInBothModes('the result prop', (render) => {
  const refused = { errors: { name: 'Taken' }, values: { name: 'Bo', city: 'Bern' } }

  it("shows the server's errors and values on a fresh page", async () => {
    render(ui({ initialData: ada, result: refused }))
    await run(() => {})
    expect([texts(), alerts(), shown()]).to.eql([['Bo', 'Bern'], ['Taken'], refused.values])
  })

  it('commits no value that the stages of its field refuse', async () => {
    render(ui({ initialData: ada, result: { values: { name: 'Bo!', city: 'Bern' } } }))
    await run(() => {})
    expect([texts(), shown().name, alerts()]).to.eql([['Bo!', 'Bern'], 'Ada', ['Too loud']])
  })

  it('never overwrites typing, and shows each result once', async () => {
    const { rerender } = render(ui({ initialData: ada }))
    type('name', 'm')
    await run(() => rerender(ui({ result: refused })))
    expect([texts(), alerts()]).to.eql([['Adam', 'Oslo'], ['Taken']])
    type('name', 's')
    rerender(ui({ result: refused }))
    expect(alerts()).to.eql([])
  })

  it('replaces the errors of the result before it', async () => {
    const { rerender } = render(ui({ result: { errors: refused.errors } }))
    rerender(ui({ result: {} }))
    expect(alerts()).to.eql([])
  })
})
