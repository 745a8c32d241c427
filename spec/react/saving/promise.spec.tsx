import { act, cleanup, render, screen } from '@testing-library/react'
import { expect } from 'chai'
import fc from 'fast-check'
import { cascade, compute, createForm, historyOf, useFormData, Validator } from 'react-formular'
import { processSubmission } from 'react-formular/server'
import sinon from 'sinon'
import { enter, Form, Input, tick } from '../kit.js'
import { lists, rowsOf } from './kit.js'
import { cellsOf, createOracle, createServer, isValid } from './server-model.js'

const rule = (text) => (isValid(text) ? undefined : 'No')
const slowRule = async (text) => new Promise((done) => setTimeout(done, 20, rule(text)))

const logic = [
  cascade({ clear: { title: ['note'] } }),
  compute({
    values: {
      'rows.*.label': ({ get }) => `${get('rows.*.qty')} of ${get('rows.*.name')}`,
      summary: ({ get }) => `${get('title')}: ${get('rows.*.label')}`,
    },
  }),
]

/** What is wrong with the computed values of some data, and with the note on its title. */
function logicFaultsOf({ title, note, summary, rows }) {
  const labels = rows.map(({ qty, name }) => `${qty} of ${name}`)
  return [
    rows.some(({ label }, i) => label !== labels[i]) && 'a label is stale',
    summary !== `${title}: ${labels}` && `the summary is "${summary}"`,
    title.startsWith('w') && note !== undefined && `the note has outlived its title`,
  ].filter(Boolean)
}

/** The server gets the page's data with its computed values forged, and must arrive at the same. */
async function serverFaultsOf(data, current) {
  const rows = data.rows.map((row) => ({ ...row, label: 'forged' }))
  const body = JSON.parse(JSON.stringify({ ...data, rows, summary: 'forged' }))
  const result = await processSubmission(body, { current, use: logic })
  if (!result.ok) return [`the server says ${JSON.stringify(result.errors)}`]
  const agrees = result.data.summary === data.summary
  return [
    ...logicFaultsOf(result.data),
    ...(agrees ? [] : [`the server has "${result.data.summary}"`]),
  ]
}

function Row() {
  const tag = useFormData('tag')
  return (
    <>
      <Input field="name" data-cell={`${tag}.name`} />
      <Input field="qty" data-cell={`${tag}.qty`} validate={slowRule} />
    </>
  )
}

const n = fc.nat(11)
const step = (weight, name, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
})
const steps = fc.array(
  fc.oneof(
    step(8, 'type', n, fc.constantFrom('valid', 'valid', 'invalid', 'empty'), fc.boolean()),
    step(1, 'leave'),
    step(1, 'wait'),
    step(2, 'scroll', n),
    step(1, 'toggleTitle'),
    step(2, 'operate', fc.constantFrom('push', 'remove', 'move'), n, n),
    step(1, 'travel', fc.constantFrom('undo', 'undo', 'redo')),
    step(4, 'save', fc.boolean()),
    step(3, 'answer', fc.constantFrom('saved', 'saved', 'refetch', 'later', 'fail')),
    step(3, 'other', fc.constantFrom('title', 'cell', 'add', 'remove', 'reverse'), n),
    step(2, 'fetch'),
    step(3, 'deliver'),
    step(1, 'switchRecord'),
  ),
  { minLength: 10, maxLength: 40 },
)

