import { expect } from 'chai'
import sinon from 'sinon'
import { constrain, debounce } from 'react-formular/core'
import { digits, length, number, required, sumOf } from 'react-formular/rules'
import { finish, formWith, rowsAt } from './kit.js'

/** Types key by key, each after what was committed. */
function typed(rule, keys) {
  const { form } = formWith({ a: '' }, constrain({ rules: { a: rule } }))
  for (const key of keys) form.update('a', form.data.a + key)
  return form.data.a
}

describe('constrain', () => {
  it('blocks a keystroke that breaks a rule, and records no error', async () => {
    const { form } = formWith({ pin: '1' }, constrain({ rules: { pin: digits() } }))
    expect(await form.update('pin', '1x')).to.equal('blocked')
    expect([form.data, form.errors]).to.eql([{ pin: '1' }, {}])
    expect(typed([digits(), length({ min: 2, max: 4 })], '1x2-345')).to.equal('1234')
  })

  for (const empty of ['', null, undefined, []]) {
    it(`lets a field be emptied to ${JSON.stringify(empty)}`, async () => {
      const { form } = formWith({ a: 'x' }, constrain({ rules: { a: [required(), () => 'No'] } }))
      expect(await form.update('a', empty)).to.equal('committed')
    })
  }

  it('lets a minus by on the way to a negative number, and on no other way', () => {
    expect(typed(number(), '-1.5')).to.equal('-1.5')
    expect(typed(number({ max: -5 }), '-7')).to.equal('-7')
    expect(typed((text) => (isNaN(text) ? 'No' : null), '--3')).to.equal('-3')
    expect(typed(number({ min: 0 }), '-3')).to.equal('3')
  })

  it('blocks a whole change for one part, however that is spelt', async () => {
    const { form } = formWith(
      { card: { pin: '1' } },
      constrain({ rules: { 'card.pin': digits() } }),
    )
    expect(await form.update({ name: 'Ada', card: { pin: 'x' } })).to.equal('blocked')
    expect(form.data).to.eql({ card: { pin: '1' } })
  })

  it('applies to the cells of a new row, and to the length of the list', async () => {
    const rules = { rows: [length({ max: 2 }), { pin: digits() }] }
    const rows = rowsAt(formWith({ rows: [] }, constrain({ rules })).form, 'rows')
    expect(await rows.push({ pin: 'x' })).to.equal('blocked')
    expect(await rows.push({ pin: '' }, { pin: '1' })).to.equal('committed')
    expect(await rows.push({ pin: '2' })).to.equal('blocked')
  })

  it("applies a list's rule to a keystroke in a cell", async () => {
    const rules = { rows: sumOf('rows.*.n', number({ max: 100 })) }
    const { form } = formWith({ rows: [{ n: 60 }, { n: 4 }] }, constrain({ rules }))
    expect(await form.update('rows.1.n', 41)).to.equal('blocked')
    expect(await form.update('rows.1.n', 40)).to.equal('committed')
  })

  it('lets the person mend what was loaded in breach of it', async () => {
    const rules = { code: length({ max: 2 }), rows: length({ max: 1 }) }
    const { form } = formWith({ code: 'abcde', rows: [{}, {}, {}] }, constrain({ rules }))
    expect(await form.update('code', 'abcdef')).to.equal('blocked')
    expect(await form.update('code', 'abcd')).to.equal('committed')
    expect(await form.update({ code: 'abcd', 'rows.0.a': 1 })).to.equal('committed')
    expect(await rowsAt(form, 'rows').remove(0)).to.equal('committed')
  })

  it('takes no unfinished text from a server request', async () => {
    const { form } = formWith({}, constrain({ rules: { n: number() } }))
    expect(await form.update('n', '-', { source: 'server' } as any)).to.equal('blocked')
  })

  it('commits 12 of 12x beneath a debounce', async () => {
    sinon.useFakeTimers()
    const { form } = formWith({}, constrain({ rules: { a: digits() } }), debounce({ wait: 300 }))
    form.update('a', '12')
    await finish(form.update('a', '12x'))
    expect(form.data).to.eql({ a: '12' })
  })

  it('refuses an async rule, and missing rules, by name', async () => {
    const { form, onError } = formWith({}, constrain({ rules: { a: () => Promise.reject() } }))
    expect(await form.update('a', 'x')).to.equal('failed')
    expect(onError.firstCall.args[0].message).to.match(/"a" is async.*Validator/)
    expect(() => constrain({} as any)).to.throw(/needs rules/)
  })
})
