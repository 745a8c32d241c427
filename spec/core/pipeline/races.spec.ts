import { expect } from 'chai'
import { createForm, debounce } from 'react-formular/core'
import sinon from 'sinon'
import { accepting, after, blocking, manual, pass } from '../kit.js'

describe('changes that overlap in time', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))
  const hasLetter = (value) => /\D/.test(value)
  const slowFor =
    (path, ms, stage = pass) =>
    (data, ...rest) =>
      path in data ? after(ms, stage)(data, ...rest) : pass(data, ...rest)

  it('drops the answer of a superseded check, and aborts its signal', async () => {
    const check = manual()
    const form = createForm({ use: [(data, ...rest) => (data.a ? check : pass)(data, ...rest)] })
    const older = form.update('a', 'taken')
    const { signal } = check.calls[0].context
    await form.update('a', '')
    check.calls[0].fail({ a: 'Taken' })
    await clock.tickAsync(0)
    expect(await older).to.equal('superseded')
    expect(signal.aborted).to.equal(true)
    expect([form.data, form.errors]).to.eql([{ a: '' }, {}])
  })

  it('neither delays nor loses a change to another path', async () => {
    const form = createForm({
      use: [
        accepting((value) => value !== 'bad'),
        slowFor(
          'a',
          2000,
          accepting(() => false),
        ),
      ],
    })
    void form.update('a', 'x')
    void form.update('b', 'bad')
    expect(form.errors).to.eql({ b: 'Bad' })
    await clock.tickAsync(2000)
    expect(form.errors).to.eql({ a: 'Bad', b: 'Bad' })
  })

  it('takes what else the older change set through its remaining stages', async () => {
    const [first, last] = [sinon.spy(pass), sinon.spy(pass)]
    const form = createForm({ use: [first, after(10), last] })
    void form.update({ a: 1, b: 1 })
    void form.update('a', 2)
    await clock.tickAsync(10)
    expect(form.data).to.eql({ a: 2, b: 1 })
    expect(first.callCount).to.equal(2)
    expect(last.args.map(([data]) => data)).to.have.deep.members([{ a: 2 }, { b: 1 }])
  })

  for (const [where, use] of Object.entries({
    before: () => [blocking(hasLetter), debounce({ wait: 100 })],
    after: () => [debounce({ wait: 100 }), blocking(hasLetter)],
  })) {
    it(`commits 12 of 12x when the x is blocked ${where} a debounce`, async () => {
      const onChange = sinon.spy()
      const form = createForm({ use: use(), onChange })
      const outcomes = ['1', '12', '12x'].map((text) => form.update('a', text))
      await clock.runAllAsync()
      expect(await Promise.all(outcomes)).to.eql(['superseded', 'committed', 'blocked'])
      expect(onChange.args.map(([data]) => data)).to.eql([{ a: '12' }])
    })
  }

  it('is pending without a gap from a debounce to the check after it', async () => {
    const form = createForm({ use: [debounce({ wait: 100 }), after(50)] })
    const seen = []
    form.subscribe(() => seen.push([Date.now(), form.state.pending]))
    void form.update('a', '1')
    await clock.tickAsync(60)
    void form.update('a', '12')
    await clock.runAllAsync()
    expect(seen.filter(([, pending]) => !pending)).to.eql([[210, false]])
  })

  it('keeps a newer child when an older change to its parent commits', async () => {
    const form = createForm({
      use: [slowFor('address', 10, (data, update) => update({ address: { ...data.address } }))],
    })
    void form.update('address', { city: 'Old', zip: '1' })
    void form.update('address.city', 'New')
    await clock.tickAsync(10)
    expect(form.data).to.eql({ address: { city: 'New', zip: '1' } })
  })

  it('supersedes an older child with a newer parent', async () => {
    const form = createForm({ use: [slowFor('address.city', 10)] })
    const older = form.update('address.city', 'Old')
    void form.update('address', { zip: '1' })
    await clock.tickAsync(10)
    expect(await older).to.equal('superseded')
    expect(form.data).to.eql({ address: { zip: '1' } })
  })

  it('leaves a child alone when a function updates another part of its parent', async () => {
    const form = createForm({
      initialData: { address: { city: '' } },
      use: [slowFor('address.city', 10)],
    })
    void form.update('address.city', 'Oslo')
    void form.update('address', (address) => ({ ...address, zip: '1' }))
    await clock.tickAsync(10)
    expect(form.data).to.eql({ address: { city: 'Oslo', zip: '1' } })
  })

  it('gives a function the pending value, so that no step is lost', async () => {
    const form = createForm({ initialData: { n: 0 }, use: [after(10)] })
    for (let i = 0; i < 3; i++) void form.update('n', (n) => n + 1)
    await clock.tickAsync(10)
    expect(form.data.n).to.equal(3)
  })

  it('does not let a slow stage overwrite what was typed since it was called', async () => {
    const form = createForm({
      use: [slowFor('zip', 10, (data, update) => update({ ...data, city: 'Looked up' }))],
    })
    void form.update('zip', '1')
    void form.update('city', 'Typed')
    await clock.tickAsync(10)
    expect(form.data).to.eql({ zip: '1', city: 'Typed' })
  })

  it('ends a long run of debounced keys without running out of stack', async () => {
    const form = createForm({ use: [debounce({ wait: 100 })] })
    const outcomes = Array.from({ length: 8000 }, (_, i) => form.update('a', i))
    await clock.tickAsync(100)
    expect(await outcomes[0]).to.equal('superseded')
    expect(form.data.a).to.equal(7999)
  })

  describe('started by a stage or by onChange', () => {
    it('runs after the present one', () => {
      const order = []
      const form = createForm({
        use: [
          (data, update) => {
            if ('a' in data) void form.update('b', 1)
            update(data)
          },
        ],
        onChange: (_data, { paths }) => {
          if (paths[0] === 'a') void form.update('c', 1)
          order.push(...paths)
        },
      })
      void form.update('a', 1)
      expect(order).to.eql(['a', 'b', 'c'])
    })

    for (const [name, use] of Object.entries({
      sync: [],
      async: [async (data, update) => (await 0, update(data))],
    })) {
      it(`stops a ${name} loop with an error that names the path`, async () => {
        const onError = sinon.spy()
        const form = createForm({
          use,
          onError,
          onChange: ({ n }) => n >= 0 && form.update('n', n + 1),
        })
        void form.update('n', 0)
        await clock.tickAsync(0)
        expect(onError.firstCall.args[0].message).to.contain('loop of changes to "n"')
        expect(await Promise.race([form.update('n', -1), clock.tickAsync(1)])).to.equal('committed')
      })
    }

    it('does not take many changes side by side for a loop', () => {
      const form = createForm({
        onChange: (_data, { paths }) => {
          if (paths[0] === 'go') for (let i = 0; i < 500; i++) void form.update(`n${i}`, i)
        },
      })
      void form.update('go', true)
      expect(form.data.n499).to.equal(499)
    })

    it('survives an onChange that throws', async () => {
      const onError = sinon.spy()
      const form = createForm({ onError, onChange: sinon.stub().throws(new Error('Oops')) })
      expect([await form.update('a', 1), await form.update('a', 2)]).to.eql([
        'committed',
        'committed',
      ])
      expect(onError.callCount).to.equal(2)
    })
  })
})
