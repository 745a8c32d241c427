import { expect } from 'chai'
import sinon from 'sinon'
import { guard, validate } from 'react-formular/core'
import { finish, formWith, rowsAt, sleep, slow } from './kit.js'

describe('a guard with when', () => {
  beforeEach(() => sinon.useFakeTimers())

  it('decides by value, however the value is set', async () => {
    const when = ({ path, to }) => path !== 'order.discount' || to <= 20
    const { form } = formWith({ order: { discount: 0 } }, guard({ when }))
    const instance = new (class {
      discount = 90
    })()
    expect(await form.update('order.discount', 21)).to.equal('blocked')
    expect(await form.update('order', { discount: 21 })).to.equal('blocked')
    expect(await form.update('order', instance)).to.equal('blocked')
    form.update('order', { discount: 20 })
    expect(form.data).to.eql({ order: { discount: 20 } })
  })

  it('is asked about each thing that changes, and nothing else', () => {
    const when = sinon.stub().returns(true)
    const { form } = formWith({ user: { a: 1, b: 1 }, rows: [{ n: 1 }, { n: 2 }] }, guard({ when }))
    form.update({ user: { a: 1, b: 2 }, 'home.city': 'Oslo' })
    rowsAt(form, 'rows').swap(0, 1)
    expect(when.args.map(([edit]) => edit)).to.have.deep.members([
      { path: 'user.b', from: 1, to: 2 },
      { path: 'home', from: undefined, to: { city: 'Oslo' } },
      { path: 'home.city', from: undefined, to: 'Oslo' },
      { path: 'rows', from: [{ n: 1 }, { n: 2 }], to: [{ n: 2 }, { n: 1 }] },
    ])
    expect(when.firstCall.args[1].source).to.equal('code')
  })

  it('cannot overrule the patterns, and is not asked about what they block', async () => {
    const when = sinon.stub().returns(true)
    const { form } = formWith({}, guard({ deny: ['a'], when }))
    expect([await form.update({ a: 1, b: 1 }), when.called]).to.eql(['blocked', false])
  })

  it('asks once when the answer takes time, and not again at submit', async () => {
    const when = sinon.spy(() => sleep(100, true))
    const { form } = formWith({}, guard({ when }), slow(100))
    form.update('a', 1)
    expect([(await finish(form.submit())).data, when.callCount]).to.eql([{ a: 1 }, 1])
  })

  it('asks once about a row that moves while it waits further up', async () => {
    const when = sinon.spy(({ path }) => path === 'rows' || sleep(100, true))
    const stage = Object.assign(slow(100), { fields: ['rows.*.n'] })
    const { form } = formWith({ rows: [{ n: 1 }, { n: 2 }] }, guard({ when }), stage)
    const outcome = form.update('rows.0.n', 9)
    await sinon.clock.tickAsync(150)
    rowsAt(form, 'rows').swap(0, 1)
    expect(await finish(outcome)).to.equal('committed')
    expect([form.data.rows, when.callCount]).to.eql([[{ n: 2 }, { n: 9 }], 2])
  })

  it('does not wait for one answer when another is no', () => {
    const onBlock = sinon.spy()
    const when = ({ path }) => path === 'a' && Promise.reject(new Error('Offline'))
    formWith({}, guard({ when, onBlock })).form.update({ a: 1, b: 1 })
    expect(onBlock.args.map(([{ path }]) => path)).to.eql(['b'])
  })

  it('reports no block of a change that was superseded', async () => {
    const onBlock = sinon.spy()
    const { form } = formWith({}, guard({ when: ({ to }) => sleep(100, to === 2), onBlock }))
    form.update('a', 1)
    await finish(form.update('a', 2))
    expect([form.data, onBlock.called]).to.eql([{ a: 2 }, false])
  })

  describe('fails closed', () => {
    for (const answer of [false, undefined, null, 1, 'true', {}]) {
      it(`on the answer ${JSON.stringify(answer)}, given at once or later`, async () => {
        for (const when of [() => answer, async () => answer] as any) {
          const { form } = formWith({}, guard({ when }))
          expect([await form.update('a', 1), form.data]).to.eql(['blocked', {}])
        }
      })
    }

    for (const [what, when] of Object.entries<any>({
      'a throw': () => JSON.parse('{'),
      'a rejection': () => Promise.reject(new Error('Offline')),
      'a yes after the timeout': () => sleep(600, true),
    })) {
      it(`on ${what}, and submits nothing`, async () => {
        const { form, onError, onSubmit } = formWith({}, guard({ when, timeout: 500 }))
        expect(await finish(form.update('a', 1))).to.equal('failed')
        await finish(form.submit())
        expect([form.data, onError.called, onSubmit.called]).to.eql([{}, true, false])
      })
    }
  })

  describe('whose permission is withdrawn', () => {
    it('blocks a change that waits further up, and reports it', async () => {
      let may = true
      const onBlock = sinon.spy()
      const { form } = formWith({}, guard({ when: () => may, onBlock }), slow(100))
      const outcome = form.update('a', 1)
      may = false
      expect([await finish(outcome), form.data]).to.eql(['blocked', {}])
      expect(onBlock.firstCall.args[0]).to.include({ path: 'a', to: 1 })
    })

    it('blocks a change of which another part had a slow answer', async () => {
      let may = true
      const when = ({ path }) => (path === 'user.name' ? sleep(100, true) : may)
      const { form } = formWith({ user: {} }, guard({ when }))
      const outcome = form.update('user', { name: 'Ada', role: 'admin' })
      may = false
      expect(await finish(outcome)).to.equal('blocked')
    })

    describe('while a value is held further up', () => {
      function holding() {
        let may = true
        const rules = { to: (to, { get }) => (to > get('from') ? null : 'Too early') }
        const when = ({ path }) => path !== 'to' || may
        const { form } = formWith({ from: 9, to: 10 }, guard({ when }), validate({ rules }))
        form.update('to', 3)
        may = false
        return form
      }

      it('never commits it when another edit makes it valid', async () => {
        const form = holding()
        await finish(form.update('from', 1))
        expect(form.data.to).to.equal(10)
      })

      it('does not keep the person from making that edit', async () => {
        const form = holding()
        await finish(form.update('from', 1))
        expect([form.data, form.errors]).to.eql([{ from: 1, to: 10 }, {}])
      })
    })
  })
})
