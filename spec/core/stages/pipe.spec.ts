import { expect } from 'chai'
import { debounceTime, EMPTY, filter, finalize, map, pipe, scan, switchMap } from 'rxjs'
import { take, tap, throwError, timer } from 'rxjs'
import sinon from 'sinon'
import { fromOperator, type Pipe } from 'react-formular/core'
import { formWith, rowsAt } from './kit.js'

const piped = (operator: Pipe, data = {}) => formWith(data, fromOperator(operator))

describe('fromOperator', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))

  /** Takes 100 ms over each change, and tells when it starts and stops. */
  function lookup() {
    const ended = sinon.spy()
    const operator: Pipe = switchMap((change) =>
      timer(100).pipe(
        map(() => change),
        finalize(ended),
      ),
    )
    return { operator, ended }
  }

  it('passes what is emitted, inside the event', () => {
    const { form } = piped(map((change) => ({ ...change, data: { a: change.data.a * 2 } })))
    form.update('a', 2)
    expect(form.data).to.eql({ a: 4 })
  })

  it('applies debounceTime to each path apart', async () => {
    const { form, onChange } = piped(debounceTime(300))
    form.update('a', '1')
    await clock.tickAsync(100)
    form.update('b', '1')
    await clock.tickAsync(100)
    form.update('a', '12')
    await clock.tickAsync(200)
    expect(form.data).to.eql({ b: '1' })
    await clock.tickAsync(100)
    expect([form.data, onChange.callCount]).to.eql([{ a: '12', b: '1' }, 2])
  })

  it('loses no field of a change of which one field is edited again', async () => {
    const { form } = piped(debounceTime(300))
    form.update({ a: 1, b: 1 })
    form.update('a', 2)
    await clock.tickAsync(300)
    expect(form.data).to.eql({ a: 2, b: 1 })
  })

  it('flushes debounceTime at submit, and debounces again afterwards', async () => {
    const { form } = piped(debounceTime(1000))
    form.update('a', 1)
    expect((await form.submit()).data).to.eql({ a: 1 })
    form.update('a', 2)
    await clock.tickAsync(999)
    expect(form.data).to.eql({ a: 1 })
    await clock.tickAsync(1)
    expect(form.data).to.eql({ a: 2 })
  })

  it('still flushes a change for which the operator has cleared an error', async () => {
    const { form } = piped(
      pipe(
        tap(({ fail }) => fail({ a: null })),
        debounceTime(1000),
      ),
    )
    form.update('a', 1)
    expect((await form.submit()).data).to.eql({ a: 1 })
  })

  it('lets switchMap cancel the older work, and a submit wait for the newer', async () => {
    const { operator, ended } = lookup()
    const { form, onSubmit } = piped(operator)
    form.update('a', 1)
    form.update('a', 2)
    expect(ended.callCount).to.equal(1)
    form.submit()
    await clock.tickAsync(100)
    expect(onSubmit.firstCall.args[0]).to.eql({ a: 2 })
  })

  it('keeps the state of an operator for each path, and moves it with a row', () => {
    const count: Pipe = pipe(
      scan(([, n], change) => [change, n + 1], [null, 0] as any),
      map(([change, n]) => ({ ...change, data: { [Object.keys(change.data)[0]]: n } })),
    )
    const stage = Object.assign(fromOperator(count), { fields: ['rows.*.n'] })
    const { form } = formWith({ rows: [{ n: 0 }, { n: 0 }] }, stage)
    form.update('rows.0.n', 'x')
    rowsAt(form, 'rows').swap(0, 1)
    form.update('rows.1.n', 'x')
    form.update('rows.0.n', 'x')
    expect(form.data.rows).to.eql([{ n: 1 }, { n: 2 }])
  })

  it('blocks what filter drops once the time is up, with a warning', async () => {
    const warn = sinon.stub(console, 'warn')
    const { form } = piped(filter(({ data }) => data.a > 0))
    const outcome = form.update('a', -1)
    await clock.tickAsync(2000)
    expect([await outcome, warn.callCount]).to.eql(['blocked', 1])
    expect(await form.update('a', 1)).to.equal('committed')
  })

  it('blocks at once where the filter says so, or a submit comes', async () => {
    const blocking = piped(filter(({ context }) => (context.block(), false))).form
    expect(await blocking.update('a', 1)).to.equal('blocked')
    const { form } = piped(filter(() => false))
    form.update('a', 1)
    expect(await form.submit()).to.eql({ ok: false, errors: { a: 'This may not be changed.' } })
    expect(form.data).to.eql({})
  })

  it('holds what the operator fails, through a submit too', async () => {
    const { form } = piped(filter(({ fail }) => (fail({ a: 'No' }), false)))
    expect(await form.update('a', 1)).to.equal('failed')
    expect((await form.submit()).errors).to.eql({ a: 'No' })
  })

  it('fails a change on an error, and lives on', async () => {
    const { form, onError } = piped(
      switchMap((change) => (change.data.a ? [change] : throwError(() => 'Offline'))),
    )
    expect(await form.update('a', 0)).to.equal('failed')
    expect(onError.firstCall.args[0].cause).to.equal('Offline')
    expect(await form.update('a', 1)).to.equal('committed')
  })

  it('starts an operator again that has completed', async () => {
    const { form } = piped(take(1))
    form.update('a', 1)
    form.update('a', 2)
    expect(form.data).to.eql({ a: 2 })
    expect(await piped(() => EMPTY).form.update('a', 1)).to.equal('blocked')
  })

  for (const [when, end] of Object.entries({
    'the form resets': (form) => form.reset(),
    'its row is removed': (form) => rowsAt(form, 'rows').remove(0),
  })) {
    it(`stops the work when ${when}`, () => {
      const { operator, ended } = lookup()
      const stage = Object.assign(fromOperator(operator), { fields: ['rows.*.a'] })
      const { form } = formWith({ rows: [{}] }, stage)
      form.update('rows.0.a', 1)
      end(form)
      expect([ended.callCount, clock.countTimers()]).to.eql([1, 0])
    })
  }

  it('says what is wrong with an operator that is none, or emits something else', async () => {
    expect(() => fromOperator(300 as any)).to.throw(/RxJS operator, but is number/)
    for (const [operator, message] of [
      [debounceTime, /such as debounceTime\(300\)/],
      [map(({ data }) => data), /must emit the change/],
    ] as any) {
      const { form, onError } = piped(operator)
      expect(await form.update('a', 1)).to.equal('failed')
      expect(onError.firstCall.args[0].message).to.match(message)
    }
  })
})
