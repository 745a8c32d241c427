import { expect } from 'chai'
import fc from 'fast-check'
import { Session } from 'node:inspector/promises'
import { formatPath, guard, validate } from 'react-formular/core'
import { required } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i))

const key = fc.constantFrom('a', 'id', 'a.b', '7', 'k'.repeat(40), 'k'.repeat(300))
/** A step down is into an object by a key, or into a list. */
const step = fc.oneof(key, fc.constant(0))
const steps = (most) => fc.array(step, { maxLength: most, size: 'max' })
const wrap = (path, inner) =>
  path.reduceRight((value, step) => (step === 0 ? [value] : { [step]: value }), inner)

/** A body that grows at one place: beneath a stem it spreads into many members, each with a tail. */
const shape = fc.record({
  stem: fc.oneof(steps(3), fc.array(fc.constantFrom('a', 0), { minLength: 30, maxLength: 50 })),
  spread: fc.constantFrom('list', 'object', 'own keys'),
  tail: steps(2),
  end: fc.constantFrom({}, [], '', 1, null, 'text'),
  encoding: fc.constantFrom('json', 'form', 'parsed form'),
  stored: fc.constantFrom('nothing', 'one member', 'the members reversed'),
  stages: fc.constantFrom('pass', 'fail', 'block'),
})

function dataOf({ stem, spread, tail, end }, count, order = (members) => members) {
  const member = (i) =>
    wrap(spread === 'own keys' ? [`m${i}`, ...tail] : tail, structuredClone(end))
  const members = order(range(count, member))
  const named = () => Object.fromEntries(members.map((value, i) => [`m${i}`, value]))
  return { top: wrap(stem, spread === 'object' ? named() : members) }
}

const entriesOf = (value, at = []) =>
  Object.keys(Object(value) === value ? value : {}).length
    ? Object.entries(value).flatMap(([key, part]) =>
        entriesOf(part, [...at, Array.isArray(value) ? +key : key]),
      )
    : [[formatPath(at), typeof value === 'object' ? '' : `${value}`]]

function requestOf(shape, count) {
  const data = dataOf(shape, count)
  const entries = entriesOf(data)
  const form = new URLSearchParams(entries)
  const body = { json: data, form, 'parsed form': Object.fromEntries(entries) }[shape.encoding]
  const current = {
    nothing: {},
    'one member': dataOf({ ...shape, end: 'old' }, 1),
    'the members reversed': dataOf(shape, count, (members) => members.toReversed()),
  }[shape.stored]
  const members = `${formatPath(['top', ...shape.stem])}.*`
  const use = {
    pass: [validate({ rules: { top: required() } }), guard({ when: () => true })],
    fail: [validate({ rules: { [members]: () => 'This is wrong' } })],
    block: [guard({ allow: ['name'] })],
  }[shape.stages]
  const size = (body === form ? `${form}` : JSON.stringify(body)).length
  const contentType = body === data ? 'application/json' : 'application/x-www-form-urlencoded'
  return { body, size, options: { current, use, contentType } }
}

describe('for bodies of awkward shapes', function () {
  this.timeout(300_000)
  const session = new Session()
  before(async () => {
    session.connect()
    await session.post('Profiler.enable')
    await session.post('Profiler.startPreciseCoverage', { callCount: true })
  })
  after(() => session.disconnect())

  /** The calls of the library's functions since the last count. Unlike time, it is the same each run. */
  async function countCalls() {
    const { result } = await session.post('Profiler.takePreciseCoverage')
    return result
      .filter(({ url }) => /\/lib\/(core|server)\//.test(url) && !url.includes('node_modules'))
      .flatMap(({ functions }) => functions)
      .reduce((sum, { ranges }) => sum + ranges[0].count, 0)
  }

  async function measure(shape, count) {
    const { body, size, options } = requestOf(shape, count)
    await countCalls()
    const { errors, values } = await processSubmission(body, options)
    const work = await countCalls()
    expect(JSON.stringify({ errors, values }).length).to.be.below(15_000 + 8 * size)
    return work
  }

  it('ten times the body is about ten times the work, and the answer stays in proportion', async () => {
    let grew = 0
    await fc.assert(
      fc.asyncProperty(shape, async (shape) => {
        const ratio = (await measure(shape, 400)) / (await measure(shape, 40))
        expect(ratio).to.be.below(13)
        if (ratio > 5) grew++
      }),
      { seed: 20260114, numRuns: 60 * Number(process.env.RUNS ?? 1) },
    )
    expect(grew, 'shapes that were read, and not refused at the door').to.be.above(40)
  })
})
