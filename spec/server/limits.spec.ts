import { expect } from 'chai'
import { defineStage, guard, validate } from 'react-formular/core'
import { email, required } from 'react-formular/rules'
import { parseFormData, processSubmission } from 'react-formular/server'
import { z } from 'zod'
import { dataOf, errorsOf, post } from './kit.js'

const fields = (count, name) =>
  new URLSearchParams(Array.from({ length: count }, (_, i) => [name(i), 'x']))
const nested = (depth, inner = 1) => (depth ? { a: nested(depth - 1, inner) } : inner)
const cycle = {}
cycle.left = cycle.right = cycle

describe('a body that is refused whole', () => {
  for (const [name, body, cause] of [
    ['too many fields', () => fields(50_001, (i) => `f${i}`), 'more than 50000 fields'],
    ['too many values of one name', () => fields(50_001, () => 'f'), 'more than 50000 fields'],
    ['too many JSON values', () => ({ a: new Array(2 ** 31) }), 'more than 50000 fields'],
    ['too many objects', () => fields(4_000, (i) => `f${i}${'.a'.repeat(60)}`), 'more objects'],
    ['a deep name', () => post(`a${'.a'.repeat(64)}=1`), 'over 64 segments'],
    ['deep JSON', () => nested(65), 'over 64 segments'],
    ['data that holds itself', () => cycle, 'over 64 segments'],
    ['a long name', () => post(`${'a'.repeat(1e6)}=1`), 'over 1000 characters'],
    ['a far index', () => post('a.10001=1'), '"a.10001" is over 10000 rows past'],
    ['a forged row count', () => post('$a=rows:999999999999'), 'over 10000 rows past'],
    ['many sparse lists', () => fields(5_000, (i) => `a${i}.9999`), 'skips more than 10000 rows'],
    ['gaps in nested lists', () => fields(10, (i) => `a.${i}.b.9990.c`), 'skips more than'],
    ['a prototype name', () => post('a.__proto__.x=1'), '__proto__'],
    ['a prototype key', () => JSON.parse('{"a":[{"__proto__":{"x":1}}]}'), '"a.0.__proto__"'],
    [
      'a prototype key in an option',
      () => post('a={"__proto__":1}', '$a=choice:json'),
      '__proto__',
    ],
    ['a malformed name', () => post('a..b=1'), '"a..b" is malformed'],
    ['no name', () => post('=1'), 'no name'],
    ['an unknown marker', () => post('$a=number:not_a_locale'), 'no input posts'],
    ['a function', () => ({ a: () => 1 }), '"a" holds a function'],
    [
      'a flattened form that may have lost values',
      () => Object.fromEntries(post('a=1', 'a=2', '$a=list:string')),
      'Pass the FormData itself',
    ],
    ['many objects deep down', () => nested(62, Array(99_000).fill({})), 'or deeper ones'],
    ['too many empty rows', () => ({ a: Array(50_001).fill({}) }), 'more than 50000 fields'],
    ['gaps deep down', () => post(`${'a.'.repeat(62)}9999=1`), 'or deeper ones'],
    [
      'many values under a long key',
      () => ({ ['k'.repeat(990)]: Array(5_000).fill(1) }),
      'over 4000000 characters long in all',
    ],
    ['null', () => null, 'but is Null'],
    ['text', () => 'a=1', 'but is String'],
    ['a list', () => [], 'but is Array'],
    ['the request itself', () => new Request('http://localhost/'), 'but is Request'],
  ]) {
    it(`names the cause, given ${name}`, async () => {
      const errors = await errorsOf(body())
      expect(errors).to.have.keys('')
      expect(errors['']).to.include(cause).and.have.length.below(300)
      expect(parseFormData(body())).to.deep.equal({ ok: false, errors, values: {} })
    })
  }
})