/** Plays the steps of a person and a server, and returns what was wrongly sent, and how many submits. */
async function play(script, clock) {
  const server = createServer()
  const form = createForm({ use: logic })
  const history = historyOf(form)
  const view = { record: server.read(1), from: 0, title: true }
  const faults = []
  const posts = []
  form.data$.subscribe((data) => data.rows && faults.push(...logicFaultsOf(data)))
  let oracle = createOracle(view.record)
  let [submits, words] = [0, 0]
  let editing, fetched, request

  const inputs = () => screen.queryAllByRole<HTMLInputElement>('textbox', { hidden: true })
  const page = () => (
    <Form form={form} record={view.record} onSubmit={onSubmit}>
      {view.title && <Input field="title" data-cell="title" validate={rule} />}
      <Validator rules={{ 'rows.*.name': rule }}>
        {rowsOf(<Row />, (index) => index >= view.from && index < view.from + 2)}
      </Validator>
    </Form>
  )
  const { rerender } = render(page())
  const show = (change) => act(async () => (Object.assign(view, change), rerender(page())))

  function endEdit() {
    if (editing) oracle.editEnded(editing.cell, editing.text)
    editing = undefined
  }

  function onSubmit(data, { draft, saved }) {
    submits++
    endEdit()
    // The errors of a conditional field go with it.
    if (!view.title && !isValid(oracle.unsaved.get('title') ?? 'x')) oracle.unsaved.delete('title')
    faults.push(...oracle.faultsOf(data, draft))
    for (const { dataset, value } of draft ? [] : inputs()) {
      if (cellsOf(data).get(dataset.cell) !== value)
        faults.push(`${dataset.cell} showed "${value}"`)
    }
    if (draft) return
    posts.push([data, server.read(data.id)])
    const sent = new Map(oracle.unsaved)
    oracle.unsaved.clear()
    return new Promise(
      (resolve, reject) => (request = { data, saved, sent, oracle, resolve, reject }),
    )
  }

  async function receive(record) {
    oracle.received(record, 'record')
    await show({ record })
  }

  const actions = {
    async type(index, kind, pausing) {
      const input = inputs()[index % inputs().length]
      if (!input) return
      if (input !== document.activeElement) await actions.leave()
      act(() => input.focus())
      const word = `w${++words}x${kind === 'invalid' ? '!' : ''}`
      const texts =
        kind === 'empty'
          ? [...input.value].map((_, i) => input.value.slice(0, -1 - i))
          : [...word].map((_, i) => word.slice(0, i + 1))
      for (const text of texts) {
        enter(input.name, text)
        editing = { cell: input.dataset.cell, text, input }
        if (pausing) await tick(clock, 20)
      }
    },
    async leave() {
      endEdit()
      await act(async () => (document.activeElement as HTMLElement).blur())
    },
    wait: () => tick(clock, 30),
    scroll: (index) => show({ from: index % (lists.rows.rows.length || 1) }),
    toggleTitle: () => show({ title: !view.title }),
    async operate(name, a, b) {
      await actions.leave()
      const { length } = lists.rows.rows
      if (name === 'push') {
        const row = { tag: server.newTag(), name: `new${++words}`, qty: '1' }
        for (const key of ['name', 'qty']) oracle.editEnded(`${row.tag}.${key}`, row[key])
        return act(async () => void lists.rows.push(row))
      }
      if (!length) return
      for (const key of name === 'remove' ? ['name', 'qty'] : []) {
        for (const edits of [oracle.unsaved, request?.sent]) {
          edits?.delete(`${form.data.rows[a % length].tag}.${key}`)
        }
      }
      await act(async () => void lists.rows[name](a % length, b % length))
    },
    async travel(direction) {
      await actions.leave()
      oracle.undid()
      request?.sent.clear()
      const before = new Map(inputs().map(({ dataset, value }) => [dataset.cell, value]))
      await act(async () => void history[direction]())
      await tick(clock, 30)
      // An undo in plain sight is an edit of the person's too.
      for (const { dataset, value } of inputs()) {
        if ((before.get(dataset.cell) ?? value) !== value) oracle.saw(dataset.cell, value)
      }
    },
    async save(draft) {
      if (request) return
      endEdit()
      await act(async () => void form.submit({ draft }))
      await tick(clock, 100)
    },
    async answer(how) {
      if (!request) return
      const { data, saved, sent, oracle: asked, resolve, reject } = request
      request = undefined
      if (how === 'fail') {
        for (const [cell, text] of sent) if (!asked.unsaved.has(cell)) asked.unsaved.set(cell, text)
        return act(async () => reject(new Error('Offline')))
      }
      const record = server.save(data)
      // A query library cancels the fetch that a newer one has overtaken.
      if (how === 'refetch') fetched = undefined
      if (how === 'refetch' && asked === oracle) await receive(record)
      if (how === 'saved') asked.received(record, 'answer')
      await act(async () => resolve(how === 'saved' && saved?.(record)))
    },
    other: (kind, index) => server.edit(view.record.id, kind, index),
    /** Starts a refetch, which is stale by the time that it is delivered. */
    fetch: () => (fetched ??= server.read(view.record.id)),
    async deliver() {
      await receive(actions.fetch())
      fetched = undefined
    },
    async switchRecord() {
      const record = server.read(3 - view.record.id)
      oracle = createOracle(record)
      editing = fetched = undefined
      await show({ record })
    },
  }

  const ending = [
    ['answer', 'saved'],
    ['save', true],
    ['save', false],
  ]
  for (const [name, ...args] of [...script, ...ending]) {
    await actions[name](...args)
    if (editing && !editing.input.isConnected) endEdit()
  }
  cleanup()
  await tick(clock, 100)
  for (const [data, current] of posts) faults.push(...(await serverFaultsOf(data, current)))
  return { faults, submits }
}

describe('a person and a server', () => {
  it('never get a value submitted that was neither meant nor the record’s', async function () {
    this.timeout(0)
    const clock = sinon.useFakeTimers()
    sinon.stub(console, 'error').withArgs(sinon.match.string).throws()
    let submits = 0
    const property = fc.asyncProperty(steps, async (script) => {
      const result = await play(script, clock)
      submits += result.submits
      expect(result.faults).to.eql([])
    })
    const numRuns = Number(process.env.RUNS ?? 40)
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 12),
      numRuns,
      includeErrorInReport: true,
    })
    expect(submits).to.be.above(numRuns)
  })
})
