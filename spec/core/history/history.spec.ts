import { expect } from 'chai'
import fc from 'fast-check'
import sinon from 'sinon'
import { createForm, debounce, guard, historyOf, REMOVE } from 'react-formular/core'
import { transform, validate } from 'react-formular/core'

function setUp(options: any = {}, historyOptions = undefined) {
  const form = createForm({ initialData: { name: '', city: '' }, ...options })
  const type = (path, ...texts) => texts.forEach((v) => form.update(path, v, { source: 'input' }))
  return { form, type, history: historyOf(form, historyOptions) }
}

describe('historyOf', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))

  it('undoes and redoes a run of typing as one step', async () => {
    const { form, type, history } = setUp()
    type('name', 'A', 'Ad', 'Ada')
    expect(await history.undo()).to.equal('committed')
    expect([form.data.name, history.canUndo, history.canRedo]).to.eql(['', false, true])
    await history.redo()
    expect([form.data.name, history.canUndo, history.canRedo]).to.eql(['Ada', true, false])
  })

  it('ends a run at a pause, at another field and at an undo', async () => {
    const { form, type, history } = setUp()
    type('name', 'A')
    clock.tick(1000)
    type('name', 'Ad')
    type('city', 'O')
    type('name', 'Ada')
    await history.undo()
    type('city', 'Os')
    const seen = []
    while (await history.undo()) seen.push(`${form.data.name}|${form.data.city}`)
    expect(seen).to.eql(['Ad|O', 'Ad|', 'A|', '|'])
  })

  it('makes a step of each tick of a box, and of each update from code', async () => {
    const { form, type, history } = setUp()
    type('ok', true, false)
    form.update('name', 'a')
    form.update('name', 'b')
    let steps = 0
    while (await history.undo()) steps++
    expect(steps).to.equal(4)
    expect(form.data).to.eql({ name: '', city: '' })
  })

  it('passes over text that was typed and deleted again', async () => {
    const { form, type, history } = setUp()
    type('city', 'Oslo')
    type('name', 'A', '')
    await history.undo()
    expect(form.data.city).to.equal('')
  })

  it('drops what could be redone at a new edit', async () => {
    const { type, history } = setUp()
    type('name', 'A')
    await history.undo()
    type('city', 'O')
    expect([history.canRedo, await history.redo()]).to.eql([false, undefined])
  })

  it('keeps only the newest steps', async () => {
    const { form, history } = setUp({}, { limit: 2 })
    for (const name of 'abcd') form.update('name', name)
    while (await history.undo());
    expect(form.data.name).to.equal('b')
  })

  it('brings back a removed key, and the very same file', async () => {
    const file = new File([], 'a.txt')
    const { form, history } = setUp({ initialData: { file } })
    form.update('file', REMOVE)
    await history.undo()
    expect(form.data.file).to.equal(file)
    await history.redo()
    expect(form.data).to.eql({})
  })

  it('keeps a step that a guard blocks, for when it relents', async () => {
    let open = true
    const { form, type, history } = setUp({ use: [guard({ when: () => open })] })
    type('name', 'Ada')
    open = false
    expect(await history.undo()).to.equal('blocked')
    expect([form.data.name, history.canUndo, history.canRedo]).to.eql(['Ada', true, false])
    open = true
    await history.undo()
    expect(form.data.name).to.equal('')
  })

  it('lets a stage compute a protected field again', async () => {
    const map = (data) => ({ ...data, total: data.qty * 5 })
    const { form, type, history } = setUp({
      initialData: { qty: 1, total: 5 },
      use: [guard({ deny: ['total'] }), transform({ fields: ['qty'], map })],
    })
    type('qty', 3)
    expect(await history.undo()).to.equal('committed')
    expect(form.data).to.eql({ qty: 1, total: 5 })
  })

  it('brings back a field that a stage cleared', async () => {
    const { form, type, history } = setUp({
      initialData: { country: 'NO', city: 'Oslo' },
      use: [transform({ fields: ['country'], map: (data) => ({ ...data, city: '' }) })],
    })
    type('country', 'SE')
    await history.undo()
    expect(form.data).to.eql({ country: 'NO', city: 'Oslo' })
  })

  it('does not bring a cleared field back over what was typed during a slow undo', async () => {
    const slow = Object.assign(debounce({ wait: 300 }), { fields: ['country'] })
    const map = (data, { source }) => (source === 'history' ? data : { ...data, city: '' })
    const { form, type, history } = setUp({
      initialData: { country: 'NO', city: 'Oslo' },
      use: [slow, transform({ fields: ['country'], map })],
    })
    type('country', 'SE')
    await clock.tickAsync(300)
    history.undo()
    type('city', 'Bergen')
    await clock.tickAsync(1000)
    expect(form.data).to.eql({ country: 'NO', city: 'Bergen' })
  })

  it('counts what onChange updates as part of the step', async () => {
    const { form, type, history } = setUp({
      initialData: { name: '', size: 0 },
      onChange: ({ name }, { paths }) => paths.includes('name') && form.update('size', name.length),
    })
    type('name', 'A', 'Ad')
    await history.undo()
    expect([form.data, history.canUndo]).to.eql([{ name: '', size: 0 }, false])
    await history.redo()
    expect(form.data).to.eql({ name: 'Ad', size: 2 })
  })

  it('undoes text that is still pending, and redoes it', async () => {
    const { form, type, history } = setUp({ use: [debounce({ wait: 300 })] })
    type('name', 'A')
    await clock.tickAsync(300)
    type('name', 'Ad')
    history.undo()
    await clock.tickAsync(1000)
    expect([form.data.name, history.canUndo]).to.eql(['', false])
    history.redo()
    await clock.tickAsync(1000)
    expect(form.data.name).to.equal('Ad')
  })

  it('takes undos in turn while a stage is slow', async () => {
    const { form, history } = setUp({ use: [debounce({ wait: 300 })] })
    for (const name of 'abc') {
      form.update('name', name)
      await clock.tickAsync(300)
    }
    const outcomes = Promise.all([history.undo(), history.undo(), history.redo()])
    await clock.tickAsync(1000)
    expect(await outcomes).to.eql(['committed', 'committed', 'committed'])
    expect(form.data.name).to.equal('b')
  })

  it('undoes held text in its turn, and will not redo over it', async () => {
    const rules = { name: (name) => (name.includes('!') ? 'No' : undefined) }
    const { form, type, history } = setUp({ use: [validate({ rules })] })
    type('name', '!')
    type('city', 'Oslo')
    await history.undo()
    expect([form.data.city, form.errors]).to.eql(['', { name: 'No' }])
    await history.undo()
    expect([form.errors, history.canUndo]).to.eql([{}, false])
    expect(await history.redo()).to.equal('failed')
    expect([form.errors, history.canRedo]).to.eql([{ name: 'No' }, true])
    type('name', '!!')
    expect(history.canRedo).to.equal(false)
  })

  it('starts afresh after a reset, and after a load of other data', async () => {
    for (const replace of [(form) => form.reset(), (form) => form.load({ name: 'B', city: '' })]) {
      const { form, type, history } = setUp()
      type('name', 'A')
      type('city', 'O')
      await history.undo()
      replace(form)
      expect([history.canUndo, history.canRedo]).to.eql([false, false])
    }
  })

  it('outlives a load of the data that was just saved', async () => {
    const { form, type, history } = setUp()
    type('name', 'A')
    form.load({ ...form.data })
    await history.undo()
    expect(form.data.name).to.equal('')
  })

  it('forgets only the paths that the owner replaced, with all steps of their list', async () => {
    const { form, history } = setUp({ initialData: { city: '', rows: [{ a: 1 }, { a: 2 }] } })
    form.update('city', 'Oslo')
    form.update('rows.0.a', 5)
    form.update('rows', (rows) => rows.toReversed())
    form.loadPaths({ 'rows.0.b': 9 })
    while (await history.undo());
    expect(form.data).to.eql({ city: '', rows: [{ a: 2, b: 9 }, { a: 5 }] })
  })

  it('walks back and forth through any edits and row operations', () => {
    const edit = fc.tuple(fc.constantFrom('set', 'push', 'remove', 'reverse'), fc.nat(9))
    return fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 12 }), async (edits) => {
        const { form, history } = setUp({ initialData: { rows: [{ id: -1, n: 0 }] } })
        const states = [form.data]
        edits.forEach(([kind, n], id) => {
          const { rows } = form.data
          if (kind === 'push' || !rows.length) form.update('rows', [...rows, { id, n }])
          else if (kind === 'set') form.update(`rows.${n % rows.length}.n`, n)
          else if (kind === 'remove') form.update(`rows.${n % rows.length}`, REMOVE)
          else form.update('rows', rows.toReversed())
          if (JSON.stringify(form.data) !== JSON.stringify(states.at(-1))) states.push(form.data)
        })
        const seen = [form.data]
        while (await history.undo()) seen.unshift(form.data)
        expect(seen).to.eql(states)
        seen.length = 1
        while (await history.redo()) seen.push(form.data)
        expect(seen).to.eql(states)
      }),
    )
  })

  it('is one history for one form, and refuses misuse', () => {
    const { form, history } = setUp()
    expect(historyOf(form)).to.equal(history)
    expect(() => historyOf(form, { limit: 0 })).to.throw('limit must be 1 or more')
    expect(() => historyOf({} as any)).to.throw('createForm()')
  })
})
