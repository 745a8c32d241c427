import { act } from '@testing-library/react'
import { expect } from 'chai'
import { useState } from 'react'
import { createForm, Debounce, Middleware, Scope, Transform } from 'react-formular'
import { useField, useForm, useFormData, useFormState } from 'react-formular'
import { debounceTime, map } from 'rxjs'
import sinon from 'sinon'
import { alerts, blur, box, calm, describeInBothModes, enter, Form, Input } from './kit.js'
import { Message, probe, run, Show, shown, slow, tick, type } from './kit.js'

const append = (text) => (data, update) => update({ a: data.a + text })

describeInBothModes('Middleware', (render) => {
  let clock, form, onChange, onError, onSubmit
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    ;[onChange, onError, onSubmit] = [sinon.spy(), sinon.spy(), sinon.spy()]
    form = createForm({ initialData: { a: '', b: '' }, onChange, onError, onSubmit })
  })
  const inForm = (ui, props?) => (
    <Form form={form} {...props}>
      {ui}
      <Message field="a" />
    </Form>
  )
  const beneath = (props) =>
    inForm(
      <Middleware {...props}>
        <Input field="a" />
        <Input field="b" />
      </Middleware>,
    )

  it("runs the nearest stage first and the form's own last, and commits within the event", () => {
    const stages = (
      <Middleware use={append('2')}>
        <Middleware use={append('1')}>
          <Input field="a" />
        </Middleware>
        <Middleware use={append('beside')} />
      </Middleware>
    )
    render(inForm(stages, { use: [append('3'), append('4')] }))
    enter('a', '0')
    expect(onChange.args.map(([{ a }]) => a)).to.eql(['01234'])
  })

  it('keeps the initial values, and shows a stage each key once', async () => {
    const stage = sinon.spy((data, update) => update(data))
    render(
      <Form initialData={{ a: 'x' }} use={[stage]}>
        <Middleware use={stage}>
          <Input field="a" />
        </Middleware>
      </Form>,
    )
    await tick(clock)
    type('a', 'yz')
    blur('a')
    await tick(clock, 5000)
    expect(stage.args.map(([{ a }]) => a)).to.eql(['xy', 'xy', 'xyz', 'xyz'])
  })

  it('returns the input to what it showed when a change is blocked', () => {
    const use = (data, update, _fail, { block }) => (/\D/.test(data.a) ? block() : update(data))
    render(beneath({ use }))
    type('a', '1x2')
    expect([box('a').value, form.data.a]).to.eql(['12', '12'])
  })

  it('shows pending and held values beneath their stage only, and errors everywhere', async () => {
    const useA = () => useFormData('a')
    const Preview = ({ id }) => <Show id={id} hook={useA} />
    render(
      inForm(
        <Middleware use={calm}>
          <Preview id="between" />
          <Debounce wait={100}>
            <Input field="a" />
            <Preview id="inside" />
          </Debounce>
        </Middleware>,
      ),
    )
    render(inForm(<Preview id="outside" />))
    const views = () => ['inside', 'between', 'outside'].map(shown)
    enter('a', '!')
    expect(views()).to.eql(['!', '', ''])
    await tick(clock, 100)
    expect(views()).to.eql(['!', '!', ''])
    expect(alerts()).to.eql(['Too loud', 'Too loud'])
    enter('a', 'ok')
    await tick(clock, 100)
    expect(views()).to.eql(['ok', 'ok', 'ok'])
  })

  it('is pending without a gap from the first key, through a debounce, to the verdict', async () => {
    const history = []
    const Watcher = () => {
      const now = `${useField('a').meta.pending} ${useFormState().pending}`
      if (history.at(-1) !== now) history.push(now)
    }
    render(
      inForm(
        <Middleware use={slow(100)}>
          <Debounce wait={100}>
            <Input field="a" />
            <Watcher />
          </Debounce>
        </Middleware>,
      ),
    )
    for (const wait of [50, 100, 50, 100, 99]) {
      if (wait !== 99) type('a', 'x')
      await tick(clock, wait)
    }
    expect(history).to.eql(['false false', 'true true'])
    await tick(clock, 1)
    expect([history.slice(2), form.data.a]).to.eql([['false false'], 'xxxx'])
  })

  it('never brings back a debounced edit after a reset', async () => {
    render(beneath({ pipe: debounceTime(100) }))
    enter('a', 'x')
    await run(form.reset)
    await tick(clock, 5000)
    expect([box('a').value, onChange.callCount]).to.eql(['', 0])
  })

  it('fails visibly when a stage rejects, commits nothing, and takes the next change', async () => {
    const cause = new Error('Offline')
    const use = sinon.stub().callsFake((data, update) => update(data))
    use.onFirstCall().rejects(cause)
    render(beneath({ use }))
    enter('a', 'x')
    await tick(clock)
    expect([box('a').value, alerts().length, form.data.a]).to.eql(['x', 1, ''])
    expect(onError.args).to.eql([[cause]])
    type('a', 'y')
    expect([alerts(), form.data.a]).to.eql([[], 'xy'])
  })

  it('uses the newest inline use, and loses nothing that is pending', async () => {
    const calls = sinon.spy()
    const ui = (unit) =>
      inForm(
        <Middleware use={(data, update) => update({ a: data.a + unit })}>
          <Middleware use={(...args) => (calls(), slow(100)(...args))}>
            <Input field="a" />
          </Middleware>
        </Middleware>,
      )
    const { rerender } = render(ui('kg'))
    enter('a', '5')
    rerender(ui('lb'))
    expect(box('a').value).to.equal('5')
    await tick(clock, 100)
    expect([form.data.a, calls.callCount, onChange.callCount]).to.eql(['5lb', 1, 1])
  })

  it('debounces each field by itself with an inline pipe, across renders', async () => {
    const ui = () => beneath({ pipe: debounceTime(100) })
    const { rerender } = render(ui())
    for (const field of ['a', 'b', 'a']) {
      type(field, 'x')
      rerender(ui())
      await tick(clock, 40)
    }
    expect(form.data).to.eql({ a: '', b: '' })
    await tick(clock, 60)
    expect([form.data, onChange.callCount]).to.eql([{ a: 'xx', b: 'x' }, 2])
  })

  it('uses the newest inline pipe', () => {
    const ui = (a) => beneath({ pipe: map((change) => ({ ...change, data: { a } })) })
    const { rerender } = render(ui('old'))
    enter('a', 'x')
    rerender(ui('new'))
    enter('a', 'x')
    expect(form.data.a).to.equal('new')
  })

  it("takes options as props, over the stage's own", async () => {
    const use = Object.assign(slow(500), { fields: ['b'], timeout: 1000 })
    render(beneath({ use, fields: ['a'], timeout: 100, name: 'lookup' }))
    enter('a', 'x')
    enter('b', 'y')
    await tick(clock, 100)
    expect(form.data).to.eql({ a: '', b: 'y' })
    expect(onError.args[0][0].message).to.include('"lookup"')
  })

  it("takes an inline stage in a form's use that sets the state of its parent", () => {
    function Counted() {
      const [count, setCount] = useState(0)
      const use = (data, update) => (setCount(count + 1), update({ a: `${count}` }))
      return inForm(<Input field="a" />, { use: [use] })
    }
    render(<Counted />)
    type('a', 'xyz')
    expect(form.data.a).to.equal('2')
  })

  it('gives a stage paths relative to its scope', () => {
    const map = sinon.spy((data) => ({ ...data, upper: data.city.toUpperCase() }))
    render(
      inForm(
        <Scope field="home">
          <Transform map={map}>
            <Input field="city" />
          </Transform>
        </Scope>,
      ),
    )
    enter('home.city', 'Oslo')
    expect(form.data.home).to.eql({ city: 'Oslo', upper: 'OSLO' })
  })

  it('checks and submits the new value after update, blur and submit in one tick', async () => {
    const Controls = probe(useForm)
    render(
      inForm(
        <Middleware use={slow(10, calm)}>
          <Debounce wait={2000}>
            <Input field="a" />
            <Controls />
          </Debounce>
        </Middleware>,
      ),
    )
    for (const text of ['no!', 'yes']) {
      act(() => {
        Controls.current.update('a', text)
        blur('a')
        Controls.current.submit()
      })
      await tick(clock, 10)
    }
    expect(onSubmit.args.map(([{ a }]) => a)).to.eql(['yes'])
  })
})
