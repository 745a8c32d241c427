import { cleanup } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, historyOf, keepDraft, useDraft, useHistory } from 'react-formular'
import sinon from 'sinon'
import { memoryStorage } from '../../core/drafts/storage.js'
import { Input, run, tick } from '../kit.js'
import { Actions, data, leave, lists, open, rowsOf, State, typeOver } from './kit.js'

describe('a stored draft of rows without an id', () => {
  let clock, storage, errors, history
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    storage = memoryStorage()
    errors = []
  })

  const options = () => ({
    key: 'k',
    storage,
    exclude: ['rows.*.pin', 'rows.*.parts.*.pin'],
    onError: ({ message }) => errors.push(message),
  })

  function Keeper({ form }) {
    useDraft(form, options())
    history = useHistory(form)
    return null
  }

  const name = <Input field="name" />
  const cells = rowsOf(name)

  /** Opens the page anew, as a reload does. */
  async function reload(rows, fields = cells) {
    cleanup()
    const form = createForm()
    const inside = (shown) => (
      <>
        {shown}
        <Keeper form={form} />
      </>
    )
    const page = open({ form, record: { id: 1, rows }, children: inside(fields) })
    await tick(clock, 300)
    return async (rows, shown) => {
      await page.show({ record: { id: 1, rows }, children: inside(shown) })
      await tick(clock, 300)
    }
  }

  const anna = { name: 'Anna', pin: '1' }
  const bert = { name: 'Bert', city: 'Rome', pin: '2' }
  const cleo = { name: 'Cleo', pin: '3' }
  const zed = { name: 'Zed', pin: '1' }

  async function renameAnnaAndSwap() {
    await reload([anna, bert])
    typeOver('rows.0.name', 'Zed')
    await leave()
    await run(() => lists.rows.swap(0, 1))
  }

  it('gives a row that was moved and rewritten its excluded fields, and stores none', async () => {
    await renameAnnaAndSwap()
    await reload([anna, bert])
    expect([data().rows, errors]).to.eql([[bert, zed], []])
    expect(storage.items.k).not.to.contain('pin')
  })

  it('does so again when the restored draft is edited and restored', async () => {
    await renameAnnaAndSwap()
    await reload(
      [anna, bert],
      rowsOf(name, (index) => index === 0),
    )
    typeOver('rows.0.name', 'Bo')
    await reload([anna, bert])
    expect(data().rows).to.eql([{ ...bert, name: 'Bo' }, zed])
  })

  it('follows the row in a record that has changed, even while the list waits', async () => {
    await renameAnnaAndSwap()
    const show = await reload([cleo, anna, bert], null)
    const dora = { name: 'Dora', pin: '4' }
    await show([dora, cleo, anna, bert], null)
    await reload([dora, cleo, { ...anna, pin: '9' }, bert])
    expect(data().rows).to.eql([dora, cleo, bert, { name: 'Zed', pin: '9' }])
  })

  it('keeps whole a row that someone else has rewritten', async () => {
    const other = { name: 'Other', pin: '9' }
    await renameAnnaAndSwap()
    await reload([anna, other])
    expect(data().rows).to.have.deep.members([other, zed])
    expect([State.current.conflicts, errors]).to.eql([[], []])
  })

  it('keeps both versions of a row that both sides have rewritten, and mixes neither', async () => {
    const other = { name: 'Other', pin: '9' }
    await renameAnnaAndSwap()
    await reload([other, bert])
    expect(data().rows).to.eql([other, bert, { name: 'Zed' }])
    expect(State.current.conflicts).to.eql(['rows.2'])
    expect(errors).to.eql(['The draft "k" has an edit of a row that is gone: "rows.2".'])
  })

  it('changes nothing in a record that has the moved and rewritten rows already', async () => {
    await renameAnnaAndSwap()
    await reload([bert, zed])
    expect([data().rows, errors]).to.eql([[bert, zed], []])
  })

  it('keeps a new row new, where a removed one stood, over any number of visits', async () => {
    await reload([anna, bert])
    await run(() => (lists.rows.remove(1), lists.rows.push({ name: 'New', pin: '7' })))
    await reload([anna, bert])
    await run(() => Actions.current.update('rows.1.pin', '8'))
    await run(() => lists.rows.swap(0, 1))
    await reload([anna, bert])
    expect(data().rows).to.eql([{ name: 'New' }, anna])
  })

  it('knows a row again whose removal was undone', async () => {
    const rows = [{ ...anna, parts: [bert, cleo] }, bert]
    const fields = rowsOf(
      <>
        {name}
        {rowsOf(name, undefined, 'parts')}
      </>,
    )
    await reload(rows, fields)
    typeOver('rows.0.name', 'Zed')
    await leave()
    await run(() => Actions.current.update('rows.0.pin', 'typed'))
    await run(() => Actions.current.update('rows.0.parts', [cleo, bert]))
    await run(() => lists.rows.remove(0))
    await run(() => history.undo())
    typeOver('rows.0.parts.0.name', 'Cy')
    await reload(rows, fields)
    expect(data().rows).to.eql([{ ...zed, parts: [{ ...cleo, name: 'Cy' }, bert] }, bert])
  })

  it('gives a row that was replaced by a blank one nothing of the old', async () => {
    await reload([anna, bert])
    await run(() => lists.rows.replace(0, { name: 'New', pin: '' }))
    await reload([anna, bert])
    expect(data().rows).to.eql([{ name: 'New' }, bert])
  })

  describe('with an edit and no row operation', () => {
    async function renameBertThenLoad(rows) {
      await reload([anna, bert, cleo])
      typeOver('rows.1.name', 'Bo')
      await reload(rows)
      return data().rows.map(({ name }) => name)
    }

    it('gives the edit to no other row that has come to stand there', async () => {
      expect(await renameBertThenLoad([anna, cleo, zed])).to.eql(['Anna', 'Cleo', 'Zed'])
      expect(errors).to.eql(['The draft "k" has an edit of a row that is gone: "rows.1.name".'])
    })

    it('stores no hash of a field once that turns out to be secret', async () => {
      const rows = [{ name: 'Anna', code: 'x' }]
      const show = await reload(rows)
      typeOver('rows.0.name', 'Zed')
      await show(rows, cells)
      expect(storage.items.k).to.contain('code')
      await show(
        rows,
        rowsOf(
          <>
            {name}
            <Input field="code" secret />
          </>,
        ),
      )
      expect(storage.items.k).to.contain('Zed').and.not.to.contain('code')
    })

    it('follows a row that someone else has moved and edited', async () => {
      const rows = [{ ...bert, city: 'Oslo' }, cleo, anna]
      expect(await renameBertThenLoad(rows)).to.eql(['Bo', 'Cleo', 'Anna'])
    })

    it('finds a rewritten row between its neighbours, and stores none of their text', async () => {
      const rows = [zed, anna, { name: 'Other' }, cleo]
      expect(await renameBertThenLoad(rows)).to.eql(['Zed', 'Anna', 'Bo', 'Cleo'])
      expect(storage.items.k).not.to.match(/anna|cleo|rome|pin/i)
    })
  })

  it('tells apart rows that differ only in their files', async () => {
    const rows = ['a', 'b', 'c'].map((text) => ({ name: '', file: new File([text], text) }))
    await reload(rows)
    await run(() => lists.rows.swap(0, 2))
    await reload(rows)
    expect(data().rows.map(({ file }) => file.name)).to.eql(['c', 'b', 'a'])
    await run(() => lists.rows.remove(1))
    await reload(rows)
    expect(data().rows.map(({ file }) => file.name)).to.eql(['c', 'a'])
  })

  it('gives a new row nothing of a removed one', async () => {
    await reload([anna, bert])
    await run(() => (lists.rows.remove(0), lists.rows.push({ name: 'Anna' })))
    await reload([anna, bert])
    expect(data().rows).to.eql([bert, { name: 'Anna' }])
  })

  it('gives rows that code has put in the place of others nothing of those', async () => {
    const imported = [{ name: 'X' }, { name: 'Y' }, { name: 'Z' }]
    await reload([anna, bert])
    await run(() => Actions.current.update('rows', imported))
    await reload([anna, bert])
    expect(data().rows).to.eql(imported)
  })

  it('follows the rows of an inner list too', async () => {
    const rows = [{ name: 'Team', pin: '0', parts: [anna, bert] }, cleo]
    const fields = rowsOf(rowsOf(name, undefined, 'parts'), (index) => index < 2)
    await reload(
      rows,
      rowsOf(rowsOf(name, undefined, 'parts'), (index) => index === 0),
    )
    typeOver('rows.0.parts.0.name', 'Zed')
    await leave()
    await run(() => lists.parts.swap(0, 1))
    await run(() => lists.rows.swap(0, 1))
    await reload(rows, fields)
    expect(data().rows).to.eql([cleo, { ...rows[0], parts: [bert, zed] }])
  })

  it('proposes the list once, though a stage has added an excluded field to a new row', async () => {
    const withPins = sinon.spy((data, update) =>
      update(
        data.rows ? { rows: data.rows.map((row) => (row.pin ? row : { ...row, pin: '0' })) } : data,
      ),
    )
    const visit = () => {
      const form = createForm({ initialData: { rows: [anna] }, use: [withPins] })
      return [form, keepDraft(form, options())] as const
    }
    const [first, draft] = visit()
    first.update('rows', [anna, { name: 'New' }])
    draft.stop()
    withPins.resetHistory()
    const [form] = visit()
    await clock.tickAsync(0)
    expect([form.data.rows, withPins.callCount]).to.eql([[anna, { name: 'New', pin: '0' }], 1])
  })

  it('restores any run of edits, moves, removals, additions and undos, without React too', async () => {
    let seed = 1
    const pick = (count) => (seed = (seed * 48271) % 2147483647) % count
    const row = (pin) => ({ name: 'ab'[pick(2)], pin })
    for (let round = 0; round < 120; round++) {
      storage = memoryStorage()
      const rows = ['1', '2', '3'].map((pin) => ({
        ...row(pin),
        parts: [row(`${pin}a`), row(`${pin}b`)],
      }))
      let before = { rows }
      for (let visit = 0; visit < 3; visit++) {
        const form = createForm({ initialData: { rows } })
        const draft = keepDraft(form, options())
        const history = historyOf(form)
        await clock.tickAsync(0)
        expect(form.data, `round ${round}, visit ${visit}`).to.eql(before)
        for (let step = 0; step < 3; step++) {
          const outer = pick(form.data.rows.length)
          const path = pick(2) ? 'rows' : `rows.${outer}.parts`
          const list = [...(path === 'rows' ? form.data.rows : form.data.rows[outer].parts)]
          const index = pick(list.length)
          const action = pick(4)
          if (action === 0 && list.length > 1) list.splice(index, 1)
          else if (action === 1) list.push({ name: `new${step}`, parts: [{ name: 'a' }] })
          else list.unshift(...list.splice(index, 1))
          form.update(path, list, { source: 'input' })
          if (!pick(3)) await history.undo()
          form.update(`${path}.0.name`, `${visit}${step}`, { source: 'input' })
        }
        draft.stop()
        before = form.data
      }
    }
    expect(errors).to.eql([])
  })
})
