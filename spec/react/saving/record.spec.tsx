import { render } from '@testing-library/react'
import { expect } from 'chai'
import { renderToString } from 'react-dom/server'
import {
  createForm,
  historyOf,
  Middleware,
  provideFormular,
  REMOVE,
  useField,
} from 'react-formular'
import sinon from 'sinon'
import { alerts, box, Form, Input, Message, probe, run, slow, tick, type } from '../kit.js'
import { Actions, atMost, data, leave, lists, open, rowsOf, State, texts, typeOver } from './kit.js'

const Name = probe(() => ({ ...useField('name').meta }))
const fields = (
  <>
    <Input field="name" />
    <Input field="city" />
    <Message field="" />
    <Name />
  </>
)
const ada = { id: 1, name: 'Ada', city: 'Oslo' }
const bob = { id: 2, name: 'Bob', city: 'Oslo' }
const table = (...rows) => ({ id: 1, rows: rows.map(([id, n]) => (id ? { id, n } : { n })) })
const cell = <Input field="n" validate={(n) => (n.includes('!') ? 'No' : undefined)} />

describe('the record prop', () => {
  it('loads when it arrives, over default values, and renders on the server', async () => {
    const page = open({ record: undefined, children: <Input field="name" defaultValue="?" /> })
    await page.show({ record: ada })
    expect([texts(), State.current.dirty, State.current.conflicts]).to.eql([['Ada'], false, []])
    for (const form of [undefined, createForm()]) {
      expect(
        renderToString(
          <Form form={form} record={ada}>
            <Input field="name" />
          </Form>,
        ),
      ).to.include('"Ada"')
    }
  })

  it('shows news, keeps edits, and is the baseline', async () => {
    const page = open({ record: ada, children: fields })
    type('name', 'm')
    await page.show({ record: { ...ada } })
    await page.show({ record: { ...ada, city: 'Bern' } })
    expect([texts(), State.current.changed]).to.eql([['Adam', 'Bern'], ['name']])
    await page.show({ record: { ...ada, city: 'Bern', name: 'Adam' } })
    expect([State.current.dirty, State.current.conflicts]).to.eql([false, []])
  })

  it("is the wrapped component's own prop beside data or initialData", () => {
    const Custom = sinon.spy(({ children }) => children)
    const Wrapped = provideFormular(Custom)
    render(
      <Wrapped initialData={{ name: 'x' }} record={ada}>
        <Input field="name" />
      </Wrapped>,
    )
    expect([Custom.lastCall.args[0].record, texts()]).to.eql([ada, ['x']])
  })

  for (const [how, end, name] of [
    ['reset takes theirs', () => run(() => Actions.current.reset('name')), 'Eve'],
    ['a further edit keeps mine', () => type('name', 's'), 'Adams'],
    [
      'setting the same value keeps mine',
      () => run(() => Actions.current.update('name', 'Adam')),
      'Adam',
    ],
    ['a save keeps mine', (page) => page.save(), 'Adam'],
  ] as const) {
    it(`reports a conflict, until ${how}`, async () => {
      const page = open({ record: ada, children: fields })
      type('name', 'm')
      await page.show({ record: { ...ada, name: 'Eve' } })
      await page.show({ record: { ...ada, name: 'Eve', city: 'Bern' } })
      expect([texts(), Name.current.conflict, State.current.conflicts]).to.eql([
        ['Adam', 'Bern'],
        { theirs: 'Eve' },
        ['name'],
      ])
      await end(page)
      expect([data().name, Name.current.conflict, State.current.conflicts]).to.eql([
        name,
        undefined,
        [],
      ])
    })
  }

  it("takes a refused edit back to the record's newest value", async () => {
    const page = open({
      record: { qty: '60' },
      children: <Input field="qty" validate={atMost(100)} />,
    })
    typeOver('qty', '150')
    await page.show({ record: { qty: '70' } })
    await leave()
    expect([data(), texts(), State.current.conflicts]).to.eql([{ qty: '70' }, ['150'], ['qty']])
  })

  describe('with another id', () => {
    it('leaves nothing of the last record', async () => {
      const form = createForm()
      const history = historyOf(form)
      const page = open({ form, record: ada, children: fields })
      type('city', 'x')
      await run(() => form.setErrors({ city: 'No' }))
      await page.show({ record: undefined })
      await page.show({ record: bob })
      expect([form.data, form.errors, form.state.dirty, history.canUndo]).to.eql([
        bob,
        {},
        false,
        false,
      ])
    })

    it("can be saved while the last record's submit runs, and hears nothing of that", async () => {
      const page = open({ record: ada, children: fields })
      const end = page.hold()
      await page.save()
      const { fail, saved } = page.context()
      await page.show({ record: bob })
      await page.save()
      await run(() => (saved({ ...ada, name: 'Late' }), fail({ '': 'Late' })))
      await end()
      expect([page.sent(), data(), alerts(), State.current.submitted]).to.eql([bob, bob, [], true])
    })

    for (const [what, props, first, next] of [
      ['one id is unset', {}, { ...ada, id: 0 }, bob],
      ['recordKey is null', { recordKey: null }, ada, bob],
      ['recordKey names another field', { recordKey: 'city' }, ada, bob],
      ['the form itself set the new one', { recordKey: 'city' }, ada, { ...bob, city: 'Oslox' }],
    ] as const) {
      it(`is merged where ${what}`, async () => {
        const page = open({ ...props, record: first, children: fields })
        type('city', 'x')
        type('name', 'm')
        await page.show({ record: next })
        expect(texts()).to.eql(['Adam', 'Oslox'])
      })
    }
  })

  describe('with rows', () => {
    const record = table([1, 'a'], [2, 'b'])

    it('keeps edits, held text and the focus in their rows', async () => {
      const page = open({ record, children: rowsOf(cell) })
      typeOver('rows.0.n', 'A')
      typeOver('rows.1.n', 'B!')
      await page.show({ record: table([3, 'c'], [2, 'b'], [1, 'a']) })
      expect([texts(), document.activeElement]).to.eql([['c', 'B!', 'A'], box('rows.1.n')])
      await leave()
      expect([data(), State.current.changed]).to.eql([
        table([3, 'c'], [2, 'b'], [1, 'A']),
        ['rows.1.n', 'rows.2.n'],
      ])
    })

    it('has the new rows of both sides', async () => {
      const page = open({ record, children: rowsOf(cell) })
      await run(() => lists.rows.push({ n: '' }))
      type('rows.2.n', 'mine')
      await page.show({ record: table([1, 'a'], [2, 'b'], [3, 'theirs']) })
      expect(texts()).to.eql(['a', 'b', 'theirs', 'mine'])
    })

    it('keeps a removed row that was edited, as a conflict that reset ends', async () => {
      const page = open({ record, children: rowsOf(cell) })
      type('rows.1.n', '!')
      await page.show({ record: table() })
      expect([texts(), State.current.conflicts]).to.eql([['b!'], ['rows.0']])
      await run(() => Actions.current.reset('rows.0'))
      expect([data(), State.current.dirty, State.current.valid]).to.eql([table(), false, true])
    })

    it('matches them by rowKeys', async () => {
      const rows = (...skus) => ({ rows: skus.map((sku) => ({ sku, n: '' })) })
      const page = open({ record: rows(1, 2), rowKeys: { rows: 'sku' }, children: rowsOf(cell) })
      type('rows.1.n', 'x')
      await page.show({
        record: {
          rows: [
            { sku: 2, n: '', more: 1 },
            { sku: 3, n: '' },
          ],
        },
      })
      expect(data().rows).to.eql([
        { sku: 2, n: 'x', more: 1 },
        { sku: 3, n: '' },
      ])
    })

    it('loses neither side when it arrives during a slow row operation', async () => {
      const clock = sinon.useFakeTimers()
      const page = open({
        record,
        children: <Middleware use={slow(100)}>{rowsOf(cell)}</Middleware>,
      })
      await run(() => lists.rows.push({ n: 'mine' }))
      await page.show({ record: table([2, 'B'], [3, 'c']) })
      await tick(clock, 100)
      expect(data()).to.eql(table([2, 'B'], [3, 'c'], [0, 'mine']))
    })

    it('gives a held list the news too', async () => {
      let max = 2
      const use = (data, update, fail, { next }) =>
        next.rows.length > max ? fail({ rows: 'Full' }) : update(data)
      const page = open({
        record,
        children: (
          <Middleware checkOnSubmit use={use}>
            {rowsOf(cell)}
          </Middleware>
        ),
      })
      await run(() => lists.rows.push({ n: 'mine' }))
      await page.show({ record: table([2, 'B'], [3, 'c']) })
      max = 3
      await page.save()
      expect(page.sent()).to.eql(table([2, 'B'], [3, 'c'], [0, 'mine']))
    })

    it('lets no undo bring back a row as it was before the news', async () => {
      const form = createForm()
      const history = historyOf(form)
      const page = open({ form, record, children: rowsOf(cell) })
      await run(() => lists.rows.remove(0))
      await page.show({ record: table([1, 'newer'], [2, 'b']) })
      await run(history.undo)
      expect(texts()).to.eql(['b'])
    })

    it('follows the row with keepDirty too, which never switches', async () => {
      const form = createForm({ initialData: record })
      open({ form, children: rowsOf(cell) })
      type('rows.1.n', 'x')
      await run(() =>
        form.load({ ...table([3, 'c'], [1, 'a'], [2, 'b']), id: 9 }, { keepDirty: true }),
      )
      expect(form.data.rows).to.eql(table([3, 'c'], [1, 'a'], [2, 'bx']).rows)
    })
  })

  describe('around a submit', () => {
    for (const [how, answer] of Object.entries({
      'during it': async (page, end, record) => (await page.show({ record }), end()),
      'after it': async (page, end, record) => (await end(), page.show({ record })),
      'through saved()': async (page, end, record) => (
        await run(() => page.context().saved(record)),
        end()
      ),
    })) {
      it(`takes the server's spelling ${how}, and keeps later typing`, async () => {
        const page = open({ record: ada, children: fields })
        typeOver('name', 'b7')
        const end = page.hold()
        await page.save()
        type('city', 'x')
        await answer(page, end, { ...ada, name: 'B7' })
        expect([texts(), State.current.changed, State.current.conflicts]).to.eql([
          ['B7', 'Oslox'],
          ['city'],
          [],
        ])
      })

      it(`gives a new row its id ${how}, and keeps what was typed in it since`, async () => {
        const page = open({ record: table([1, 'a']), children: rowsOf(cell) })
        await run(() => lists.rows.push({ n: 'b' }))
        const end = page.hold()
        await page.save()
        const input = box('rows.1.n')
        type('rows.1.n', 'x')
        await answer(page, end, table([1, 'a'], [3, 'theirs'], [2, 'b']))
        expect([data(), box('rows.2.n')]).to.eql([table([1, 'a'], [3, 'theirs'], [2, 'bx']), input])
      })

      it(`loses nothing to a stale refetch that follows the answer ${how}`, async () => {
        const page = open({ record: ada, children: fields })
        type('name', 'm')
        const end = page.hold()
        await page.save()
        await page.show({ record: { ...ada, city: 'Bern' } })
        expect(texts()).to.eql(['Adam', 'Bern'])
        await answer(page, end, { ...ada, name: 'Adam', city: 'Bern' })
        await page.show({ record: { ...ada, name: 'Eve', city: 'Rome' } })
        expect([texts(), State.current.dirty]).to.eql([['Eve', 'Rome'], false])
      })
    }

    it('keeps what saved() made the baseline through a refetch from before it', async () => {
      const page = open({ record: ada, children: fields })
      type('name', 'm')
      page.onSubmit.callsFake((_data, { saved }) => saved())
      await page.save()
      await page.show({ record: { ...ada, city: 'Bern' } })
      expect([texts(), State.current.dirty]).to.eql([['Adam', 'Bern'], false])
    })

    it('keeps the second of two saves when the answer to the first arrives', async () => {
      const page = open({ record: ada, children: fields })
      for (const key of 'ms') {
        type('name', key)
        await page.save()
      }
      await page.show({ record: { ...ada, name: 'ADAM' } })
      expect([texts()[0], State.current.conflicts]).to.eql(['Adams', []])
    })

    it('makes what was sent an edit again if it fails, and the next edit clears the error', async () => {
      const page = open({ record: ada, children: fields })
      type('name', 'm')
      const end = page.hold()
      await page.save()
      await page.show({ record: { ...ada, name: 'Eve' } })
      await end(new Error('Offline'))
      expect([texts()[0], Name.current.conflict, alerts()]).to.eql([
        'Adam',
        { theirs: 'Eve' },
        ['Offline'],
      ])
      type('city', 'x')
      expect([State.current.valid, alerts()]).to.eql([true, []])
    })

    it('does not take a draft submit for a save of the record', async () => {
      const page = open({ record: ada, children: fields })
      type('name', 'm')
      await page.save({ draft: true })
      await page.show({ record: { ...ada, name: 'Eve' } })
      expect([texts()[0], State.current.conflicts]).to.eql(['Adam', ['name']])
    })

    it('lets saved() give the record another id, and ignores it after a reset', async () => {
      const page = open({ record: ada, children: fields })
      await page.save()
      type('city', 'x')
      await run(() => page.context().saved({ ...ada, id: 9 }))
      await page.show({ record: { ...ada, id: 9 } })
      expect(data()).to.eql({ ...ada, id: 9, city: 'Oslox' })
      await page.save()
      await run(() => (Actions.current.reset(), page.context().saved()))
      expect(data()).to.eql({ ...ada, id: 9 })
    })

    it('has the changed part as edits', async () => {
      const record = {
        ...table([1, 'a'], [2, 'b']),
        to: { city: 'Oslo', zip: 1 },
        by: { id: 1, kind: 'x' },
        note: 'x',
      }
      const page = open({ record })
      await run(() =>
        Actions.current.update({
          'rows.1.n': 'B',
          'to.city': 'Bern',
          note: REMOVE,
          by: { id: 2, kind: 'x' },
        }),
      )
      await page.save()
      expect(page.context().edits).to.eql({
        rows: table([1, 'a'], [2, 'B']).rows,
        to: { city: 'Bern' },
        by: { id: 2, kind: 'x' },
        note: null,
      })
    })
  })
})

