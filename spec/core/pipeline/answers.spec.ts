import { expect } from 'chai'
import { createForm, defineStage, REMOVE } from 'react-formular/core'
import sinon from 'sinon'
import { accepting, after, blocking, manual, pass, sleep } from '../kit.js'

describe("a stage's answer", () => {
  let clock, onChange, onError
  const formWith = (...use) => createForm({ initialData: { a: '', b: '' }, use, onChange, onError })
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    onChange = sinon.spy()
    onError = sinon.spy()
  })

  it('is not what its promise returns, and a warning says so', async () => {
    const warn = sinon.stub(console, 'warn')
    const form = formWith(async (data) => data)
    expect(await form.update('a', 1)).to.equal('blocked')
    expect(warn.args).to.eql([['The stage "anonymous" returned data. Pass it to update().']])
  })

  it('commits in the same call, once, when every stage answers at once', () => {
    const suffix = (text) => (data, update) => update({ a: data.a + text, b: 'added' })
    const form = formWith(suffix('1'), suffix('2'))
    void form.update('a', 'x')
    expect(onChange.args).to.eql([
      [
        { a: 'x12', b: 'added' },
        { paths: ['a', 'b'], source: 'code' },
      ],
    ])
  })

  it('drops what it leaves out, and deletes what it sets to REMOVE', async () => {
    const form = formWith((_data, update) => update({ b: REMOVE }))
    expect(await form.update('a', 'x')).to.equal('committed')
    expect(form.data).to.eql({ a: '' })
  })

  it('passes some fields and holds the others, early or late', async () => {
    for (const stage of [accepting(Boolean), after(5, accepting(Boolean))]) {
      const form = formWith(stage)
      const outcome = form.update({ a: 'x', b: 0 })
      await clock.tickAsync(5)
      expect(await outcome).to.equal('failed')
      expect(form.data).to.eql({ a: 'x', b: '' })
      expect(form.errors).to.eql({ b: 'Bad' })
    }
  })

  it('commits a value along with its error, if it passes and fails it', async () => {
    const form = formWith(after(5, (data, update, fail) => (update(data), fail({ a: 'Odd' }))))
    const outcome = form.update('a', 'x')
    await clock.tickAsync(5)
    expect(await outcome).to.equal('committed')
    expect(form.errors).to.eql({ a: 'Odd' })
  })

  it('replaces its errors when the path comes again', async () => {
    const form = formWith(accepting((value) => value === 'ok'))
    await form.update({ a: 'no', b: 'no' })
    await form.update('a', 'ok')
    expect(form.errors).to.eql({ b: 'Bad' })
  })

  it('releases what it holds', async () => {
    const form = formWith((data, update, fail, { next, held }) =>
      next.a === next.b ? update({ ...held, ...data }) : fail({ b: 'Differs' }),
    )
    await form.update('a', 'x')
    expect(form.errors).to.eql({ b: 'Differs' })
    await form.update('b', 'x')
    expect(onChange.args.map(([data]) => data)).to.eql([{ a: 'x', b: 'x' }])
    expect(form.errors).to.eql({})
  })

  it('loses an error at another path when the field that caused it passes', async () => {
    const form = formWith((data, update, fail) =>
      data.a === 'no' ? fail({ '': 'No' }) : update(data),
    )
    await form.update('a', 'no')
    await form.update('b', 'x')
    expect(form.errors).to.eql({ '': 'No' })
    await form.update('a', 'yes')
    expect(form.errors).to.eql({})
  })

  it('gets its error back when a later stage blocks the value that cleared it', async () => {
    const form = formWith(
      accepting((value) => value !== 'bad'),
      after(
        5,
        blocking(() => true),
      ),
    )
    await form.update('a', 'bad')
    const outcome = form.update('a', 'good')
    expect(form.errors).to.eql({})
    await clock.tickAsync(5)
    expect(await outcome).to.equal('blocked')
    expect(form.errors).to.eql({ a: 'Bad' })
  })

  it('is a block when the promise settles without one', async () => {
    const form = formWith(async () => {})
    expect(await form.update('a', 'x')).to.equal('blocked')
    expect(form.state).to.include({ pending: false, dirty: false })
  })

  it('may come from a callback', async () => {
    const form = formWith((data, update) => void setTimeout(() => update(data), 1999))
    void form.update('a', 'x')
    expect(form.state.pending).to.equal(true)
    await clock.tickAsync(1999)
    expect(form.data.a).to.equal('x')
  })

  it('is a block after 2 s of silence, with one warning', async () => {
    const warn = sinon.stub(console, 'warn')
    const form = formWith(function forgetful() {})
    const outcomes = [form.update('a', 'x'), form.update('b', 'y')]
    await clock.tickAsync(2000)
    expect(await Promise.all(outcomes)).to.eql(['blocked', 'blocked'])
    expect(warn.args).to.have.length(1)
    expect(warn.firstCall.args[0]).to.match(/"forgetful".*block\(\).*return the promise/)
  })

  it('goes on through the later stages when it comes after that, unless superseded', async () => {
    sinon.stub(console, 'warn')
    const slow = (data, update) => void setTimeout(() => update(data), data.b === 'new' ? 0 : 300)
    const later = sinon.spy(pass)
    const form = formWith(defineStage({ timeout: 100 }, slow), later)
    void form.update('a', 'late')
    void form.update('b', 'old')
    await clock.tickAsync(200)
    void form.update('b', 'new')
    await clock.tickAsync(200)
    expect(form.data).to.eql({ a: 'late', b: 'new' })
    expect(later.args.map(([data]) => data)).to.eql([{ b: 'new' }, { a: 'late' }])
  })

  const cause = new Error('Down')
  for (const [name, misbehave] of Object.entries({
    throws: () => {
      throw cause
    },
    rejects: () => Promise.reject(cause),
    'fails with an Error': (_data, _update, fail) => fail(cause),
    'passes and then throws': async (data, update) => {
      await sleep(1)
      update(data)
      throw cause
    },
  })) {
    it(`is a visible failure when the stage ${name}, and the next change works`, async () => {
      const form = formWith((data, ...rest) => (data.a === 'x' ? misbehave : pass)(data, ...rest))
      const outcome = form.update('a', 'x')
      await clock.tickAsync(1)
      expect(await outcome).to.equal('failed')
      expect(onError.args).to.eql([[cause]])
      expect(form.data.a).to.equal('')
      expect(form.issues('a')[0]).to.include({ code: 'error', value: 'x' })
      expect(await form.update('a', 'y')).to.equal('committed')
      expect(form.errors).to.eql({})
    })
  }

  it('is a failure when the promise outlives 30 s, and is ignored after that', async () => {
    const stage = manual()
    const form = formWith(stage)
    const outcome = form.update('a', 'x')
    await clock.tickAsync(29_999)
    expect(form.state.pending).to.equal(true)
    await clock.tickAsync(1)
    expect(await outcome).to.equal('failed')
    expect(form.issues('a')[0].code).to.equal('timeout')
    expect(stage.calls[0].context.signal.aborted).to.equal(true)
    stage.calls[0].update({ a: 'x' })
    await clock.tickAsync(1)
    expect(form.data.a).to.equal('')
  })

  it('is a failure that names the stage when it makes no sense', async () => {
    const form = formWith(defineStage({ name: 'trim' }, (data, update) => update(data.a.trim())))
    expect(await form.update('a', 'x')).to.equal('failed')
    expect(onError.firstCall.args[0].message).to.contain('"trim" called update() with string')
  })

  it('is a failure when a pattern turns out malformed', async () => {
    expect(() => defineStage({ fields: ['a..b'] }, pass)).to.throw('malformed')
    const fields = ['a']
    const form = formWith(defineStage({ fields }, pass))
    fields.push('a..b')
    expect(await form.update('a', 'x')).to.equal('failed')
    expect(onError.firstCall.args[0].message).to.contain('"a..b" is malformed')
    expect(form.state.pending).to.equal(false)
  })

  it('may warn, which stops nothing', async () => {
    const form = formWith((data, update, _fail, { warn }) => (warn({ a: 'Sure?' }), update(data)))
    await form.update('a', 'x')
    expect(form.warnings).to.eql({ a: 'Sure?' })
    expect((await form.submit()).ok).to.equal(true)
  })

  it('leaves no timer behind', async () => {
    const form = formWith(after(5), manual())
    void form.update('a', 'x')
    await clock.tickAsync(5)
    form.reset()
    expect(clock.countTimers()).to.equal(0)
  })
})