describe('the limits', function () {
  this.timeout(60_000)

  it('let a body through that is just within them', async () => {
    expect(Object.keys(await dataOf(fields(50_000, (i) => `f${i}`)))).to.have.length(50_000)
    expect(await dataOf(nested(64))).to.deep.equal(nested(64))
    expect((await dataOf(post('a.10000=1'))).a).to.have.length(10_001)
  })

  it('let a large real form through: 50,000 fields with long names, in nested lists', () => {
    const name = (i) =>
      `customerOrders.${Math.floor(i / 100)}.orderLines.${Math.floor(i / 10) % 10}.shippingAddress.addressLine${i % 10}`
    expect(parseFormData(fields(50_000, name)).errors).to.deep.equal({})
  })

  it('allow longer paths in all where they allow more fields', () => {
    const body = { ['k'.repeat(990)]: Array(5_000).fill(1) }
    expect(parseFormData(body, { limits: { fields: 100_000 } }).ok).to.be.true
  })

  it('count an index from the end of the posted rows', async () => {
    expect((await dataOf(fields(12_000, (i) => `a.${i}`))).a).to.have.length(12_000)
  })

  it('can be lowered and raised', async () => {
    for (const limits of [
      { fields: 1 },
      { depth: 1 },
      { pathLength: 2 },
      { pathTotal: 4 },
      { index: 1 },
      { slots: 3 },
    ]) {
      expect(await errorsOf(post('a.3=1', 'b=1'), { limits })).to.have.keys('')
    }
    const data = await dataOf(post('a.10001=1'), { limits: { index: 10_001 } })
    expect(data.a).to.have.length(10_002)
  })
})

describe('new rows that lack the fields which are checked', function () {
  this.timeout(60_000)
  const names = [...'abcdefghijklmnopqrst']
  const rules = { rows: [Object.fromEntries(names.map((name) => [name, required()]))] }
  const row = z.object(Object.fromEntries(names.map((name) => [name, z.string()])))
  const limits = { fields: 5_000 }

  for (const [kind, checks] of Object.entries({
    rules: { rules },
    'a schema': { schema: z.object({ rows: z.array(row) }) },
    'an async schema': { schema: z.object({ rows: z.array(row) }).refine(async () => true) },
  })) {
    it(`count towards the limit on fields, for ${kind}`, async () => {
      const body = { rows: Array(2_000).fill({}) }
      expect(await errorsOf(body, { use: [validate(checks)], limits })).to.deep.equal({
        '': 'The submission adds too many rows that lack the fields which are checked.',
      })
    })
  }

  it('count where a short body only says that they are there', async () => {
    const errors = await errorsOf(post('$rows=rows:2000'), { use: [validate({ rules })] })
    expect(errors['']).to.include('too many rows that lack')
  })

  it('pass below that limit, through stages that keep their options', async () => {
    const stage = defineStage({ scope: 'rows' }, validate({ rules: { '*.b': email() } }))
    const options = { use: [stage, guard({ deny: ['rows.*.c'] })], limits }
    const rows = Array(1_000).fill({ a: 1 })
    expect((await processSubmission({ rows }, options)).data).to.deep.equal({ rows })
    expect(await errorsOf({ rows: [...rows, { b: 'x', c: 1 }] }, options)).to.have.keys(
      'rows.1000.b',
      'rows.1000.c',
    )
  })
})

describe('the answer to a body', () => {
  const use = [guard({ allow: ['name'] })]

  it('has the first 1,000 errors, and counts the rest', async () => {
    const body = fields(1_500, (i) => `field${i}`)
    const errors = await errorsOf(body, { use })
    expect(Object.keys(errors)).to.have.length(1_001).and.include('field999')
    expect(errors['']).to.equal('There are 500 more errors.')
    const parsed = parseFormData(body, { types: { '*': 'number' }, limits: { errors: 1_499 } })
    expect(parsed.errors['']).to.equal('There is 1 more error.')
  })

  it('keeps an error of the whole form beside that count', async () => {
    const refuses = (_data, _update, fail) => fail({ '': 'Closed.', a: 'No', b: 'No' })
    const options = { use: [refuses], limits: { errors: 2 } }
    expect(await errorsOf({ a: 1, b: 1 }, options)).to.deep.equal({
      '': 'Closed. There is 1 more error.',
      a: 'No',
    })
  })

  it('does not repeat a long key for each value beneath it', async () => {
    const errors = await errorsOf({ ['k'.repeat(990)]: Array(1_000).fill(1) }, { use })
    expect(JSON.stringify(errors)).to.have.length.below(30_000)
    expect(errors['']).to.match(/^There are 9\d\d more errors/)
  })

  it('does not spell out the rows that a short body skips', async () => {
    const use = [validate({ rules: { 'rows.*.name': required() } })]
    const result = await processSubmission(post('title=a', '$rows=rows:9999'), { use })
    expect(result.values).to.deep.equal({ title: 'a' })
    expect(JSON.stringify(result)).to.have.length.below(15_000)
  })
})
