import { expect } from 'chai'
import { all, rulesFromConstraints } from '../../../lib/rules/index.js'
import { fails, passes } from '../support/run.js'

const NULLS = {
  required: null,
  minimumLength: null,
  maximumLength: null,
  min: null,
  max: null,
  pattern: null,
  fractionLength: null,
  types: null,
}
const ruleOf = (property) =>
  all(rulesFromConstraints({ User: { a: { ...NULLS, ...property } } }, 'User').a)

describe('rulesFromConstraints', () => {
  it('has no rules before the document arrives, nor for what is null', () => {
    expect(rulesFromConstraints(undefined, 'User')).to.eql({})
    expect(rulesFromConstraints({ User: { a: NULLS, 'b.c': null } }, 'User')).to.eql({
      a: [],
      'b.c': [],
    })
  })

  it('checks text, counting as Java does', () => {
    const rule = ruleOf({ required: true, minimumLength: 2, maximumLength: 3, types: ['text'] })
    fails(rule, 'required', [''])
    fails(rule, 'length.min', ['a'])
    fails(rule, 'length.max', ['💩💩'])
    fails(ruleOf({ types: ['email', 'text'] }), 'email', ['a'])
    fails(ruleOf({ types: ['date'], maximumLength: 4 }), 'date.invalid', ['2023-02-29'])
  })

  it('checks numbers, a bound of zero too', () => {
    const rule = ruleOf({
      types: ['number'],
      min: 0,
      max: 500,
      fractionLength: 2,
      maximumLength: 2,
    })
    passes(rule, [499.99])
    fails(rule, 'number.min', [-1])
    fails(rule, 'number.decimals', [1.234])
    fails(ruleOf({ types: ['number'], fractionLength: 0 }), 'number.integer', [1.5])
    fails(ruleOf({ javaType: 'java.lang.Long' }), 'number.integer', [1.5])
  })

  it('matches a pattern against the whole text, in the dialect of Java', () => {
    fails(ruleOf({ pattern: 'a|b' }), 'pattern', ['ab'])
    passes(ruleOf({ pattern: '(?i)\\A\\p{L}+\\-\\@\\z' }), ['Å-@'])
    passes(ruleOf({ pattern: '[\\w-.]+' }), ['a-.'])
    for (const pattern of ['\\p{Alnum}', '\\Qa\\E', '[a-z&&[^b]]', 'a*+']) {
      expect(() => ruleOf({ pattern })).to.throw('cannot build "User.a"')
    }
  })

  it('names an unknown entity and a senseless property', () => {
    expect(() => rulesFromConstraints({ User: {} }, 'Usr')).to.throw('no entity "Usr" among [User]')
    expect(() => ruleOf({ min: 2, max: 1 })).to.throw('cannot build "User.a"')
  })
})
