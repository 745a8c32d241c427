import { expect } from 'chai'
import * as React from 'react'
import { createForm, Debounce, Middleware, Validator } from 'react-formular'
import sinon from 'sinon'
import { alerts, box, calm, describeInBothModes, enter, Form, Input, Message } from './kit.js'
import { needed, run, slow, tick, type } from './kit.js'

const { Activity, Suspense } = React
const forever = new Promise(() => {})

function Suspend({ when }) {
  if (when) throw forever
}

const hiders = {
  Suspense: ({ hidden, children }) => (
    <Suspense>
      {children}
      <Suspend when={hidden} />
    </Suspense>
  ),
  ...(Activity && {
    Activity: ({ hidden, children }) => (
      <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>
    ),
  }),
}

describeInBothModes('the lifetime of stages and fields', (render) => {
  let clock, form, onChange
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    onChange = sinon.spy()
    form = createForm({ initialData: { a: 'start' }, onChange })
  })

  /** Renders a form, and returns a function that gives it other children. */
  function start(children) {
    const ui = (children) => (
      <Form form={form}>
        {children}
        <Message field="a" />
      </Form>
    )
    const { rerender } = render(ui(children))
    return async (next) => {
      await run(() => rerender(ui(next)))
    }
  }
  const step = (use, props?) => (
    <Middleware use={use}>
      <Input field="a" {...props} />
    </Middleware>
  )
  const debounced = (
    <Middleware use={(data, update) => update({ a: data.a.trim() })}>
      <Debounce wait={2000}>
        <Input field="a" />
      </Debounce>
    </Middleware>
  )

  it('commits a debounced edit exactly once, through its stages, when its step unmounts', async () => {
    const show = start(debounced)
    enter('a', ' x ')
    await show(null)
    expect(form.data.a).to.equal('x')
    await tick(clock, 5000)
    expect(onChange.callCount).to.equal(1)
  })

  it('commits a debounced edit once when the whole form unmounts', async () => {
    const { unmount } = render(<Form onChange={onChange}>{debounced}</Form>)
    enter('a', ' x ')
    unmount()
    await tick(clock)
    expect(onChange.args.map(([data]) => data)).to.eql([{ a: 'x' }])
    expect(clock.countTimers()).to.equal(0)
  })

  it('lets a slow stage that has unmounted refuse what it was checking', async () => {
    const show = start(step(slow(100, calm)))
    enter('a', 'no!')
    await show(null)
    await tick(clock, 100)
    expect([form.data.a, alerts(), form.state.pending]).to.eql(['start', [], false])
    await show(step(calm))
    expect([box('a').value, alerts()]).to.eql(['no!', ['Too loud']])
  })

  it('drops the errors of a step that unmounts, and proposes what it held on the way back', async () => {
    const show = start(step(calm))
    enter('a', 'no!')
    await show(null)
    expect([form.data.a, form.errors]).to.eql(['start', {}])
    await show(step(calm))
    expect([box('a').value, alerts(), form.data.a]).to.eql(['no!', ['Too loud'], 'start'])
  })

  it('commits what was held if the stages on the way back pass it, asking them once', async () => {
    const lenient = sinon.spy((data, update) => update(data))
    const show = start(step(calm))
    enter('a', 'no!')
    await show(null)
    await show(step(lenient))
    expect([form.data.a, lenient.callCount]).to.eql(['no!', 1])
  })

  it('keeps held text when a step is replaced by a new one in a single render', async () => {
    const show = start(<div key="1">{step(calm)}</div>)
    enter('a', 'no!')
    await show(<div key="2">{step(calm)}</div>)
    expect([box('a').value, alerts()]).to.eql(['no!', ['Too loud']])
  })

  it('forgets what an unmounted step held when the form resets', async () => {
    const show = start(step(calm))
    enter('a', 'no!')
    await show(null)
    await run(form.reset)
    await show(step(calm))
    expect([box('a').value, alerts()]).to.eql(['start', []])
  })

  for (const [name, Hide] of Object.entries(hiders)) {
    describe(`hidden by ${name}`, () => {
      const visible = (ui) => <Hide>{ui}</Hide>
      const hidden = (ui) => <Hide hidden>{ui}</Hide>

      it('shows a reset that happened meanwhile, and takes typing again', async () => {
        const stage = sinon.spy(calm)
        const show = start(visible(step(stage)))
        enter('a', 'x')
        await show(hidden(step(stage)))
        await run(form.reset)
        await show(visible(step(stage)))
        expect(box('a').value).to.equal('start')
        type('a', 's')
        expect([form.data.a, stage.callCount]).to.eql(['starts', 2])
      })

      it('keeps held text, its error and a removeOnUnmount value, and asks no stage again', async () => {
        const stage = sinon.spy(calm)
        const ui = step(stage, { removeOnUnmount: true })
        const show = start(visible(ui))
        enter('a', 'no!')
        await show(hidden(ui))
        expect([form.data, alerts()]).to.eql([{ a: 'start' }, ['Too loud']])
        await show(visible(ui))
        expect([box('a').value, stage.callCount]).to.eql(['no!', 1])
      })

      it('finishes a change that was under way', async () => {
        const show = start(visible(debounced))
        enter('a', ' x ')
        await show(hidden(debounced))
        await tick(clock, 2000)
        await show(visible(debounced))
        expect([box('a').value, onChange.callCount]).to.eql(['x', 1])
      })

      it('checks hidden fields at submit, until they unmount', async () => {
        const ui = (
          <Validator rules={{ b: needed }}>
            <Input field="b" />
          </Validator>
        )
        const show = start(visible(ui))
        await show(hidden(ui))
        await run(form.submit)
        expect(form.errors).to.eql({ b: 'Needed' })
        await show(null)
        await run(form.submit)
        expect(form.state).to.deep.include({ submitted: true, fields: [] })
      })

      it('keeps the data of a form that is hidden as a whole', async () => {
        const ui = <Form initialData={{ a: 'start' }}>{step(calm)}</Form>
        const { rerender } = render(visible(ui))
        type('a', 's!')
        await run(() => rerender(hidden(ui)))
        await run(() => rerender(visible(ui)))
        expect(box('a').value).to.equal('starts!')
      })
    })
  }

  if (Activity) {
    it('has the default value of a field that Activity has never shown', async () => {
      const show = start(null)
      await show(
        <Activity mode="hidden">
          <Input field="b" defaultValue="x" />
        </Activity>,
      )
      expect(form.data).to.eql({ a: 'start', b: 'x' })
    })
  }
})
