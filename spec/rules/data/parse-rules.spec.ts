import { expect } from 'chai'
import { all, parseRules, rule } from '../../../lib/rules/index.js'
import { codes, fails, passes } from '../support/run.js'
import { namedRules } from '../../../lib/rules/data/named.js'
import { length } from '../../../lib/rules/index.js'

const parsed = (text, options?) => all(parseRules(text, options))

describe('parseRules', () => {
  it('builds the rules that the text names', () => {
    const rule = parsed('required|alphanumeric|min:3|between:2:8|matches:password|equals:abc:b')
    passes(rule, ['abc'], { data: { password: 'abc' } })
    expect(codes(rule, '!')).to.eql([
      'alphanumeric.latin',
      'length.min',
      'length.min',
      'sameAs',
      'oneOf',
    ])
    expect(parseRules(' | ')).to.eql([])
  })

  it('limits the value where a rule says that it is a number', () => {
    fails(parsed('min: 18 | integer'), 'number.min', ['17'])
    passes(parsed('number|between:-1.5:3'), ['-1.25'])
  })

  it('takes a list, for a pattern with bars and colons', () => {
    passes(parsed(['required', 'pattern:^(?:a|b)::$']), ['b::'])
  })

  it('builds every name that needs no argument', () => {
    const names = Object.entries(namedRules(length)).filter(([, [least]]) => !least)
    for (const [name] of names) {
      expect(
        ['é', '!', ''].flatMap((value) => codes(parsed(name), value)),
        name,
      ).not.to.eql([])
    }
  })

  it('takes custom names', () => {
    const custom = { startsWith: (start) => rule((text) => text.startsWith(start), 'No') }
    passes(parsed('startsWith:ab', { custom }), ['abc'])
    fails(parsed('startsWith:ab', { custom }), 'custom', ['b'])
  })

  it('says which part it cannot build', () => {
    const faults = {
      'required|requird': 'there is no rule "requird"',
      constructor: 'there is no rule "constructor"',
      'min:x': 'cannot build "min:x". "x" is no number',
      'min:': 'An argument is empty',
      'between:2': 'at least 2 arguments',
      'required:yes': 'at most 0 arguments',
      'between:8:2': 'cannot build "between:8:2". length(): no value can meet',
      'pattern:(': 'cannot build "pattern:("',
    }
    for (const [text, reason] of Object.entries(faults))
      expect(() => parseRules(text)).to.throw(reason)
  })
})
