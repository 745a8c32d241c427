import { expect } from 'chai'
import fc from 'fast-check'
import { createForm } from 'react-formular/core'
import sinon from 'sinon'
import { sleep } from '../kit.js'

const PATHS = ['a', 'b', 'c.x', 'c.y']
const VERDICTS = ['pass', 'pass', 'pass', 'pass', 'fail', 'block', 'throw']
const STAGES = 3

/** Each value is unique, and says what each stage will do with it, and when. */
const script = fc.array(
  fc.record({ verdict: fc.constantFrom(...VERDICTS), delay: fc.constantFrom(0, 0, 1, 7, 30) }),
  { minLength: STAGES, maxLength: STAGES },
)
const change = fc.record({
  paths: fc.subarray(PATHS, { minLength: 1, maxLength: 2 }),
  script,
  gap: fc.constantFrom(0, 0, 1, 5, 50),
})

describe('random changes through random stacks of stages', () => {
  it('commit only what passed every stage, let the last accepted value win, and all end', async () => {
    const clock = sinon.useFakeTimers()
    const property = fc.asyncProperty(
      fc.nat(STAGES),
      fc.array(change, { maxLength: 12 }),
      async (depth, changes) => {
        const passedBy = changes.map(() => new Set())
        const stage =
          (index) =>
          (data, update, fail, { block }) => {
            const [id] = Object.values(data)
            const { verdict, delay } = changes[id].script[index]
            const answer = () => {
              if (verdict === 'throw') throw new Error('Scripted')
              if (verdict === 'block') return block()
              if (verdict === 'fail')
                return fail(Object.fromEntries(Object.keys(data).map((path) => [path, `${id}`])))
              passedBy[id].add(index)
              update(data)
            }
            return delay ? sleep(delay).then(answer) : answer()
          }
        const commits = Object.fromEntries(PATHS.map((path) => [path, []]))
        const form = createForm({
          use: Array.from({ length: depth }, (_, index) => stage(index)),
          onError: sinon.spy(),
        })
        const unpassed = []
        form.events$.subscribe(({ outcome, data }) => {
          for (const [path, id] of outcome === 'committed' ? Object.entries(data) : []) {
            commits[path].push(id)
            if (passedBy[id].size < depth) unpassed.push(id)
          }
        })

        const outcomes = []
        for (const [id, { paths, gap }] of changes.entries()) {
          void form
            .update(Object.fromEntries(paths.map((path) => [path, id])))
            .then((outcome) => outcomes.push(outcome))
          await clock.tickAsync(gap)
        }
        await clock.runAllAsync()

        expect(unpassed).to.eql([])
        expect(form.state.pending).to.equal(false)
        expect(outcomes).to.have.length(changes.length)
        const fate = (id) =>
          changes[id].script.slice(0, depth).find(({ verdict }) => verdict !== 'pass')?.verdict
        for (const path of PATHS) {
          const last = changes.findLastIndex(
            ({ paths }, id) => paths.includes(path) && fate(id) !== 'block',
          )
          const value = path.split('.').reduce((at, key) => at?.[key], form.data)
          expect(commits[path]).to.eql([...new Set(commits[path])].sort((a, b) => a - b))
          expect(value).to.equal(commits[path].at(-1))
          if (last < 0 || !fate(last)) {
            expect([value, form.errors[path]]).to.eql([last < 0 ? undefined : last, undefined])
          } else {
            const [{ message, code, value: held }] = form.issues(path)
            expect([held, fate(last) === 'fail' ? +message : code]).to.eql([
              last,
              fate(last) === 'fail' ? last : 'error',
            ])
          }
        }
      },
    )
    await fc.assert(property, { seed: 2, numRuns: +process.env.RUNS || 300 })
  })
})
