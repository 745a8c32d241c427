import { fireEvent, screen } from '@testing-library/react'
import { expect } from 'chai'
import { Debounce, Middleware, Scope, useField, useForm, useFormState } from 'react-formular'
import { Validator } from 'react-formular'
import sinon from 'sinon'
import { alerts, blur, box, calm, click, describeInBothModes, enter, focus } from '../kit.js'
import {
  Form,
  Input,
  Message,
  needed,
  probe,
  run,
  Show,
  shown,
  slow,
  submit,
  tick,
} from '../kit.js'

const Busy = (props) => <Input {...props} disabled={useFormState().submitting} />

describeInBothModes('submit', (render) => {
  let clock, onSubmit, Controls
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    onSubmit = sinon.stub()
    Controls = probe(useForm)
  })
  const inForm = (children, props?) => (
    <Form initialData={{ a: 'x', b: 'y' }} onSubmit={onSubmit} {...props}>
      {children}
      {['', 'a', 'b'].map((field) => (
        <Message key={field} field={field} />
      ))}
      <Controls />
      <Show hook={useFormState} />
      <button value="save">Save</button>
      <button formNoValidate>Draft</button>
      <button type="reset">Reset</button>
    </Form>
  )
  const fields = (
    <>
      <Input field="a" />
      <Input field="b" />
    </>
  )
  const sent = () => onSubmit.args.map(([data]) => data)

  const ways = {
    'the element': submit,
    'a button': () => click('Save'),
    code: () => run(Controls.current.submit),
  }
  for (const [way, send] of Object.entries(ways)) {
    it(`flushes a debounce and calls onSubmit once, from ${way}`, async () => {
      render(inForm(<Debounce wait={2000}>{fields}</Debounce>))
      enter('a', 'typed')
      await send()
      expect(sent()).to.eql([{ a: 'typed', b: 'y' }])
      expect(onSubmit.args[0][1].changed).to.eql(['a'])
    })
  }

  it("stops the browser's own submit, and says which button was used", async () => {
    render(inForm(fields))
    await run(() => expect(fireEvent.submit(document.forms[0])).to.equal(false))
    await click('Save')
    expect(onSubmit.args.map(([, { submitter }]) => submitter?.value)).to.eql([undefined, 'save'])
  })

  it('calls the newest onSubmit', async () => {
    const { rerender } = render(inForm(fields, { onSubmit: () => expect.fail() }))
    rerender(inForm(fields))
    await submit()
    expect(onSubmit.callCount).to.equal(1)
  })

  it('waits for a check, then refuses, or goes through on that one click', async () => {
    render(inForm(<Middleware use={slow(100, calm)}>{fields}</Middleware>))
    enter('a', 'taken!')
    await click('Save')
    expect(shown().submitting).to.equal(true)
    await tick(clock, 100)
    expect([sent(), alerts(), shown().submitFailed]).to.eql([[], ['Too loud'], true])
    enter('a', 'free')
    await click('Save')
    await tick(clock, 100)
    expect(sent()).to.eql([{ a: 'free', b: 'y' }])
  })

  it('takes a double click as one, and is busy until that settles', async () => {
    onSubmit.callsFake(slow(100, () => {}))
    render(inForm(fields))
    await click('Save')
    await click('Save')
    await tick(clock, 99)
    expect(shown()).to.include({ submitting: true, submitCount: 1 })
    await tick(clock, 1)
    expect([onSubmit.callCount, shown().submitting, shown().submitted]).to.eql([1, false, true])
  })

  it("keeps the server's errors through tabbing, and clears only that of an edited field", async () => {
    onSubmit.callsFake((_data, { fail }) => fail({ b: 'Bad b', a: 'Bad a' }))
    render(inForm(<Validator rules={{ a: needed, b: needed }}>{fields}</Validator>))
    await submit()
    expect(document.activeElement).to.equal(box('a'))
    focus('b')
    focus('a')
    expect(alerts()).to.eql(['Bad a', 'Bad b'])
    enter('a', 'z')
    expect(alerts()).to.eql(['Bad b'])
  })

  it("shows a rejection as the form's error, and submits the same data again", async () => {
    onSubmit.onFirstCall().rejects(new Error('Offline'))
    render(inForm(fields))
    enter('a', 'z')
    await submit()
    expect([alerts(), box('a').value]).to.eql([['Offline'], 'z'])
    await submit()
    expect([alerts(), sent()[1]]).to.eql([[], { a: 'z', b: 'y' }])
  })

  it("sends '' for an emptied field, and the values of inputs that are disabled while busy", async () => {
    render(inForm(['a', 'b'].map((field) => <Busy key={field} field={field} />)))
    enter('a', '')
    await submit()
    expect(sent()).to.eql([{ a: '', b: 'y' }])
  })

  it('focuses an invalid input that was disabled while busy', async () => {
    onSubmit.callsFake(slow(10, (_data, { fail }) => fail({ b: 'Bad' })))
    render(inForm(<Busy field="b" />))
    await submit()
    await tick(clock, 10)
    await tick(clock, 1)
    expect(document.activeElement).to.equal(box('b'))
  })

  it('focuses the first invalid field in page order, though it mounted later', async () => {
    const ui = (more) =>
      inForm(
        <Validator rules={{ below: needed, above: needed }}>
          <Input field="a" />
          {more && <Input field="above" />}
          <Input field="below" />
        </Validator>,
      )
    render(ui(false)).rerender(ui(true))
    await submit()
    expect(document.activeElement).to.equal(box('above'))
  })

  it('saves a draft from a formNoValidate button: no checks, and committed data only', async () => {
    render(inForm(<Validator rules={{ a: needed, c: needed }}>{fields}</Validator>))
    enter('a', '')
    enter('b', 'z')
    await click('Draft')
    expect([sent(), onSubmit.args[0][1].draft]).to.eql([[{ a: 'x', b: 'z' }], true])
    expect([box('a').value, alerts()]).to.eql(['', ['Needed']])
  })

  it('checks one scope alone, as a wizard step', async () => {
    const Step = probe(useForm)
    render(
      inForm(
        <Validator rules={{ 'one.name': needed, 'two.name': needed }}>
          <Scope field="one">
            <Input field="name" />
            <Message field="name" />
            <Step />
          </Scope>
          <Message field="two.name" />
        </Validator>,
        { showErrors: 'submit' },
      ),
    )
    const results = []
    const check = () => run(async () => results.push(await Step.current.check()))
    await check()
    expect([alerts(), document.activeElement.name]).to.eql([['Needed'], 'one.name'])
    enter('one.name', 'Ada')
    await check()
    expect([results, alerts(), sent()]).to.eql([[false, true], [], []])
  })

  it('returns data, shown text, errors and touched on a reset button', async () => {
    render(
      inForm(
        <Middleware use={calm}>
          {fields}
          <Show id="touched" hook={() => useField('a').meta.touched} />
        </Middleware>,
      ),
    )
    enter('a', '!')
    enter('b', 'z')
    blur('a')
    await click('Reset')
    expect([box('a').value, box('b').value]).to.eql(['x', 'y'])
    expect([alerts(), shown('touched'), shown().dirty]).to.eql([[], false, false])
  })

  it('lets onReset call the reset off', async () => {
    render(inForm(fields, { onReset: (event) => event.preventDefault() }))
    enter('a', 'z')
    await click('Reset')
    expect(screen.getByDisplayValue('z')).to.equal(box('a'))
    expect(Controls.current.getData().a).to.equal('z')
  })
})
