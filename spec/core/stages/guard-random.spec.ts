import { isDeepStrictEqual as equal } from 'node:util'
import { expect } from 'chai'
import fc from 'fast-check'
import { createForm, guard, REMOVE } from 'react-formular/core'
import { rowsAt } from './kit.js'

const KEYS = ['a', 'b', 'c']
const key = fc.constantFrom(...KEYS)
const leaf = fc.constantFrom<unknown>(0, 1, 'x', '', true, null)

/** Objects, and lists of objects. */
const object = (depth) =>
  fc.dictionary(key, value(depth - 1), { maxKeys: 3, noNullPrototype: true })
function value(depth) {
  if (!depth) return leaf
  return fc.oneof(leaf, object(depth), fc.array(object(depth), { minLength: 1, maxLength: 3 }))
}

const isObject = (value) => typeof value === 'object' && value !== null

function pathsIn(value, path = []) {
  const inner = Object.keys(isObject(value) ? value : {})
  return [path, ...inner.flatMap((key) => pathsIn(value[key], [...path, key]))]
}

const at = (data, path) =>
  path.reduce((value, key) => (isObject(value) ? value[key] : undefined), data)

const matches = (pattern, path) =>
  pattern.length <= path.length && pattern.every((part, i) => part === '*' || part === path[i])

/**
 * The oracle: every protected leaf, with its path. A `*` over a list follows rows, so there the
 * index is left out, and the result is compared as a multiset.
 */
function protectedLeaves(data, { deny, allow }) {
  const isProtected = (path) =>
    deny.some((pattern) => matches(pattern, path)) ||
    (allow && !allow.some((pattern) => matches(pattern, path)))
  const fixesOrder = (list) =>
    deny.some((pattern) => matches(pattern, list)) ||
    (allow && !allow.some((pattern) => matches(pattern.slice(0, list.length), list)))
  const spell = (path) =>
    path.map((key, i) => (/\d/.test(key) && !fixesOrder(path.slice(0, i)) ? '#' : key)).join('.')
  return pathsIn(data)
    .filter(
      (path) => !isObject(at(data, path)) && at(data, path) !== undefined && isProtected(path),
    )
    .map((path) => `${spell(path)}=${JSON.stringify(at(data, path))}`)
    .sort()
}

/** Patterns that are mostly about the data at hand. */
function patternsFor(data) {
  const real = fc.constantFrom(['a'], ...pathsIn(data).slice(1))
  const pattern = fc.tuple(real, fc.array(key, { maxLength: 1 }), fc.nat(8))
  return fc.array(
    pattern.map(([path, more, star]) =>
      [...path, ...more].map((part, i) => (i === star || /\d/.test(part) ? '*' : part)),
    ),
    { maxLength: 3 },
  )
}

/** Gives the value at `path` by way of the ancestor `up` levels above it. */
function spelt(data, path, value, up) {
  const outer = path.slice(0, Math.max(0, path.length - up))
  if (outer.length === path.length) return { [path.join('.')]: value }
  const copy = structuredClone(at(data, outer))
  const parent = at(copy, path.slice(outer.length, -1))
  if (value !== REMOVE) parent[path.at(-1)] = value
  else if (Array.isArray(parent)) parent.splice(path.at(-1), 1)
  else delete parent[path.at(-1)]
  return { [outer.join('.')]: copy }
}

const step = fc.record({
  kind: fc.constantFrom('set', 'add', 'remove', 'reverse', 'move', 'push', 'drop'),
  pick: fc.nat(),
  key,
  value: value(2),
  row: object(1),
  up: fc.nat(3),
})

/** Works out a step against the data, as a function that does it to any form. */
function plan(data, { kind, pick, key, value, row, up }) {
  const choose = (test) => {
    const paths = pathsIn(data).filter((path) => test(at(data, path), path))
    return paths[pick % paths.length]
  }
  const set = (path, value) => (form) => form.update(spelt(data, path, value, up))
  const list = choose((value) => Array.isArray(value) && value.length > 0)
  const rows = (form) => rowsAt(form, list.join('.'))
  if (list && kind === 'reverse') return set(list, at(data, list).toReversed())
  if (list && kind === 'move') return (form) => rows(form).move(0, at(data, list).length - 1)
  if (list && kind === 'push') return (form) => rows(form).insert(0, row)
  if (list && kind === 'drop') return (form) => rows(form).remove(0)
  const inObject = choose((_, path) => KEYS.includes(path.at(-1)))
  if (inObject && kind === 'set') return set(inObject, value)
  if (inObject && kind === 'remove') return set(inObject, REMOVE)
  return set([...choose((value) => isObject(value) && !Array.isArray(value)), key], value)
}

const scenario = object(3).chain((data) =>
  fc.record({
    data: fc.constant(data),
    deny: patternsFor(data),
    allow: fc.option(patternsFor(data), { nil: undefined, freq: 2 }),
    steps: fc.array(step, { minLength: 1, maxLength: 5 }),
  }),
)

/** Does each step to a guarded form and to an unguarded twin, and hands over what came of it. */
async function forRandomSteps(inspect) {
  const property = fc.asyncProperty(scenario, async ({ data, deny, allow, steps }) => {
    const spell = (patterns) => patterns?.map((pattern) => pattern.join('.'))
    const use = [guard({ deny: spell(deny), allow: spell(allow) })]
    const form = createForm({ initialData: data, use })
    for (const step of steps) {
      const before = form.data
      const twin = createForm({ initialData: before })
      const act = plan(before, step)
      await act(twin)
      const outcome = await act(form)
      inspect({ before, wanted: twin.data, after: form.data, outcome, step, deny, allow })
    }
  })
  await fc.assert(property, { seed: 5, numRuns: 400 })
}

describe('a guard, for random data, patterns and changes', function () {
  this.timeout(30_000)

  it('lets no protected value differ, and commits all of a change or nothing', async () => {
    let blocked = 0
    await forRandomSteps(({ before, wanted, after, outcome, ...patterns }) => {
      expect(protectedLeaves(after, patterns)).to.eql(protectedLeaves(before, patterns))
      expect(after).to.eql(outcome === 'committed' ? wanted : before)
      if (outcome === 'blocked') blocked++
    })
    expect(blocked).to.be.above(200)
  })

  it('blocks no harmless change', async () => {
    let harmless = 0
    await forRandomSteps(({ before, wanted, outcome, step, deny, allow }) => {
      const isFree = (path) =>
        !deny.some((pattern) => matches(pattern, path)) &&
        (!allow || allow.some((pattern) => matches(pattern, path)))
      const differs = (path) => {
        const [from, to] = [at(before, path), at(wanted, path)]
        const alike = isObject(from) && isObject(to) && Array.isArray(from) === Array.isArray(to)
        return alike ? Array.isArray(from) && from.length !== to.length : from !== to
      }
      const paths = [...pathsIn(before), ...pathsIn(wanted)]
      const lists = paths.filter((path) => Array.isArray(at(before, path)))
      const onlyMoves = ['move', 'reverse'].includes(step.kind) && lists.length > 0
      const touched = onlyMoves
        ? lists.filter((path) => !equal(at(before, path), at(wanted, path)))
        : paths.filter(differs)
      if (!touched.length || !touched.every(isFree)) return
      harmless++
      expect(outcome).to.equal('committed')
    })
    expect(harmless).to.be.above(200)
  })
})
