import { expect } from 'chai'
import sinon from 'sinon'
import { defineStage, guard, REMOVE } from 'react-formular/core'
import { finish, formWith, rowsAt, slow } from './kit.js'

const [tea, jam, bag] = [{ name: 'Tea', price: 3 }, { name: 'Jam', price: 4 }, { name: 'Bag' }]

const copy = structuredClone

/** Each action, and the rows that it leaves if it passes. */
const moves = {
  move: [({ rows }) => rows.move(0, 2), [jam, bag, tea]],
  swap: [({ rows }) => rows.swap(0, 1), [jam, tea, bag]],
  'a reversed copy': [
    ({ form }) => form.update('cart.rows', copy([bag, jam, tea])),
    [bag, jam, tea],
  ],
  'a reversed copy in a new parent': [
    ({ form }) => form.update('cart', copy({ rows: [bag, jam, tea] })),
    [bag, jam, tea],
  ],
  'inserting a row with no price': [({ rows }) => rows.insert(0, {}), [{}, tea, jam, bag]],
  'removing a row with no price': [({ rows }) => rows.remove(2), [tea, jam]],
  'replacing a row by one of the same price': [
    ({ rows }) => rows.replace(0, { name: 'Mate', price: 3 }),
    [{ name: 'Mate', price: 3 }, jam, bag],
  ],
}

const removals = {
  remove: [({ rows }) => rows.remove(0), [jam, bag]],
  REMOVE: [({ form }) => form.update('cart.rows.0', REMOVE), [jam, bag]],
  'a filtered copy': [({ form }) => form.update('cart.rows', (rows) => rows.slice(1)), [jam, bag]],
  'a filtered deep copy': [({ form }) => form.update('cart.rows', copy([jam, bag])), [jam, bag]],
  'a filtered copy in a new parent': [({ form }) => form.update('cart', { rows: [jam] }), [jam]],
  'an empty list': [({ form }) => form.update('cart.rows', []), []],
  'no list': [({ form }) => form.update('cart.rows', null), null],
}

const edits = {
  'an edit of a price': ({ form }) => form.update('cart.rows[1].price', 1),
  'adding a row with a price': ({ rows }) => rows.push({ name: 'Gin', price: 0 }),
  'adding a row twice': ({ rows }) => rows.push(tea),
  'a price past the end': ({ form }) => form.update('cart.rows.3.price', 1),
  'replacing a row by one of another price': ({ rows }) => rows.replace(0, { ...tea, price: 4 }),
  'replacing a row by one with no price': ({ rows }) => rows.replace(0, { name: 'Tea' }),
  'swapping the prices alone': ({ form }) =>
    form.update('cart.rows', [{ ...tea, price: 4 }, { ...jam, price: 3 }, bag]),
  'a move with an edit of the price': ({ form }) =>
    form.update({ 'cart.rows': [jam, tea, bag], 'cart.rows.0.price': 9 }),
}

for (const [kind, patterns] of Object.entries({
  deny: { deny: ['cart.rows.*.price'] },
  allow: { allow: ['cart.rows.*.name'] },
})) {
  describe(`a guard that protects the price of each row by ${kind}`, () => {
    async function rowsAfter(action, options = {}) {
      const { form } = formWith(
        { cart: { rows: [tea, jam, bag] } },
        guard({ ...patterns, ...options }),
      )
      return [await action({ form, rows: rowsAt(form, 'cart.rows') }), form.data.cart.rows]
    }
    const blocked = ['blocked', [tea, jam, bag]]

    for (const [what, [action, rows]] of Object.entries<any>(moves)) {
      it(`passes ${what}`, async () => expect(await rowsAfter(action)).to.eql(['committed', rows]))
    }

    for (const [what, [action, rows]] of Object.entries<any>(removals)) {
      it(`passes a removal by ${what} only with allowRemove`, async () => {
        expect(await rowsAfter(action)).to.eql(blocked)
        expect(await rowsAfter(action, { allowRemove: true })).to.eql(['committed', rows])
      })
    }

    for (const [what, action] of Object.entries(edits)) {
      it(`blocks ${what}`, async () => {
        expect(await rowsAfter(action, { allowRemove: true })).to.eql(blocked)
      })
    }
  })
}

