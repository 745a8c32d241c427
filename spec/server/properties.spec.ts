import { expect } from 'chai'
import fc from 'fast-check'
import { createForm, formatPath, getPath, guard, parsePath, validate } from 'react-formular/core'
import { parseFormData, processSubmission } from 'react-formular/server'
import { post } from './kit.js'

const runs = (numRuns) => ({ seed: 20260114, numRuns: numRuns * Number(process.env.RUNS ?? 1) })

const text = fc.constantFrom('', 'a', 'b', '7', 'bad', 'x\ny')
const amount = fc.constantFrom(0, 1, 2.5, -3)
const row = fc.record({ name: text, price: amount, done: fc.boolean() })
const plain = (value) => JSON.parse(JSON.stringify(value))
const data = fc
  .record({
    title: text,
    user: fc.record({ role: text, age: amount, 'a.b': fc.boolean() }),
    rows: fc.array(row, { maxLength: 4 }),
  })
  .map((it) => plain({ ...it, rows: it.rows.map((row, i) => ({ id: i + 1, ...row })) }))

const PATTERNS = [
  'title',
  'user',
  'user.role',
  'user.*',
  '*.role',
  'user["a.b"]',
  'rows',
  'rows.*.price',
  'rows.*.done',
]
const patterns = fc.subarray(PATTERNS, { maxLength: 3 })
const protection = fc.oneof(
  fc.record({ deny: patterns }),
  fc.record({ deny: patterns, allow: fc.subarray(PATTERNS, { minLength: 4 }) }),
)

/** The data after a few edits, and perhaps with its rows rearranged. */
const edited = (current) =>
  fc
    .tuple(
      data,
      fc.subarray(
        [
          'title',
          'user.role',
          'user.age',
          'user["a.b"]',
          'rows.0.price',
          'rows.1.name',
          'rows.1.done',
        ],
        { maxLength: 2 },
      ),
      fc.oneof(
        fc.constant(current.rows),
        fc.shuffledSubarray(current.rows, { minLength: current.rows.length }),
        fc.shuffledSubarray([...current.rows, { id: 9, name: 'a' }, { id: 8, price: 1 }]),
      ),
    )
    .map(([other, paths, rows]) => {
      const next = plain({ ...current, rows })
      for (const path of paths) {
        const at = parsePath(path)
        const [parent, value] = [getPath(next, formatPath(at.slice(0, -1))), getPath(other, path)]
        if (parent && at.at(-1) in parent && value !== undefined) parent[at.at(-1)] = value
      }
      return next
    })

const leaves = (value, at = []) =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, part]) =>
        leaves(part, [...at, Array.isArray(value) ? +key : key]),
      )
    : value === undefined
      ? []
      : [[at, value]]

/** What the built-in inputs would post. */
const asForm = (next) =>
  post(
    `$rows=rows:${next.rows.length}`,
    ...leaves(next).flatMap(([at, value]) => {
      const name = formatPath(at)
      if (typeof value === 'string') return `${name}=${value.replace('\n', '\r\n')}`
      if (typeof value === 'number')
        return [`${name}=${value}`.replace(/\.5$/, ',5'), `$${name}=number:de`]
      return [`$${name}=boolean`, ...(value ? [`${name}=true`] : [])]
    }),
  )

/** Every protected value by where it is, with a row's id in place of its index. */
function protectedIn(value, { deny, allow }, before = value) {
  const matches = (at) => (pattern) =>
    parsePath(pattern).every((part, i) => i < at.length && (part === '*' || part === at[i]))
  // A null in the place of an object is no value of its own: it shows as the loss of those within.
  const empties = ([at, leaf]) =>
    leaf === null && leaves(getPath(before, formatPath(at))).some(([within]) => within.length)
  const found = leaves(value)
    .filter((entry) => !empties(entry))
    .filter(([at]) => deny.some(matches(at)) || (allow && !allow.some(matches(at))))
  const place = ([key, index, ...rest]) => [
    key,
    key === 'rows' ? value.rows?.[index]?.id : index,
    ...rest,
  ]
  return found.map(([at, leaf]) => JSON.stringify([place(at), leaf])).sort()
}

/** Makes the same edits as a page would: rearranges the rows, then types into each field. */
async function onThePage(current, next, use) {
  const form = createForm({ initialData: current, use })
  const rows = next.rows.map(({ id }) => current.rows.find((row) => row.id === id))
  const outcomes = []
  // A row is removed in one change and added in another, so that the form takes neither for an edit.
  outcomes.push(await form.update('rows', rows.filter(Boolean)))
  if (outcomes[0] === 'committed')
    outcomes.push(
      await form.update(
        'rows',
        rows.map((row) => row ?? {}),
      ),
    )
  for (const [at, value] of outcomes.includes('blocked') ? [] : leaves(next)) {
    outcomes.push(await form.update(formatPath(at), value))
  }
  return outcomes.includes('blocked') ? { ok: false } : form.submit()
}

