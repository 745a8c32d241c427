import { expect } from 'chai'
import { constrain, guard, transform, validate } from 'react-formular/core'
import { digits, required } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'
import { dataOf, errorsOf, post, recorder } from './kit.js'

const [a, b, c] = [1, 2, 3].map((id) => ({ id, qty: id * 10, cost: id * 100 }))
const current = { rows: [a, b, c] }
const rows = (...list) =>
  list.flatMap((row, i) =>
    Object.entries(row ?? {}).map(([key, value]) => `rows.${i}.${key}=${value}`),
  )

describe('the rows of a post', () => {
  it('matches them by id, so that what was not shown moves with its row', async () => {
    const data = await dataOf(post(...rows({ id: 3, qty: 31 }, { id: 1, qty: 10 })), { current })
    expect(data.rows).to.deep.equal([{ ...c, qty: 31 }, a])
    expect(data.rows[1]).to.equal(a)
  })

  it('matches them by the key in rowKeys, or by none', async () => {
    const byCost = await dataOf(post(...rows({ cost: 200, qty: 1 })), {
      current,
      rowKeys: { rows: 'cost' },
    })
    expect(byCost.rows).to.deep.equal([{ ...b, qty: 1 }])
    const body = post(...rows({ id: 7 }, { id: 2 }, { id: 3 }))
    const byNone = await dataOf(body, { current, rowKeys: { rows: null } })
    expect(byNone.rows).to.deep.equal([{ ...a, id: 7 }, b, c])
  })

  it('types a new row like the others, and gives it nothing of a removed one', async () => {
    const data = await dataOf(post(...rows({ id: 1 }, { id: '', qty: 5 }, { id: 1 })), { current })
    expect(data.rows).to.deep.equal([a, { id: null, qty: 5 }, { id: 1 }])
  })

  it('sends one change: the row operation, and the cells that were edited', async () => {
    const { calls, stage } = recorder()
    const body = post(...rows({ id: 2, qty: 21 }, { qty: 5 }, { id: 1, qty: 10 }))
    await processSubmission(body, { current, use: [stage] })
    expect(calls).to.deep.equal([
      {
        data: { rows: [b, {}, a], 'rows.0.qty': 21, 'rows.1.qty': 5 },
        rows: { rows: [1, null, 0] },
        source: 'server',
      },
    ])
  })

  it('empties a list only when told that it was on the page', async () => {
    expect(await dataOf(post(), { current })).to.equal(current)
    expect(await dataOf(post('$rows=rows:0'), { current })).to.deep.equal({ rows: [] })
    expect(await dataOf(post(), { current, types: { rows: 'list' } })).to.deep.equal({ rows: [] })
  })

  it('keeps rows that were out of sight or disabled', async () => {
    const expected = { rows: [{ ...a, qty: 1 }, b, c] }
    expect(await dataOf(post('rows.0.qty=1', '$rows=rows:3'), { current })).to.deep.equal(expected)
    expect(await dataOf(post('rows.0.qty=1', 'rows.2.qty=30'), { current })).to.deep.equal(expected)
    expect(await dataOf(post(...rows(null, { id: 2 })), { current })).to.equal(current)
  })

  it('finds a removed row without a key by what the others hold', async () => {
    const data = await dataOf(post(...rows({ qty: 10 }, { qty: 30 })), { current })
    expect(data.rows).to.deep.equal([a, c])
  })

  it('takes two cells that trade values for edits, where a move would carry unseen fields', async () => {
    const data = await dataOf(post(...rows({ qty: 20 }, { qty: 10 }, { qty: 30 })), { current })
    expect(data.rows).to.deep.equal([{ ...a, qty: 20 }, { ...b, qty: 10 }, c])
  })

  it('refuses to guess which row was removed', async () => {
    const errors = await errorsOf(post(...rows({ qty: 10 }, { qty: 31 })), { current })
    expect(errors.rows).to.include('rowKeys')
    const twins = { rows: [a, { ...b, qty: 10 }] }
    expect(await errorsOf(post('rows.0.qty=10'), { current: twins })).to.have.keys('rows')
  })

  it('reads lists of plain values, and lists in rows', async () => {
    const current = {
      n: [1, 2, 3],
      rows: [
        {
          id: 1,
          in: [
            { id: 5, x: 1 },
            { id: 6, x: 2 },
          ],
        },
        { id: 2, in: [] },
      ],
    }
    const body = post(
      'n.0=3',
      'n.1=4',
      'rows.0.id=2',
      'rows.0.in.0.x=9',
      'rows.1.id=1',
      'rows.1.in.0.id=6',
    )
    expect(await dataOf(body, { current })).to.deep.equal({
      n: [3, 4],
      rows: [
        { id: 2, in: [{ x: 9 }] },
        { id: 1, in: [{ id: 6, x: 2 }] },
      ],
    })
  })

  it('runs every stage on the cells of a new row', async () => {
    const body = post('rows.0.code=ab')
    const upper = transform({
      fields: ['rows.*.code'],
      map: (data) => Object.fromEntries(Object.entries(data).map(([k, v]) => [k, v.toUpperCase()])),
    })
    expect((await processSubmission(body, { use: [upper] })).data).to.deep.equal({
      rows: [{ code: 'AB' }],
    })
    const use = [constrain({ rules: { 'rows.*.code': digits() } })]
    expect(await errorsOf(body, { use })).to.have.keys('rows.0.code')
  })

  it('reports errors and values by the posted index', async () => {
    const use = [validate({ rules: { 'rows.*.qty': required() } })]
    const result = await processSubmission(post(...rows({ id: 3, qty: '' }, { id: 1 })), {
      current,
      use,
    })
    expect(result.errors).to.have.keys('rows.0.qty')
    expect(result.values).to.deep.equal({ rows: [{ id: 3, qty: null }, { id: 1 }] })
  })

  describe('beneath a guard on a column', () => {
    const use = [guard({ deny: ['rows.*.cost'] })]

    it('may move, with or without a key', async () => {
      const moved = await processSubmission(post(...rows(c, a, b)), { current, use })
      expect(moved.data).to.deep.equal({ rows: [c, a, b] })
      const keyless = { rows: [{ cost: 1 }, { cost: 2 }] }
      const swapped = await processSubmission(post(...rows({ cost: 2 }, { cost: 1 })), {
        current: keyless,
        use,
      })
      expect(swapped.data).to.deep.equal({ rows: [{ cost: 2 }, { cost: 1 }] })
    })

    it('may not trade their protected values', async () => {
      const body = post(...rows({ ...a, cost: 200 }, { ...b, cost: 100 }, c))
      expect(await errorsOf(body, { current, use })).to.have.keys('rows.0.cost', 'rows.1.cost')
    })

    it('may come with that cell blank, but not filled in or copied', async () => {
      const added = await processSubmission(post(...rows(a, b, c, { qty: 1, cost: '' })), {
        current,
        use,
      })
      expect(added.data.rows[3]).to.deep.equal({ qty: 1 })
      expect(await errorsOf(post(...rows(a, b, c, a)), { current, use })).to.have.keys(
        'rows.3.cost',
      )
    })

    it('may go only if the guard allows it', async () => {
      const body = post(...rows(a, c))
      expect(await errorsOf(body, { current, use })).to.have.keys('rows.1.cost')
      const lenient = [guard({ deny: ['rows.*.cost'], allowRemove: true })]
      expect((await processSubmission(body, { current, use: lenient })).data).to.deep.equal({
        rows: [a, c],
      })
    })
  })
})
