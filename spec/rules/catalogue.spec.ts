import { expect } from 'chai'
import { email, required } from '../../lib/rules/index.js'
import { codes, read, run } from './support/run.js'
import { builders, everyRule } from './support/catalogue.js'
import { hostile } from './support/hostile.js'

const data = { other: '7', yes: true, no: false, nothing: [] }

describe('every rule', () => {
  for (const [name, build] of Object.entries(builders)) {
    describe(name, () => {
      const bad = ['~', 'é', ' '].find((value) => codes(build({}), value, { data }).length)

      it('takes a message, as text or a function of the issue', () => {
        const [issue] = read(run(build({ message: 'No' }), bad, { data }))
        expect(issue).to.include({ message: 'No', custom: true })
        const worded = build({ message: ({ label }) => `Mend ${label}` })
        expect(read(run(worded, bad, { data }), 'it').map((i) => i.message)).to.eql(['Mend it'])
      })

      it('applies only as if and unless say', () => {
        const applies = (options) => codes(build(options), bad, { data }).length > 0
        const truths = ['yes', true, (value, context) => value === bad && context.get('yes')]
        for (const condition of [...truths, 'no', 'nothing', 'unset', false, () => false]) {
          expect(applies({ if: condition })).to.equal(truths.includes(condition))
          expect(applies({ unless: condition })).to.equal(!truths.includes(condition))
        }
      })

      it('refuses an unknown option by name', () => {
        expect(() => build({ mesage: 'No' })).to.throw(`${name}(): there is no option "mesage"`)
      })

      it('answers any kind of value with params that survive JSON', () => {
        const odd = [
          {},
          Object.create(null),
          [[]],
          true,
          1n,
          NaN,
          Symbol(),
          new Date(NaN),
          () => {},
        ]
        for (const value of [bad, ...odd]) {
          for (const { params, message } of read(run(build({}), value, { data }))) {
            expect(JSON.parse(JSON.stringify(params))).to.eql(params)
            expect(message).not.to.match(/undefined|\[object/)
          }
        }
      })
    })
  }

  it('lets a blank by, but for required, accepted and sameAs', () => {
    for (const blank of ['', null, undefined]) {
      const strict = Object.keys(builders).filter(
        (name) => codes(builders[name]({}), blank, { data: { other: '1' } }).length,
      )
      expect(strict).to.eql(['accepted', 'required', 'sameAs'])
    }
  })

  it('reads well with and without a label', () => {
    expect(read(run(required(), ''))[0].message).to.equal('This field is required')
    expect(read(run(required(), ''), 'Name')[0].message).to.equal('Name is required')
  })

  it('names a stray space as the cause', () => {
    expect(codes(email(), 'ana@example.com\u00a0')).to.eql(['whitespace'])
  })

  for (const [kind, make] of Object.entries(hostile)) {
    it(`answers 1 MB of ${kind} briefly`, function () {
      this.timeout(0)
      const text = make(1_000_000)
      for (const [name, rule] of Object.entries(everyRule)) {
        for (const typing of [false, true]) {
          const issues = read(run(rule, text, { typing, data: { other: text } }))
          expect(JSON.stringify(issues), name).to.have.length.below(2000)
        }
      }
      expect(codes(email(), text)).to.eql(['email'])
    })
  }
})