describe('the data prop, as a record', () => {
  it('leaves no edit on another record, and switches back', async () => {
    const page = open({ data: ada, onChange() {}, children: fields })
    type('city', 'x')
    await page.show({ data: bob })
    expect(data()).to.eql(bob)
    type('city', 'x')
    typeOver('city', 'Oslo')
    await page.show({ data: ada })
    await page.show({ data: { ...bob } })
    expect([data(), State.current.dirty]).to.eql([bob, false])
  })

  for (const controlled of [false, true]) {
    it(`makes what was saved the baseline, ${controlled ? 'with' : 'without'} onChange`, async () => {
      const page = open({ data: ada, children: fields })
      if (controlled) await page.show({ onChange: sinon.spy() })
      type('name', 'm')
      if (controlled) await page.show({ data: data() })
      expect(State.current.dirty).to.equal(true)
      await page.save()
      await page.show({ data: structuredClone(page.sent()) })
      expect(State.current.dirty).to.equal(false)
      type('name', 's')
      await run(() => Actions.current.reset())
      expect(texts()).to.eql(['Adam', 'Oslo'])
    })
  }

  it('makes no baseline of the echo of a draft submit, or of a later edit', async () => {
    const page = open({ data: ada, onChange() {}, children: fields })
    type('name', 'm')
    await page.save({ draft: true })
    await page.show({ data: { ...data() } })
    await page.save()
    type('city', 'x')
    await page.show({ data: { ...data() } })
    expect(State.current.changed).to.eql(['name', 'city'])
  })

  it('has no echoes if the form has told nobody of its changes', async () => {
    const page = open({ data: { qty: '5' }, children: <Input field="qty" /> })
    typeOver('qty', '100')
    await page.save()
    await page.show({ data: { qty: '10' } })
    expect([texts(), State.current.dirty]).to.eql([['10'], false])
  })

  it('never mixes two rows, or two objects', async () => {
    const page = open({
      data: { ...table([1, 'a'], [2, 'a']), by: { id: 1, name: 'A' } },
      children: rowsOf(cell),
    })
    type('rows.1.n', 'x')
    await run(() => Actions.current.update('by', { id: 2, name: 'B' }))
    await page.show({ data: { ...table([2, 'a'], [3, 'a']), by: { id: 1, name: 'AA' } } })
    expect(data()).to.eql({ ...table([2, 'ax'], [3, 'a']), by: { id: 1, name: 'AA' } })
  })
})

describe('a result without errors', () => {
  it('leaves the stored record on show when the form remounts', async () => {
    const result = { errors: {}, values: table([0, 'b7']) }
    open({ initialData: table([5, 'B7']), result, children: rowsOf(cell) })
    await run(() => {})
    expect([data(), State.current.dirty]).to.eql([table([5, 'B7']), false])
  })
})