const segment = fc.constantFrom(
  'title',
  'user',
  'role',
  'rows',
  'price',
  'id',
  'done',
  '0',
  '1',
  '5',
  'x',
)
const name = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.constantFrom(
      'title',
      'user',
      'user.role',
      'user["a.b"]',
      'rows',
      'rows.0.id',
      'rows.1.id',
      'rows.0.price',
      'rows[1].done',
      'rows.2',
    ),
  },
  {
    weight: 3,
    arbitrary: fc.array(segment, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('.')),
  },
)
const marker = fc.constantFrom(
  ...[
    'boolean',
    'date',
    'file',
    'secret',
    'line',
    'button',
    'number:de',
    'rows:0',
    'rows:1',
    'rows:5',
  ],
  ...['choice:json', 'choice:string', 'list:json', 'list:number', 'list:file'],
)
const value = fc.oneof(
  fc.constantFrom(
    '',
    '1',
    '2',
    'true',
    'null',
    '[]',
    '{}',
    '{"role":"x"}',
    '[{"id":1}]',
    '2024-01-01',
  ),
  fc.constant(new File(['x'], 'x.txt')),
)
const forged = (name, marker, value) =>
  fc
    .array(
      fc.oneof(
        fc.tuple(name, value),
        fc.tuple(
          name.map((it) => `$${it}`),
          marker,
        ),
      ),
      { maxLength: 5 },
    )
    .map((pairs) => post(...pairs))
const json = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 1, 2, 'a', true),
    fc.array(tie('any'), { maxLength: 3 }),
    tie('object'),
  ),
  object: fc.dictionary(segment, tie('any'), { maxKeys: 3 }),
})).object

describe('for random data, patterns and changes', function () {
  this.timeout(300_000)

  it('createForm and processSubmission agree, and no protected value differs', async () => {
    const seen = { accepted: 0, refused: 0 }
    const change = data.chain((current) => fc.tuple(fc.constant(current), edited(current)))
    await fc.assert(
      fc.asyncProperty(change, protection, async ([current, next], options) => {
        const rules = { title: (title) => (title === 'bad' ? 'Bad' : undefined) }
        const use = [validate({ rules }), guard(options)]
        const page = await onThePage(current, next, use)
        for (const body of [asForm(next), plain(next)]) {
          const server = await processSubmission(body, { current, use })
          expect(server.ok, JSON.stringify(server.errors)).to.equal(page.ok)
          if (!server.ok) continue
          expect(server.data).to.deep.equal(page.data).and.deep.equal(next)
          expect(protectedIn(server.data, options)).to.deep.equal(protectedIn(current, options))
        }
        seen[page.ok ? 'accepted' : 'refused']++
      }),
      runs(600),
    )
    expect(Math.min(seen.accepted, seen.refused)).to.be.above(100)
  })

  it('no forged body alters a protected value', async () => {
    let altered = 0
    await fc.assert(
      fc.asyncProperty(
        data,
        protection,
        fc.oneof(forged(name, marker, value), json),
        async (current, options, body) => {
          const result = await processSubmission(body, { current, use: [guard(options)] })
          if (!result.ok || result.data === current) return
          altered++
          // An id that is not protected may change, so rows are compared by their values alone.
          const values = (it) =>
            protectedIn(it, options, current)
              .map((entry) => entry.replace(/^\[\["rows",.*?,"(\w+)"\]/, '$1'))
              .sort()
          const posted = JSON.stringify(body instanceof FormData ? [...body] : body)
          expect(values(result.data), posted).to.deep.equal(values(current))
        },
      ),
      runs(2_000),
    )
    expect(altered).to.be.above(100)
  })
})

describe('for random input', function () {
  this.timeout(300_000)
  const noise = fc.string({
    unit: fc.constantFrom(
      'a',
      '.',
      '[',
      ']',
      '"',
      "'",
      '\\',
      '*',
      '0',
      '1',
      '99999',
      '__proto__',
      'constructor',
      'prototype',
      ' ',
      '\n',
      '[]',
    ),
    maxLength: 8,
  })

  it('the path parser reads its own spelling back, or names the path', () => {
    fc.assert(
      fc.property(fc.oneof(noise, fc.string({ unit: 'binary' })), (path) => {
        let segments
        try {
          segments = parsePath(path)
        } catch (error) {
          return void expect(error.message).to.match(/^The path "/)
        }
        expect(segments).not.to.include('__proto__')
        expect(parsePath(formatPath(segments))).to.deep.equal(segments)
      }),
      runs(5_000),
    )
  })

  it('the body parser answers with plain data, and touches neither current nor a prototype', async () => {
    const body = fc.oneof(
      forged(name, marker, value),
      forged(fc.oneof(name, noise), fc.oneof(marker, noise), fc.oneof(value, fc.string())),
      json,
      fc.jsonValue(),
      fc.anything({
        withBigInt: true,
        withDate: true,
        withMap: true,
        withSparseArray: true,
        withNullPrototype: true,
      }),
    )
    const types = fc.dictionary(
      fc.constantFrom('x', 'rows', 'rows.*.done', 'user.*', 'title'),
      fc.constantFrom('number', 'boolean', 'date', 'list', 'file', 'string'),
      { maxKeys: 2 },
    )
    const prototypes = () => [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype))
    const before = prototypes()
    await fc.assert(
      fc.asyncProperty(
        fc.option(data, { nil: undefined }),
        body,
        types,
        async (current, body, types) => {
          const copy = structuredClone(current)
          const parsed = parseFormData(body, { current, types })
          const result = await processSubmission(body, { current, types })
          expect(result).to.deep.equal(parsed)
          expect(result.ok).to.equal(!Object.keys(result.errors).length)
          expect(
            JSON.stringify(result.values, (_, part) =>
              part === undefined ? expect.fail('undefined') : part,
            ),
          ).to.equal(JSON.stringify(plain(result.values)))
          expect(current).to.deep.equal(copy)
        },
      ),
      runs(3_000),
    )
    expect(prototypes()).to.deep.equal(before)
  })
})
