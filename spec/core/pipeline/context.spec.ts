import { expect } from 'chai'
import { createForm, defineStage } from 'react-formular/core'
import sinon from 'sinon'
import { accepting, after, blocking, manual, pass } from '../kit.js'

describe("a stage's context and options", () => {
  const initialData = { user: { name: 'a', email: 'a@x' }, rows: [{ n: 1 }, { n: 2 }] }

  it('says what a change alters, however it is written', () => {
    const stage = manual()
    const form = createForm({ initialData, use: [stage] })
    void form.update('user', { name: 'b', email: 'a@x' })
    const { context } = stage.calls[0]
    const paths = ['', 'user', 'user["name"]', 'user.email', 'rows']
    expect(paths.map(context.changes)).to.eql([true, true, true, false, false])
    expect(context.current).to.equal(initialData)
    expect(context.next.user.name).to.equal('b')
    form.reset()
  })

  it("gives each row's old index, also for a filtered copy", async () => {
    const stage = sinon.spy((data, update, _fail, { rows }) => (update(data), rows))
    const form = createForm({ initialData, use: [stage] })
    await form.update('rows', (rows) => [
      { n: 0 },
      { n: 3 },
      ...rows.filter(({ n }) => n > 1),
      { n: 4 },
    ])
    await form.update('rows.0.n', 5)
    await form.update('rows', (rows) => rows.filter(({ n }) => n !== 3))
    expect(stage.returnValues.slice(1)).to.eql([{}, { rows: [0, 2, 3] }])
  })

  it('calls a stage again when a path that it watches commits', async () => {
    const form = createForm({
      initialData: { min: 5 },
      use: [
        defineStage({ fields: ['n'] }, (data, update, fail, context) => {
          context.watch(['min'])
          if (data.n >= context.currentAt('min')) update(data)
          else fail({ n: 'Too small' })
        }),
      ],
    })
    await form.update('n', 3)
    await form.update('min', 1)
    expect([form.data.n, form.errors]).to.eql([3, {}])
    await form.update('min', 9)
    expect([form.data.n, form.errors]).to.eql([3, { n: 'Too small' }])
  })

  it('lets confirm stop a change that had to wait', async () => {
    const clock = sinon.useFakeTimers()
    let allowed = true
    const form = createForm({ use: [defineStage({ confirm: () => allowed }, pass), after(10)] })
    const outcome = form.update('a', 1)
    allowed = false
    await clock.tickAsync(10)
    expect([await outcome, form.data]).to.eql(['blocked', {}])
  })

  describe('fields', () => {
    const only = (fields, stage) =>
      createForm({ initialData, use: [defineStage({ fields }, stage)] })

    it('lets a change that touches none pass straight through', async () => {
      const stage = sinon.spy()
      expect(await only(['user.email'], stage).update('user.name', 'b')).to.equal('committed')
      expect(stage.called).to.equal(false)
    })

    it('shows the matching part, even of a replaced parent', async () => {
      const stage = sinon.spy((data, update) =>
        update({ 'user.email': data['user.email'].toLowerCase() }),
      )
      const form = only(['user.email'], stage)
      await form.update({ user: { name: 'B', email: 'B@X' }, other: 1 })
      expect(stage.firstCall.args[0]).to.eql({ 'user.email': 'B@X' })
      expect(form.data).to.deep.include({ user: { name: 'B', email: 'b@x' }, other: 1 })
    })

    it('shows the cell of a new row, but not those that only move', async () => {
      const stage = sinon.spy(pass)
      await only(['rows.*.n'], stage).update('rows', ([a, b]) => [b, a, { n: 3 }])
      expect(stage.args.map(([data]) => data)).to.eql([{ 'rows.2.n': 3 }])
    })

    for (const [outcome, stage] of [
      ['failed', accepting(() => false)],
      ['blocked', blocking(() => true)],
    ]) {
      it(`has the rest ${outcome} with the matching part`, async () => {
        const form = only(['user.email'], stage)
        expect(await form.update({ 'user.email': 'x', 'user.name': 'x' })).to.equal(outcome)
        expect(form.data).to.equal(initialData)
      })
    }
  })

  it('gives a stage with a scope relative paths, and its label', async () => {
    const stage = sinon.spy((_data, _update, fail) =>
      fail({ name: { message: 'Bad', label: 'name' } }),
    )
    const form = createForm({
      initialData,
      use: [defineStage({ scope: 'user', label: 'Your' }, stage)],
    })
    await form.update('rows.0.n', 0)
    await form.update('user.name', 'b')
    expect(stage.args.map(([data]) => data)).to.eql([{ name: 'b' }])
    expect(form.issues('user.name')[0]).to.include({ path: 'user.name', label: 'Your name' })
  })

  it('reports each step on events$', async () => {
    const clock = sinon.useFakeTimers()
    const upper = defineStage({ name: 'upper' }, ({ a }, update) => update({ a: a.toUpperCase() }))
    const form = createForm({ use: [upper, defineStage({ name: 'slow' }, after(10))] })
    const events = []
    form.events$.subscribe((event) => events.push(event))
    void form.update('a', 'x')
    await clock.tickAsync(10)
    expect(events.map(({ stage, outcome, data, time }) => [stage, outcome, data.a, time])).to.eql([
      [undefined, 'started', 'x', 0],
      ['upper', 'passed', 'x', 0],
      ['slow', 'pending', 'X', 0],
      ['slow', 'passed', 'X', 10],
      [undefined, 'committed', 'X', 10],
    ])
  })
})
