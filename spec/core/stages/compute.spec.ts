import { expect } from 'chai'
import { cascade, compute, createForm, debounce, guard, historyOf } from 'react-formular/core'
import { keepDraft, validate } from 'react-formular/core'
import { number, required } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'
import sinon from 'sinon'
import { memoryStorage } from '../drafts/storage.js'
import { formWith, rowsAt } from './kit.js'

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
// The total comes first, so that the order of the functions is shown not to matter.
const values = {
  total: ({ get }) => sum(get('lines.*.amount')),
  'lines.*.amount': ({ get }) => get('lines.*.qty') * get('lines.*.price'),
}
const line = (id, qty) => ({ id, qty, price: 10 })
const invoice = { id: 1, lines: [line(1, 1), line(2, 2)] }
const results = ({ total, lines }) => [total, ...lines.map(({ amount }) => amount)]
const typed = { source: 'input' } as const

describe('compute', () => {
  it('is right from the start, and makes nothing dirty', () => {
    const { form } = formWith({ ...invoice, total: 5 }, compute({ values }))
    expect([results(form.data), form.state.dirty]).to.eql([[30, 10, 20], false])
  })

  it('is right in the commit of an edit or a row operation', async () => {
    const { form, onChange } = formWith(invoice, compute({ values }))
    const rows = rowsAt(form, 'lines')
    await form.update('lines.0.qty', 3)
    await rows.push(line(3, 4))
    await rows.move(2, 0)
    await rows.remove(2)
    await form.update('lines.2', line(4, 1))
    await form.update('total', 1)
    expect(onChange.args.map(([data]) => results(data))).to.eql([
      [50, 30, 20],
      [90, 30, 20, 40],
      [90, 40, 30, 20],
      [70, 40, 30],
      [80, 40, 30, 10],
    ])
  })

  it('is right after an undo, a reset, a load and a merge, and never conflicts', async () => {
    const { form } = formWith(invoice, compute({ values }))
    const history = historyOf(form)
    await form.update('lines.0.qty', 3)
    await history.undo()
    expect([results(form.data), form.state.dirty, history.canUndo]).to.eql([
      [30, 10, 20],
      false,
      false,
    ])
    await form.update('lines.0.qty', 3)
    form.load({ id: 1, total: 7, lines: [line(3, 5), line(1, 1)] }, { keepDirty: true })
    expect([results(form.data), form.state.conflicts, form.state.changed]).to.eql([
      [80, 50, 30],
      [],
      ['lines.1.qty'],
    ])
    form.reset()
    expect(results(form.data)).to.eql([60, 50, 10])
    form.load(invoice)
    expect([results(form.data), form.state.dirty]).to.eql([[30, 10, 20], false])
  })

  it('is right after a restored draft, which does not store it', async () => {
    const storage = memoryStorage()
    const first = formWith(invoice, compute({ values })).form
    const draft = keepDraft(first, { key: 'k', storage })
    await rowsAt(first, 'lines').push(line(3, 4))
    draft.stop()
    expect(storage.items.k).not.to.include('amount')
    const { form, onError } = formWith(invoice, compute({ values }))
    keepDraft(form, { key: 'k', storage })
    await form.settled()
    expect([results(form.data), onError.called]).to.eql([[70, 10, 20, 40], false])
  })

  it("runs one row's function and the total's for a key in 1,000 rows", async () => {
    const spies = {
      total: sinon.spy(values.total),
      'lines.*.amount': sinon.spy(values['lines.*.amount']),
    }
    const lines = Array.from({ length: 1000 }, (_, i) => line(i + 1, 1))
    const { form } = formWith({ lines, note: '' }, compute({ values: spies }))
    sinon.resetHistory()
    await form.update('lines.500.qty', 2)
    await form.update('note', 'x')
    expect([form.data.total, spies.total.callCount]).to.eql([10_010, 1])
    expect(spies['lines.*.amount'].args.map(([{ path }]) => path)).to.eql(['lines.500.amount'])
  })

  const others = [
    validate({ rules: { 'lines.*.qty': number({ max: 100 }) } }),
    debounce({ wait: 50 }),
  ]
  for (const at of [0, 1, 2]) {
    it(`rests on no refused or stale input as stage ${at + 1} of three`, async () => {
      const clock = sinon.useFakeTimers()
      const { form, onChange } = formWith(invoice, ...others.toSpliced(at, 0, compute({ values })))
      for (const [path, qty] of [
        ['lines.0.qty', 15],
        ['lines.1.qty', 3],
        ['lines.0.qty', 150],
      ] as const) {
        form.update(path, qty, typed)
        await clock.tickAsync(30)
      }
      await clock.tickAsync(100)
      await form.submit()
      for (const [data] of onChange.args)
        expect(data.total).to.equal(10 * sum(data.lines.map(({ qty }) => qty)))
      expect(results(form.data)).to.eql([40, 10, 30])
    })
  }

  it('lets a row read a value of all rows, and the stages above judge a result', async () => {
    const share = { 'lines.*.share': ({ get }) => get('lines.*.amount') / get('total') }
    const { form } = formWith(
      invoice,
      compute({ values: share }),
      compute({ values }),
      validate({ rules: { total: number({ max: 30 }) } }),
    )
    await form.update('lines.0.qty', 2)
    expect(form.data.lines.map(({ share }) => share)).to.eql([0.5, 0.5])
    expect((await form.submit()).errors).to.have.keys('total')
    await form.update('lines.0.qty', 1)
    expect(form.errors).to.eql({})
  })

  describe('with a function that throws', () => {
    const picky = { ...values, 'lines.*.amount': ({ get }) => get('lines.*.qty').valueOf() * 10 }

    it('fails the edit, and commits none of it', async () => {
      const { form, onError } = formWith(invoice, compute({ values: picky }))
      expect(await form.update({ note: 'x', 'lines.0.qty': null })).to.equal('failed')
      expect([form.data.note, results(form.data), onError.callCount]).to.eql([
        undefined,
        [30, 10, 20],
        1,
      ])
      expect(form.errors).to.include.keys('lines.0.qty')
    })

    it('leaves loaded data without that value, with an error, and open to mending', async () => {
      const { form, onError } = formWith(
        { lines: [line(1, null), line(2, null)] },
        compute({ values: picky }),
      )
      expect([results(form.data), onError.callCount]).to.eql([[undefined, undefined, undefined], 2])
      await form.update('lines.0.qty', 1)
      expect((await form.submit()).errors).to.have.keys('lines.1.amount', 'total')
      await form.update('lines.1.qty', 2)
      expect(results((await form.submit()).data)).to.eql([30, 10, 20])
    })
  })

  it('throws for a cycle and names its paths, also across two stages', () => {
    const [a, b] = [({ get }) => (get('b') ?? 0) + 1, ({ get }) => (get('a') ?? 0) + 1]
    expect(() => createForm({ use: [compute({ values: { a, b } })] })).to.throw(
      '"a" reads "b" reads "a"',
    )
    expect(() =>
      createForm({ use: [compute({ values: { a } }), compute({ values: { b } })] }),
    ).to.throw('depend on each other')
    expect(() => compute({ values: { a: 1 as any } })).to.throw('a path and a function')
  })

  describe('on the server', () => {
    const current = {
      id: 1,
      total: 30,
      lines: invoice.lines.map((it) => ({ ...it, amount: it.qty * 10 })),
    }
    const allow = guard({ allow: ['lines.*.id', 'lines.*.qty', 'lines.*.price'] })

    it('drops forged values before any stage sees them, and needs no allow for them', async () => {
      const first = sinon.spy((data, update) => update(data))
      const json = {
        total: 'forged',
        lines: [
          { ...line(2, 3), amount: { forged: 1 } },
          { ...line(9, 1), amount: 'forged' },
        ],
      }
      const form = new URLSearchParams(
        'total=forged&lines.0.id=2&lines.0.qty=3&lines.0.amount=forged',
      )
      for (const [body, expected] of [
        [json, [40, 30, 10]],
        [form, [30, 30]],
        [{ total: 1 }, [30, 10, 20]],
      ]) {
        const { data } = await processSubmission(body, {
          current,
          use: [first, allow, compute({ values })],
        })
        expect(results(data)).to.eql(expected)
      }
      expect(JSON.stringify(first.args.map(([data]) => data))).not.to.include('forged')
    })

    it('refuses a body that makes a function throw', async () => {
      const use = [compute({ values: { upper: ({ get }) => get('name').toUpperCase() } })]
      const result = await processSubmission(
        { name: null },
        { current: { name: 'a' }, use, onError() {} },
      )
      expect(result.ok).to.equal(false)
    })
  })
})

