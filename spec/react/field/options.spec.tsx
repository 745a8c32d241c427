import { fireEvent } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, Debounce, Guard, Middleware, REMOVE } from 'react-formular'
import sinon from 'sinon'
import { alerts, blur, box, calm, describeInBothModes, enter, focus, Form } from '../kit.js'
import { Input, Message, needed, run, tick, type } from '../kit.js'

function parse(text) {
  if (Number.isNaN(+text)) throw new Error('Not a number')
  return text === '' ? undefined : +text
}
const format = (value) => value.toFixed(2)

describeInBothModes("a field's options", (render) => {
  let form, onChange

  /** Renders a form, and returns a function that gives it other children. */
  function start(children, initialData = {}, props = {}) {
    onChange = sinon.spy()
    form = createForm({ initialData, onChange })
    const ui = (children) => (
      <Form form={form} {...props}>
        {children}
        <Message field="a" />
      </Form>
    )
    const { rerender } = render(ui(children))
    return (next) => run(() => rerender(ui(next)))
  }

  describe('parse and format', () => {
    const amount = <Input field="a" parse={parse} format={format} />

    it('keeps what is typed as typed, and formats it on leaving', () => {
      start(amount)
      focus('a')
      for (const text of ['-', '-1', '-1.', '-1.0', '-1.05', '-1.050']) {
        enter('a', text)
        expect(box('a').value).to.equal(text)
      }
      blur('a')
      expect(box('a').value).to.equal('-1.05')
      expect(onChange.args.map(([{ a }]) => a)).to.eql([-1, -1.05])
    })

    it('keeps what is typed as typed with format alone', () => {
      start(<Input field="a" format={(text) => `<${text}>`} />)
      type('a', 'xy')
      expect(box('a').value).to.equal('xy')
      blur('a')
      expect([box('a').value, form.data.a]).to.eql(['<xy>', 'xy'])
    })

    it('holds text that does not parse, past a blur, and refuses to submit', async () => {
      start(amount, { a: 1 })
      enter('a', '1x')
      blur('a')
      await run(form.submit)
      expect([box('a').value, alerts(), form.data.a]).to.eql(['1x', ['Not a number'], 1])
      expect(form.state.submitFailed).to.equal(true)
    })

    it('brings back text that does not parse when the field remounts', async () => {
      const show = start(amount, { a: 1 })
      enter('a', '1x')
      await show(null)
      await show(amount)
      expect([box('a').value, alerts()]).to.eql(['1x', ['Not a number']])
    })

    it('returns to the text as it was typed when a key is blocked', () => {
      const small = (data, update, _fail, { block }) => (data.a > 1 ? block() : update(data))
      start(<Middleware use={small}>{amount}</Middleware>)
      type('a', '1.550')
      expect([box('a').value, form.data.a]).to.eql(['1.0', 1])
    })

    it('keeps typed text while it waits at a stage', async () => {
      const clock = sinon.useFakeTimers()
      start(<Debounce wait={100}>{amount}</Debounce>)
      type('a', '1.50')
      await tick(clock, 100)
      expect([box('a').value, form.data.a]).to.eql(['1.50', 1.5])
    })

    it('shows a value from code formatted, even over text that does not parse', async () => {
      start(amount)
      enter('a', '1x')
      await run(() => form.update('a', 2))
      expect([box('a').value, alerts()]).to.eql(['2.00', []])
    })

    it('drops typed text on a reset to the same value', async () => {
      start(amount, { a: 1 })
      enter('a', '01.')
      await run(form.reset)
      expect(box('a').value).to.equal('1.00')
    })
  })

  describe('defaultValue', () => {
    it('fills what the data lacks, as pristine data that a reset returns to', async () => {
      start(
        ['a', 'b', 'c'].map((field) => <Input key={field} field={field} defaultValue="x" />),
        { b: '', c: null },
      )
      expect([form.data, form.state.dirty]).to.eql([{ a: 'x', b: '', c: null }, false])
      expect(onChange.called).to.equal(false)
      type('a', 'y')
      await run(form.reset)
      expect([box('a').value, form.data.a]).to.eql(['x', 'x'])
    })

    it('is not shown in place of a value that was cleared or removed', async () => {
      start(<Input field="a" parse={parse} defaultValue={5} />)
      enter('a', '')
      blur('a')
      expect([box('a').value, form.data.a]).to.eql(['', undefined])
      enter('a', '1')
      await run(() => form.update('a', REMOVE))
      expect([box('a').value, form.data]).to.eql(['', {}])
    })

    it('reaches the data when it is given late', async () => {
      const show = start(<Input field="a" />)
      await show(<Input field="a" defaultValue="x" />)
      expect([box('a').value, form.data]).to.eql(['x', { a: 'x' }])
    })

    it('does not come back over a cleared value when another option changes', async () => {
      const show = start(<Input field="a" parse={parse} defaultValue={5} />)
      enter('a', '')
      await show(<Input field="a" parse={parse} defaultValue={5} showErrors="blur" />)
      expect(form.data.a).to.equal(undefined)
    })
  })

  it('calls the newest onCommit for each commit of its field, and for nothing else', async () => {
    const [old, onCommit] = [sinon.spy(), sinon.spy()]
    const ui = (onCommit) => (
      <Middleware use={calm}>
        <Input field="a" onCommit={onCommit} />
        <Input field="b" />
      </Middleware>
    )
    await start(ui(old))(ui(onCommit))
    type('a', 'x!')
    type('b', 'y')
    await run(() => form.update('a', 'z'))
    expect([old.args, onCommit.args]).to.eql([[], [['x'], ['z']]])
  })

  describe('removeOnUnmount', () => {
    const removed = <Input field="a" removeOnUnmount />

    it('removes the value, which by default stays', async () => {
      const show = start(
        <>
          {removed}
          <Input field="b" />
        </>,
        { a: 1, b: 2 },
      )
      await run(() => {})
      expect(form.data).to.eql({ a: 1, b: 2 })
      await show(null)
      expect(form.data).to.eql({ b: 2 })
    })

    it('is a change that a guard can block', async () => {
      await start(<Guard deny={['a']}>{removed}</Guard>, { a: 1 })(null)
      expect(form.data).to.eql({ a: 1 })
    })

    it('is not stopped by the rules of the field itself', async () => {
      await start(<Input field="a" removeOnUnmount validate={needed} />, { a: 1 })(null)
      expect([form.data, form.errors]).to.eql([{}, {}])
    })

    it('leaves a value that another input is bound to', async () => {
      await start(removed, { a: 1 })(<Input key="other" field="a" />)
      expect(form.data).to.eql({ a: 1 })
    })

    it('leaves the value when the whole form unmounts', async () => {
      form = createForm({ initialData: { a: 1 } })
      await run(render(<Form form={form}>{removed}</Form>).unmount)
      expect(form.data).to.eql({ a: 1 })
    })
  })

  describe('validate', () => {
    it('holds a bad value, and checks an untouched field at submit', async () => {
      start(<Input field="a" validate={needed} />)
      await run(form.submit)
      expect(alerts()).to.eql(['Needed'])
      enter('a', 'x')
      expect(alerts()).to.eql([])
      enter('a', '')
      expect([box('a').value, form.data.a, alerts()]).to.eql(['', 'x', ['Needed']])
    })

    it('checks a field that the person leaves unedited', () => {
      start(<Input field="a" validate={needed} />)
      focus('a')
      blur('a')
      expect(alerts()).to.eql(['Needed'])
    })

    for (const [how, off] of Object.entries({ prop: undefined, rule: [false] })) {
      it(`lets go of an error, and of what it held, when the ${how} goes`, async () => {
        const show = start(<Input field="a" validate={[needed]} />, { a: 'x' })
        enter('a', '')
        await show(<Input field="a" validate={off} />)
        expect([alerts(), form.data]).to.eql([[], { a: '' }])
      })
    }
  })

  describe('showErrors', () => {
    const checked = (props?) => (
      <Middleware use={calm}>
        <Input field="a" {...props} />
      </Middleware>
    )
    const moments = { change: 0, blur: 1, submit: 2 }
    for (const [showErrors, from] of Object.entries(moments)) {
      for (const on of ['form', 'field']) {
        it(`shows an error from ${showErrors} when the ${on} says so, and clears it while typing`, async () => {
          if (on === 'form') start(checked(), {}, { showErrors })
          else start(checked({ showErrors }), {}, { showErrors: from ? 'change' : 'submit' })
          const steps = [() => enter('a', '!'), () => blur('a'), form.submit]
          for (const [i, step] of steps.entries()) {
            await run(step)
            expect(alerts()).to.eql(i >= from ? ['Too loud'] : [])
            expect(box('a').hasAttribute('aria-invalid')).to.equal(i >= from)
          }
          enter('a', 'ok')
          expect(alerts()).to.eql([])
        })
      }
    }

    it('follows a new value of the prop', async () => {
      const show = start(checked({ showErrors: 'submit' }))
      enter('a', '!')
      await show(checked())
      expect(alerts()).to.eql(['Too loud'])
    })
  })

  describe('under an input method', () => {
    it('proposes only the chosen text', () => {
      start(<Input field="a" />)
      fireEvent.compositionStart(box('a'))
      enter('a', 'k')
      enter('a', 'か')
      expect([box('a').value, onChange.callCount]).to.eql(['か', 0])
      fireEvent.compositionEnd(box('a'))
      expect(onChange.args.map(([{ a }]) => a)).to.eql(['か'])
    })

    for (const end of ['submit', 'blur', 'unmount']) {
      it(`loses no unfinished text on ${end}`, async () => {
        const show = start(<Input field="a" />)
        fireEvent.compositionStart(box('a'))
        enter('a', 'か')
        await (end === 'unmount' ? show(null) : run(end === 'blur' ? () => blur('a') : form.submit))
        expect(form.data).to.eql({ a: 'か' })
      })
    }

    it('drops unfinished text on a reset', async () => {
      start(<Input field="a" />, { a: 'x' })
      fireEvent.compositionStart(box('a'))
      enter('a', 'xか')
      await run(form.reset)
      fireEvent.compositionEnd(box('a'))
      expect([box('a').value, form.data.a]).to.eql(['x', 'x'])
    })
  })
})
