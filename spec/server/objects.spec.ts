import { expect } from 'chai'
import { guard } from 'react-formular/core'
import { parseFormData, processSubmission } from 'react-formular/server'
import { dataOf, errorsOf, post } from './kit.js'

/** As a decimal of decimal.js. stacks/kits.spec.ts posts the objects of the real packages. */
class Price {
  constructor(readonly text: string) {
    if (!/^\d+(\.\d+)?$/.test(text)) throw new Error(`Invalid argument: ${text}`)
  }
  eq(other: Price) {
    return other.text === this.text
  }
  toJSON() {
    return this.text
  }
}
const price = (text: string) => new Price(text)
const held = (name: string, value: unknown) => `$${name}=value:${JSON.stringify(value)}`

describe('a posted date or decimal object', () => {
  const current = { price: price('1.5') }
  const types = { price }
  const bodies = {
    'a page with JavaScript': post('price=$2.50', held('price', price('2.5'))),
    'a plain input': post('price= 2.5'),
    'a German NumberInput': post('price=2,5', '$price=number:de'),
    'JSON text': { price: '2.5' },
    'a JSON number': { price: 2.5 },
  }

  for (const [from, body] of Object.entries(bodies)) {
    it(`is made by its function in types, from ${from}`, async () => {
      for (const stored of [current, { price: null }, {}]) {
        const data = await dataOf(body, { current: stored, types })
        expect(data.price).to.be.instanceOf(Price).and.have.property('text', '2.5')
      }
    })
  }

  it('is refused without a function, by an error that asks for one', async () => {
    const errors = await errorsOf(post(held('price', '2.5')), { current })
    expect(errors.price).to.contain('In types, give it a function that makes one')
  })

  it('stays the stored object if it was not edited, with or without a function', async () => {
    const stored = { ...current, range: [price('1'), price('2')] }
    const body = post(held('price', stored.price), held('range', stored.range))
    expect(await dataOf(body, { current: stored })).to.equal(stored)
    expect(await dataOf(body, { current: stored, types: { price, range: price } })).to.equal(stored)
  })

  it('is null once it is cleared', async () => {
    for (const body of [post('price='), post(held('price', null)), { price: null }]) {
      expect(await dataOf(body, { current, types })).to.eql({ price: null })
    }
  })

  it('is refused if the function throws, and the text is shown again', () => {
    expect(parseFormData(post('price=much'), { current, types })).to.eql({
      ok: false,
      errors: { price: 'This field is not valid' },
      values: { price: 'much' },
    })
  })

  it('is refused if the function makes an invalid date', async () => {
    const errors = await errorsOf(post('due=soon'), { types: { due: (text) => new Date(text) } })
    expect(errors).to.eql({ due: 'This field is not valid' })
  })

  it('cannot be replaced by a value of another kind', async () => {
    const others = [{ price: true }, { price: { text: 'x' } }, { price: ['1'] }]
    for (const body of [...others, post(held('price', { text: 'x' })), post('price.text=x')]) {
      for (const stored of [current, {}]) {
        expect(await errorsOf(body, { current: stored, types })).to.have.keys('price')
      }
    }
  })

  it('is made in a row, in a list and inside an object that one control holds', async () => {
    const body = post('rows.0.price=1', held('range', ['2', '3']), held('span', { from: '4' }))
    const data = await dataOf(body, {
      types: { 'rows.*.price': price, 'range.*': price, 'span.from': price },
    })
    const made = [data.rows[0].price, ...data.range, data.span.from]
    expect(made.map((it) => it instanceof Price && it.text)).to.eql(['1', '2', '3', '4'])
  })

  it('passes the stages as an object', async () => {
    const use = [guard({ when: ({ to }) => to.eq(price('2')) })]
    const send = (text: string) => processSubmission(post(`price=${text}`), { current, types, use })
    expect([(await send('2')).ok, (await send('3')).ok]).to.eql([true, false])
  })
})
