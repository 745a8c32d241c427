import { expect } from 'chai'
import fc from 'fast-check'
import { createForm, debounce, defineStage } from 'react-formular/core'
import sinon from 'sinon'
import { rowsAt } from '../internals.js'
import { accepting, after, blocking, pass } from '../kit.js'

const index = fc.nat(4)
const step = fc.record({
  kind: fc.constantFrom(
    'edit',
    'edit',
    'edit',
    'push',
    'insert',
    'remove',
    'move',
    'swap',
    'filter',
    'reset',
    'submit',
  ),
  i: index,
  j: index,
  text: fc.constantFrom('ok', 'ok', 'bad', 'blocked'),
  gap: fc.constantFrom(0, 0, 3, 12, 100),
})
const isRowOperation = (data) => 'rows' in data
const timing = fc.constantFrom('none', 'debounce', 'slow', 'slow rows', 'slow cells')
const TIMINGS = {
  none: () => pass,
  debounce: () => debounce({ wait: 10 }),
  slow: () => after(10),
  'slow rows':
    () =>
    (data, ...rest) =>
      (isRowOperation(data) ? after(20) : pass)(data, ...rest),
  'slow cells':
    () =>
    (data, ...rest) =>
      (isRowOperation(data) ? pass : after(20))(data, ...rest),
}

describe('random edits, row operations, resets and submits', () => {
  it('show, commit and submit what a plain list would', async () => {
    const clock = sinon.useFakeTimers()
    const property = fc.asyncProperty(
      timing,
      timing,
      fc.array(step, { maxLength: 16, size: 'max' }),
      async (early, late, steps) => {
        const initial = [0, 1].map((id) => ({ id, text: 'first' }))
        const form = createForm({
          initialData: { rows: initial },
          use: [
            blocking((value) => `${value}`.startsWith('blocked')),
            TIMINGS[early](),
            defineStage(
              {},
              accepting((value) => !`${value}`.startsWith('bad')),
            ),
            TIMINGS[late](),
          ],
        })
        const screen = rowsAt(form, 'rows')
        let model = [...initial]
        const isBad = ({ text }) => text.startsWith('bad')

        for (const [n, { kind, text, gap, ...at }] of steps.entries()) {
          const [i, j] = [at.i % model.length, at.j % model.length]
          const row = { id: n + 2, text: 'new' }
          if (kind === 'reset') {
            form.reset()
            model = [...initial]
          } else if (kind === 'submit') {
            const result = form.submit()
            await clock.runAllAsync()
            expect((await result).data).to.eql(model.some(isBad) ? undefined : { rows: model })
          } else if (kind === 'push' || !model.length) {
            void screen.push(row)
            model.push(row)
          } else if (kind === 'edit') {
            void form.update(`rows.${i}.text`, text + n)
            if (text !== 'blocked') model[i] = { ...model[i], text: text + n }
          } else if (kind === 'insert') {
            void screen.insert(i, row)
            model.splice(i, 0, row)
          } else if (kind === 'move') {
            void screen.move(i, j)
            model.splice(j, 0, ...model.splice(i, 1))
          } else if (kind === 'swap') {
            void screen.swap(i, j)
            ;[model[i], model[j]] = [model[j], model[i]]
          } else {
            if (kind === 'remove') void screen.remove(i)
            else void form.update('rows', (rows) => rows.filter((_, k) => k !== i))
            model.splice(i, 1)
          }
          expect(screen.rows()).to.eql(model)
          await clock.tickAsync(gap)
          expect(screen.rows()).to.eql(model)
          expect(form.data.rows.filter(isBad)).to.eql([])
        }

        await clock.runAllAsync()
        expect(form.state.pending).to.equal(false)
        expect(form.data.rows.map(({ id }) => id)).to.eql(model.map(({ id }) => id))
        model.forEach((row, i) => isBad(row) || expect(form.data.rows[i]).to.eql(row))
        expect(form.errors).to.eql(
          Object.fromEntries(
            model.flatMap((row, i) => (isBad(row) ? [[`rows.${i}.text`, 'Bad']] : [])),
          ),
        )
      },
    )
    await fc.assert(property, { seed: 3, numRuns: +process.env.RUNS || 300 })
  })
})
