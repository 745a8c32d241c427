import { expect } from 'chai'
import { createForm, debounce, defineStage } from 'react-formular/core'
import sinon from 'sinon'
import { accepting, after, blocking, pass, sleep } from '../kit.js'

describe('submit', () => {
  let clock, onSubmit
  const formWith = (...use) => createForm({ initialData: { a: '', b: '' }, use, onSubmit })
  const checking = (stage) => defineStage({ checkOnSubmit: true }, stage)
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    onSubmit = sinon.stub()
  })

  for (const [source, errors] of [
    ['input', { b: 'No' }],
    ['code', { a: 'No', b: 'No' }],
  ]) {
    it(`${source === 'input' ? 'drops' : 'keeps'} a late error of a value that ${source} has replaced`, async () => {
      onSubmit.callsFake((_, { fail }) => sleep(100).then(() => fail({ a: 'No', b: 'No' })))
      const form = formWith()
      const result = form.submit()
      await clock.tickAsync(50)
      form.update('a', 'newer', { source })
      await clock.tickAsync(50)
      expect(await result).to.eql({ ok: false, errors })
    })
  }

  it('counts as refused though its only error is out of date', async () => {
    onSubmit.callsFake((_, { fail }) => sleep(100).then(() => fail({ a: 'No' })))
    const form = formWith()
    const result = form.submit()
    await clock.tickAsync(50)
    form.update('a', 'newer', { source: 'input' })
    await clock.tickAsync(50)
    expect(await result).to.eql({ ok: false, errors: {} })
  })

  it('flushes a debounce, and sends the text once', async () => {
    const form = formWith(debounce({ wait: 2000 }), debounce({ wait: 2000 }))
    void form.update('a', 'x')
    expect(await form.submit({ submitter: 'save' })).to.eql({
      ok: true,
      data: { a: 'x', b: '' },
      errors: {},
    })
    expect(onSubmit.args).to.have.length(1)
    expect(onSubmit.firstCall.args[1]).to.deep.include({ changed: ['a'], submitter: 'save' })
  })

  for (const [name, ok] of [
    ['taken', false],
    ['free', true],
  ]) {
    it(`waits for a check, and then ${ok ? 'goes through' : 'refuses'}`, async () => {
      const form = formWith(
        after(
          100,
          accepting((value) => value === 'free'),
        ),
      )
      void form.update('a', name)
      const result = form.submit()
      await clock.tickAsync(100)
      expect([(await result).ok, onSubmit.called]).to.eql([ok, ok])
      expect(form.state).to.include({ submitted: ok, submitFailed: !ok, submitCount: 1 })
    })
  }

  it('runs once for two calls, and is busy until it settles', async () => {
    onSubmit.callsFake(() => sleep(100))
    const form = formWith()
    void form.submit()
    await clock.tickAsync(50)
    void form.submit()
    expect(form.state.submitting).to.equal(true)
    await clock.tickAsync(50)
    expect([onSubmit.callCount, form.state.submitting]).to.eql([1, false])
  })

  it("clears each of the server's errors when its field is edited, and the rest at the next submit", async () => {
    onSubmit.onFirstCall().callsFake((_data, { fail }) => fail({ a: 'No', b: 'No' }))
    const form = formWith()
    expect((await form.submit()).ok).to.equal(false)
    await form.update('a', 'x')
    expect(form.errors).to.eql({ b: 'No' })
    expect((await form.submit()).ok).to.equal(true)
  })

  it("puts the server's error on the row that was sent, though it has moved since", async () => {
    onSubmit.callsFake((_data, { fail }) => sleep(10).then(() => fail({ 'rows.0.n': 'No' })))
    const form = createForm({ initialData: { rows: [{ n: 1 }, { n: 2 }] }, onSubmit })
    void form.submit()
    await clock.tickAsync(5)
    await form.update('rows', (rows) => rows.toReversed())
    await clock.tickAsync(5)
    expect(form.errors).to.eql({ 'rows.1.n': 'No' })
  })

  it("makes a rejection the form's error, and can be tried again unedited", async () => {
    onSubmit.onFirstCall().rejects(new Error('Offline'))
    const form = formWith()
    await form.update('a', 'x')
    expect(await form.submit()).to.eql({ ok: false, errors: { '': 'Offline' } })
    expect((await form.submit()).data).to.eql({ a: 'x', b: '' })
  })

  it('retries what a throw left held', async () => {
    const stage = sinon.stub().callsFake(pass)
    stage.onFirstCall().throws()
    const form = createForm({ use: [stage], onError: () => {} })
    await form.update('a', 'x')
    expect((await form.submit()).data).to.eql({ a: 'x' })
  })

  it("never leaves out a value that is held for another field's fault, since mended", async () => {
    const form = formWith((data, update, fail) =>
      data.a === 'bad' ? fail({ a: 'Bad' }) : update(data),
    )
    await form.update({ a: 'bad', b: 'typed' })
    await form.update('a', 'good')
    expect((await form.submit()).data).to.eql({ a: 'good', b: 'typed' })
  })

  it('is not stopped by the message that explained a block', async () => {
    const form = formWith(
      (_data, _update, fail, { block }) => (fail({ a: 'Digits only' }), block()),
    )
    await form.update('a', 'x')
    expect(form.errors).to.eql({ a: 'Digits only' })
    expect((await form.submit()).ok).to.equal(true)
  })

  it("sends a checking stage's output through the later ones, and does not commit it", async () => {
    const suffix = (text) => checking((data, update) => update({ ...data, a: data.a + text }))
    const form = formWith(suffix('1'), sinon.spy(), suffix('2'))
    expect((await form.submit()).data).to.eql({ a: '12', b: '' })
    expect(form.data.a).to.equal('')
  })

  it('says so when a checking stage blocks or throws', async () => {
    for (const [stage, code] of [
      [blocking(() => true), 'blocked'],
      [sinon.stub().throws(), 'error'],
    ]) {
      const form = createForm({
        initialData: { a: 1 },
        use: [checking(stage)],
        onSubmit,
        onError() {},
      })
      expect((await form.submit()).ok).to.equal(false)
      expect(form.issues('')[0].code).to.equal(code)
    }
    expect(onSubmit.called).to.equal(false)
  })

  it('checks again if the data changes while it checks', async () => {
    const slowAtSubmit = (...args) =>
      (args[3].source === 'submit'
        ? after(
            10,
            accepting((v) => v !== 'bad'),
          )
        : pass)(...args)
    const form = formWith(checking(slowAtSubmit))
    const result = form.submit()
    await clock.tickAsync(5)
    await form.update('a', 'bad')
    await clock.runAllAsync()
    expect(await result).to.eql({ ok: false, errors: { a: 'Bad' } })
  })

  it('is called off by a reset', async () => {
    const form = formWith(checking(after(10, accepting(Boolean))))
    const result = form.submit()
    await clock.tickAsync(5)
    form.reset()
    await clock.runAllAsync()
    expect([await result, onSubmit.called]).to.eql([{ ok: false, errors: {} }, false])
    expect(form.state).to.include({ submitting: false, submitFailed: false, submitCount: 0 })
  })

  it('sends a draft past the checks, with committed data only', async () => {
    const form = formWith(accepting((value) => value === 'ok', { checkOnSubmit: true }))
    await form.update({ a: 'ok', b: 'held' })
    expect((await form.submit({ draft: true })).data).to.eql({ a: 'ok', b: '' })
  })

  it('checks some paths alone', async () => {
    const form = formWith(accepting(Boolean, { checkOnSubmit: true }))
    expect(await form.check('a')).to.equal(false)
    expect(form.errors).to.eql({ a: 'Bad' })
    await form.update('a', 'x')
    expect(await form.check('a')).to.equal(true)
  })

  it('is refused by an error set from code, until that is cleared', async () => {
    const form = formWith()
    form.setErrors({ a: 'No', b: ['No', 'Never'] })
    expect((await form.submit()).ok).to.equal(false)
    form.setErrors({ a: null })
    expect(form.issues('b').map(({ message }) => message)).to.eql(['No', 'Never'])
    form.clearErrors('b')
    expect((await form.submit()).ok).to.equal(true)
  })
})
