import { existsSync, readFileSync } from 'node:fs'
import { expect } from 'chai'
import { date, email, length, number, pattern } from '../../lib/rules/index.js'
import { codes } from './support/run.js'

const folder = new URL('../../../shared/vectors/', import.meta.url)

const isText = (value) => typeof value === 'string'
const isNumber = (value) => typeof value === 'number'
// A browser's email input refuses quoted local parts and IP literals.
const isPlainEmail = (value, valid) => isText(value) && !(valid && /^"|@\[/.test(value))
const integer = (schema) => schema.type === 'integer'

const FILES = {
  date: [() => date(), (value) => isText(value) && value !== ''],
  email: [() => email(), isPlainEmail],
  exclusiveMaximum: [(schema) => number({ lessThan: schema.exclusiveMaximum }), isNumber],
  exclusiveMinimum: [(schema) => number({ greaterThan: schema.exclusiveMinimum }), isNumber],
  maximum: [(schema) => number({ max: schema.maximum }), isNumber],
  minimum: [(schema) => number({ min: schema.minimum }), isNumber],
  multipleOf: [(s) => number({ multipleOf: s.multipleOf, integer: integer(s) }), isNumber],
  maxItems: [(schema) => length({ max: schema.maxItems }), Array.isArray],
  minItems: [(schema) => length({ min: schema.minItems }), Array.isArray],
  maxLength: [(schema) => length({ max: schema.maxLength }), isText],
  minLength: [(schema) => length({ min: schema.minLength }), isText],
  pattern: [(schema) => pattern(new RegExp(schema.pattern, 'u')), isText],
} as const

describe('the JSON Schema test suite', () => {
  if (!existsSync(folder)) return void it('is skipped, because ../shared/vectors is absent')

  for (const [name, [build, applies]] of Object.entries(FILES)) {
    it(`agrees on ${name}`, () => {
      const groups = JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8'))
      const cases = groups.flatMap(({ schema, tests }) =>
        tests.filter((t) => applies(t.data, t.valid)).map((test) => ({ schema, ...test })),
      )
      expect(cases).not.to.have.length(0)
      for (const { schema, data, valid, description } of cases) {
        for (const value of isNumber(data) ? [data, String(data)] : [data]) {
          expect(!codes(build(schema), value).length, description).to.equal(valid)
        }
      }
    })
  }
})
