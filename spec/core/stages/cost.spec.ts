import { expect } from 'chai'
import sinon from 'sinon'
import { constrain, defineStage, guard, validate } from 'react-formular/core'
import { filled, formWith, rowsAt } from './kit.js'

/** Makes rules that log the paths at which they run. */
function logger() {
  const log: string[] = []
  const logged = (rule) => (value, context) => {
    log.push(context.path)
    return rule(value, context)
  }
  return { logged, take: () => log.splice(0).sort() }
}

/** Logs each member of the context that a stage uses, and the path that it is called with. */
const observed = (stage, used: string[]) =>
  defineStage({}, (data, update, fail, context) => {
    const get = (_, key) => {
      used.push(key)
      if (typeof context[key] !== 'function') return context[key]
      return (...args) => (used.push(`${key}(${args[0]})`), context[key](...args))
    }
    return stage(data, update, fail, new Proxy({} as any, { get }))
  })

describe('the cost of a keystroke', () => {
  it('is the rules of its field, and of the reached fields that read it', async () => {
    const { logged, take } = logger()
    const readsA = logged((_, { get }) => void get('a'))
    const rules = { a: logged(filled), b: readsA, c: logged(filled), d: logged(filled), e: readsA }
    const { form } = formWith({}, validate({ rules }))
    form.update({ b: 'x', c: 'x', d: '' })
    take()
    form.update('a', 'x')
    expect(take()).to.eql(['a', 'b'])
    form.update('c', 'y')
    expect(take()).to.eql(['c'])
  })

  it('has no rule of a held field that reads something else', () => {
    const { logged, take } = logger()
    const reading = (path) => logged((_, { get }) => filled(get(path)))
    const { form } = formWith({}, validate({ rules: { b: reading('a'), d: reading('c') } }))
    form.update({ b: 'x', d: 'x' })
    take()
    form.update('a', 'x')
    expect(take()).to.eql(['b'])
  })

  it('stops following a field that a rule no longer reads', () => {
    const { logged, take } = logger()
    const { form } = formWith({}, validate({ rules: { b: logged((b, { get }) => void get(b)) } }))
    form.update('b', 'old')
    form.update('b', 'new')
    take()
    form.update('old', 1)
    expect(take()).to.eql([])
  })

  it('is one run of a schema, and no rule of the fields that have errors', async () => {
    const { logged, take } = logger()
    const onValidate = sinon.spy(({ c }) => ({ c: c === 'bad' ? 'Bad' : null }))
    const { form } = formWith(
      { a: '', d: '' },
      validate({ rules: { '*': logged(filled) }, onValidate }),
    )
    form.update({ b: '', c: 'bad' })
    await form.submit()
    take()
    onValidate.resetHistory()
    form.update('a', 'x')
    expect([take(), onValidate.callCount]).to.eql([['a'], 1])
    expect(form.errors).to.eql({ b: 'Required', c: 'Bad', d: 'Required' })
  })

  it("is the cell's rule and the list's, and a move is the list's alone", async () => {
    const { logged, take } = logger()
    const rules = { rows: logged(filled), 'rows.*.n': logged(filled) }
    const rows = Array.from({ length: 50 }, (_, i) => ({ n: i + 1 }))
    const { form } = formWith({ rows }, validate({ rules }))
    form.update('rows.7.n', 99)
    expect(take()).to.eql(['rows', 'rows.7.n'])
    rowsAt(form, 'rows').move(20, 40)
    expect(take()).to.eql(['rows'])
  })

  for (const [name, stage] of Object.entries({
    validate: validate({ rules: { 'rows.*.n': filled }, warn: { 'rows.*.n': filled } }),
    constrain: constrain({ rules: { 'rows.*.n': filled } }),
    guard: guard({ allow: ['rows.*.n'], deny: ['rows.*.price'], when: () => true }),
  })) {
    it(`includes no look by ${name} at the data around the field, or at all that is held`, () => {
      const used: string[] = []
      const { form } = formWith({ rows: [{ n: 1 }] }, observed(stage, used))
      form.update('rows.0.n', 2)
      expect(form.data).to.eql({ rows: [{ n: 2 }] })
      expect(used).to.include.oneOf(['nextAt(rows.0.n)', 'currentAt(rows.0.n)'])
      const wide = /^(current|next|held|reported|(currentAt|nextAt|changes)\((rows)?\))$/
      expect(used.filter((member) => wide.test(member))).to.eql([])
    })
  }
})

describe('the cost of a change of many keys', () => {
  for (const [name, factory] of Object.entries({ validate, constrain })) {
    it(`includes one copy by ${name} of a list that every row reads`, () => {
      const used: string[] = []
      const rules = { 'rows.*.n': (_, { data }) => filled(data.rows.length) }
      const rows = Array.from({ length: 100 }, () => ({ n: 1 }))
      const { form } = formWith({ rows }, observed(factory({ rules }), used))
      form.update(Object.fromEntries(rows.map((_, i) => [`rows.${i}.n`, 2])))
      expect(form.data.rows[99]).to.eql({ n: 2 })
      expect(used.filter((member) => member === 'nextAt(rows)')).to.have.length(1)
    })
  }

  it('includes one watch for a rule, however much it reads', () => {
    const used: string[] = []
    const rules = { sum: (_, { get }) => ['a', 'b', 'c'].forEach(get) }
    formWith({}, observed(validate({ rules }), used)).form.update('sum', 1)
    expect(used.filter((member) => member === 'watch')).to.have.length(1)
  })
})
