import { expect } from 'chai'
import sinon from 'sinon'
import { validate } from 'react-formular/core'
import { filled, finish, formWith, nameCheck, sleep } from './kit.js'

describe('validate with async rules', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))

  it('is pending until the verdict', async () => {
    const { form } = formWith({}, validate({ rules: { name: nameCheck().rule } }))
    form.update('name', 'ada')
    await clock.tickAsync(99)
    expect([form.data, form.state.pending]).to.eql([{}, true])
    await clock.tickAsync(1)
    expect([form.data, form.state.pending]).to.eql([{ name: 'ada' }, false])
  })

  it('runs them only once the sync rules pass, wherever they stand in the list', () => {
    const [error, warning] = [nameCheck(), nameCheck()]
    const stage = validate({ rules: { name: [error.rule, filled] }, warn: { name: warning.rule } })
    const { form } = formWith({ name: 'x' }, stage)
    form.update('name', '')
    expect(form.errors).to.eql({ name: 'Required' })
    expect([error.asked.callCount, warning.asked.callCount]).to.eql([0, 0])
  })

  it('ignores and aborts a check of a field that has been emptied since', async () => {
    const { rule, asked } = nameCheck()
    const { form } = formWith({}, validate({ rules: { name: [filled, rule] } }))
    form.update('name', 'taken')
    form.update('name', '')
    expect(asked.firstCall.args[1].aborted).to.be.true
    await clock.runAllAsync()
    expect([form.data, form.errors]).to.eql([{}, { name: 'Required' }])
  })

  it('shows the error of one field at once while another is being checked', async () => {
    const { form } = formWith({}, validate({ rules: { name: nameCheck(2000).rule, b: filled } }))
    form.update('name', 'taken')
    form.update('b', '')
    expect(form.errors).to.eql({ b: 'Required' })
    await clock.tickAsync(2000)
    expect(form.errors).to.eql({ b: 'Required', name: 'Taken' })
  })

  for (const [name, ok] of [
    ['taken', false],
    ['free', true],
  ] as const) {
    it(`makes a submit wait for the one check of a ${name} name`, async () => {
      const { rule, asked } = nameCheck()
      const { form, onSubmit } = formWith({}, validate({ rules: { name: rule } }))
      form.update('name', name)
      expect((await finish(form.submit())).ok).to.equal(ok)
      expect(onSubmit.args.map(([data]) => data)).to.eql(ok ? [{ name }] : [])
      expect(asked.callCount).to.equal(1)
    })
  }

  it('checks a value that was never edited at the first submit only', async () => {
    const { rule, asked } = nameCheck()
    const { form } = formWith({ name: 'taken' }, validate({ rules: { name: rule } }))
    await finish(form.submit())
    expect((await finish(form.submit())).errors).to.eql({ name: 'Taken' })
    expect(asked.callCount).to.equal(1)
  })

  it('learns that a plain function is async, and does not repeat it either', async () => {
    const rule = sinon.spy(() => sleep(100))
    const { form } = formWith({}, validate({ rules: { name: [filled, rule] } }))
    await finish(form.update('name', 'ada'))
    await finish(form.submit())
    form.update('name', '')
    expect(rule.callCount).to.equal(1)
  })

  it('asks again at submit with recheck, and hears a refusal or its end', async () => {
    let taken = false
    const rule = Object.assign(async () => (taken ? 'Taken' : null), { recheck: true })
    const { form } = formWith({}, validate({ rules: { name: rule } }))
    await form.update('name', 'ada')
    taken = true
    expect((await form.submit()).errors).to.eql({ name: 'Taken' })
    await form.update('name', 'bob')
    taken = false
    expect((await form.submit()).data).to.eql({ name: 'bob' })
  })

  it('debounces the async rule, but not the sync one', async () => {
    const { rule, asked } = nameCheck(100, { debounce: 300 })
    const { form, onError } = formWith({}, validate({ rules: { name: [filled, rule] } }))
    for (const text of ['a', 'ad', 'ada']) {
      form.update('name', text)
      await clock.tickAsync(299)
    }
    expect(asked.called).to.be.false
    await clock.tickAsync(101)
    expect([asked.args.map(([name]) => name), form.data]).to.eql([['ada'], { name: 'ada' }])
    form.update('name', '')
    expect([form.errors, onError.called]).to.eql([{ name: 'Required' }, false])
  })

  it('ends the debounce at submit', async () => {
    const { rule } = nameCheck(100, { debounce: 5000 })
    const { form, onSubmit } = formWith({}, validate({ rules: { name: rule } }))
    form.update('name', 'ada')
    form.submit()
    await clock.tickAsync(100)
    expect(onSubmit.firstCall.args[0]).to.eql({ name: 'ada' })
  })

  it('follows a field that a rule reads after an await, without delaying that field', async () => {
    const rule = async (name, { get }) => {
      await sleep(100)
      return get('team') === 'red' && name === 'ada' ? 'Taken' : null
    }
    const { form } = formWith({ team: 'red' }, validate({ rules: { name: rule } }))
    await finish(form.update('name', 'ada'))
    form.update('team', 'blue')
    expect(form.data).to.eql({ team: 'blue' })
    await clock.runAllAsync()
    expect([form.data, form.errors]).to.eql([{ team: 'blue', name: 'ada' }, {}])
  })

  it('does not let a superseded rule say what its field depends on', async () => {
    const rule = async (other, { get }) => {
      await sleep(other === 'a' ? 200 : 100)
      return filled(get(other))
    }
    const { form } = formWith({}, validate({ rules: { pick: rule } }))
    form.update('pick', 'a')
    await finish(form.update('pick', 'b'))
    await finish(form.update('b', 'x'))
    expect([form.data, form.errors]).to.eql([{ b: 'x', pick: 'b' }, {}])
  })

  it('is not repeated because a sync rule beside it read something that changed', async () => {
    const { rule, asked } = nameCheck()
    const rules = { name: [(_, { get }) => void get('other'), rule] }
    const { form } = formWith({}, validate({ rules }))
    await finish(form.update('name', 'ada'))
    await finish(form.update('other', 1))
    expect(asked.callCount).to.equal(1)
  })

  it('holds the text when a rule rejects, and tries again at submit', async () => {
    const rule = sinon.stub().resolves()
    rule.onFirstCall().rejects(new Error('Offline'))
    const { form, onError } = formWith({}, validate({ rules: { name: rule } }))
    expect(await form.update('name', 'ada')).to.equal('failed')
    expect(onError.firstCall.args[0].message).to.equal('Offline')
    expect((await form.submit()).data).to.eql({ name: 'ada' })
  })

  it('gives up on a rule that outlasts the timeout', async () => {
    const { form } = formWith({}, validate({ rules: { name: nameCheck(900).rule }, timeout: 500 }))
    expect(await finish(form.update('name', 'ada'))).to.equal('failed')
    expect([form.data, form.issues('name')[0].code]).to.eql([{}, 'timeout'])
  })

  describe('as warnings', () => {
    it('commits at once, and warns of the newest value only', async () => {
      const { form } = formWith(
        {},
        validate({ warn: { a: nameCheck().rule, b: nameCheck().rule } }),
      )
      form.update('a', 'taken')
      form.update('b', 'taken')
      expect(form.data).to.eql({ a: 'taken', b: 'taken' })
      await clock.tickAsync(50)
      form.update('b', 'free')
      await clock.runAllAsync()
      expect(form.warnings).to.eql({ a: 'Taken' })
    })

    it('does not make a submit wait', async () => {
      const { form } = formWith({ a: 'taken' }, validate({ warn: { a: nameCheck().rule } }))
      expect((await form.submit()).ok).to.be.true
      await clock.runAllAsync()
      expect(form.warnings).to.eql({ a: 'Taken' })
    })

    it('commits though one rejects before the async rule beside it answers', async () => {
      const warn = { a: () => Promise.reject(new Error('Offline')) }
      const { form, onError } = formWith({}, validate({ rules: { a: nameCheck().rule }, warn }))
      expect(await finish(form.update('a', 'x'))).to.equal('committed')
      expect([form.errors, onError.callCount]).to.eql([{}, 1])
    })
  })
})