describe('cascade', () => {
  const stage = cascade({
    clear: { country: ['region'], region: ['town'], 'rows.*.a': ['rows.*.b'] },
  })
  const place = { country: 'NO', region: 'North', town: 'Alta' }

  it('removes down the chain in the same change, even what is required', async () => {
    const { form, onChange } = formWith(place, stage, validate({ rules: { region: required() } }))
    await form.update('country', 'NO')
    await form.update('country', 'SE')
    expect(onChange.args.map(([data]) => data)).to.eql([{ country: 'SE' }])
  })

  for (const [kind, check] of Object.entries({
    rule: { rules: { region: required() } },
    schema: { onValidate: ({ region }) => (region ? {} : { region: 'Choose one' }) },
  })) {
    it(`shows no error of a ${kind} at an empty field that nobody has come to`, async () => {
      const { form } = formWith({ country: 'NO' }, stage, validate(check))
      await form.update('country', 'SE')
      expect(form.errors).to.eql({})
      expect((await form.submit()).errors).to.have.keys('region')
    })
  }

  describe('before a validator that refuses the new country', () => {
    const country = (value, { get }) => (value === 'XX' && !get('abroad') ? 'No' : undefined)
    async function refused() {
      const { form } = formWith(place, stage, validate({ rules: { country, region: required() } }))
      expect(await form.update('country', 'XX')).to.equal('failed')
      return form
    }

    it('clears nothing, and blames the country alone', async () => {
      const form = await refused()
      expect([form.data, form.errors]).to.eql([place, { country: 'No' }])
      await form.update('country', 'NO')
      expect([form.data, form.errors]).to.eql([place, {}])
    })

    it('clears nothing in a change of several values either, but commits the others', async () => {
      const { form } = formWith(place, stage, validate({ rules: { country } }))
      await form.update({ country: 'XX', name: 'Ada' })
      expect(form.data).to.eql({ ...place, name: 'Ada' })
      await form.update('abroad', true)
      expect(form.data).to.eql({ country: 'XX', name: 'Ada', abroad: true })
    })

    it('clears for a country that passes beside a value that does not', async () => {
      const { form } = formWith(place, stage, validate({ rules: { name: required() } }))
      await form.update({ country: 'SE', name: '' })
      expect(form.data).to.eql({ country: 'SE' })
    })

    it('clears once another change has released that country', async () => {
      const form = await refused()
      await form.update('abroad', true)
      expect(form.data).to.eql({ country: 'XX', abroad: true })
    })

    it('clears once a submit has released that country', async () => {
      let isOpen = false
      const rules = { country: () => (isOpen ? undefined : 'No') }
      const { form } = formWith(place, stage, validate({ rules }))
      await form.update('country', 'XX')
      isOpen = true
      expect(await form.submit()).to.deep.include({ ok: true, data: { country: 'XX' } })
    })

    it('keeps a value that was chosen while the country was held', async () => {
      const form = await refused()
      await form.update({ region: 'South', town: 'Mandal' })
      await form.update('abroad', true)
      expect(form.data).to.eql({ country: 'XX', region: 'South', town: 'Mandal', abroad: true })
    })
  })

  it('clears nothing for a load, or that the change sets itself', async () => {
    const { form } = formWith(place, stage)
    await form.update({ country: 'SE', region: 'North' })
    form.load({ ...form.data, country: 'FI' }, { keepDirty: true })
    expect(form.data).to.eql({ ...place, country: 'SE' })
  })

  it('clears in the edited row alone, and nothing when rows move', async () => {
    const { form } = formWith({ rows: [1, 2].map((a) => ({ a, b: a })) }, stage)
    await rowsAt(form, 'rows').swap(0, 1)
    await form.update('rows.0.a', 3)
    expect(form.data.rows).to.eql([{ a: 3 }, { a: 1, b: 1 }])
  })

  it('has its removals judged by a guard', async () => {
    const { form } = formWith(place, stage, guard({ deny: ['town'] }))
    expect([await form.update('country', 'SE'), form.data]).to.eql(['blocked', place])
  })

  it('is one undo, and one redo', async () => {
    const { form } = formWith(place, stage)
    const history = historyOf(form)
    await form.update('country', 'SE')
    await history.undo()
    expect([form.data, history.canUndo]).to.eql([place, false])
    await history.redo()
    expect(form.data).to.eql({ country: 'SE' })
  })

  it('clears on the server what the post does not name', async () => {
    const post = async (body) =>
      (await processSubmission(body, { current: place, use: [stage] })).data
    expect(await post({ country: 'SE' })).to.eql({ country: 'SE' })
    expect(await post({ ...place, country: 'SE' })).to.eql({ ...place, country: 'SE' })
    expect(await post({ country: 'SE', region: 'South' })).to.eql({
      country: 'SE',
      region: 'South',
    })
  })
})