describe('a guard on lists', () => {
  const rowsUnder = (options, rows: unknown[] = [tea, jam, bag]) =>
    rowsAt(formWith({ rows }, guard(options)).form, 'rows')

  it('fixes the order, and keeps every row, of a list that is protected itself', async () => {
    for (const patterns of [{ deny: ['rows'] }, { allow: ['title'] }]) {
      const rows = rowsUnder({ ...patterns, allowRemove: true })
      expect([await rows.swap(0, 1), await rows.remove(2)]).to.eql(['blocked', 'blocked'])
    }
  })

  it('takes an index in a pattern for a place', async () => {
    const denied = rowsUnder({ deny: ['rows.0.price'], allowRemove: true })
    expect([await denied.swap(0, 1), await denied.remove(0)]).to.eql(['blocked', 'blocked'])
    expect(await denied.swap(1, 2)).to.equal('committed')
    const allowed = rowsUnder({ allow: ['rows.1', 'rows.2'] })
    expect([await allowed.swap(0, 1), await allowed.swap(1, 2)]).to.eql(['blocked', 'committed'])
  })

  it('protects an empty object or list in a row that is removed', async () => {
    expect(await rowsUnder({ deny: ['rows.*.tags'] }, [{ tags: [] }]).remove(0)).to.equal('blocked')
  })

  it('takes plain values that keep their count for edits, and fewer for a removal', async () => {
    const { form } = formWith({ scores: [1, 2] }, guard({ deny: ['scores.*'], allowRemove: true }))
    expect(await form.update('scores', [2, 1])).to.equal('blocked')
    expect(await form.update('scores', [2])).to.equal('committed')
  })

  it('follows the rows of nested lists', async () => {
    const groups = [{ items: [tea, jam] }, { items: [bag] }]
    const { form } = formWith({ groups }, guard({ deny: ['groups.*.items.*.price'] }))
    expect(await rowsAt(form, 'groups').swap(0, 1)).to.equal('committed')
    expect(await rowsAt(form, 'groups.1.items').swap(0, 1)).to.equal('committed')
    expect(await form.update('groups', [{ items: [bag] }, { items: [tea, jam] }])).to.equal(
      'committed',
    )
    expect(await rowsAt(form, 'groups').remove(1)).to.equal('blocked')
    expect(await rowsAt(form, 'groups').push({ items: [tea] })).to.equal('blocked')
    expect(await form.update('groups', [{ items: [bag, tea] }, { items: [jam] }])).to.equal(
      'blocked',
    )
  })

  for (const place of ['before', 'after']) {
    describe(`with row operations waiting ${place} it`, () => {
      function start() {
        sinon.useFakeTimers()
        const waiting = defineStage({}, (data, update, fail, context) =>
          'rows' in data ? slow(100)(data, update, fail, context) : update(data),
        )
        const stages = [waiting, guard({ deny: ['rows.*.price'] })]
        const { form } = formWith(
          { rows: [tea] },
          ...(place === 'before' ? stages : stages.reverse()),
        )
        return { form, rows: rowsAt(form, 'rows') }
      }

      it('passes a name, and blocks a price, in a row whose push is pending', async () => {
        const { form, rows } = start()
        rows.insert(0, { name: '' })
        const outcomes = [form.update('rows.0.name', 'Gin'), form.update('rows.0.price', 3)]
        expect(await finish(Promise.all(outcomes))).to.eql(['committed', 'blocked'])
        expect(form.data.rows).to.eql([{ name: 'Gin' }, tea])
      })

      it('judges an edit of an old row by its own price', async () => {
        const { form, rows } = start()
        rows.insert(0, {})
        expect(await form.update('rows.1.price', REMOVE)).to.equal('blocked')
        await finish(form.update('rows.1', { name: 'Mate', price: 3 }))
        expect(form.data.rows).to.eql([{}, { name: 'Mate', price: 3 }])
      })

      it('keeps out a row with a price, whatever is typed into it meanwhile', async () => {
        const { form, rows } = start()
        rows.push({ price: 1 })
        await finish(form.update('rows.1.name', 'Gin'))
        expect(form.data.rows.filter(({ price }) => price)).to.eql([tea])
      })
    })
  }
})
