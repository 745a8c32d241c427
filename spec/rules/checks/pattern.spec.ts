import { expect } from 'chai'
import { pattern } from '../../../lib/rules/index.js'
import { fails, passes, prefixesOf, TYPING } from '../support/run.js'

describe('pattern', () => {
  it('gives the same answer twice for a global or sticky pattern, and leaves it alone', () => {
    for (const regexp of [/a/g, /a/y]) {
      regexp.lastIndex = 1
      passes(pattern(regexp), ['a', 'a', 'a'])
      fails(pattern(regexp, { negate: true }), 'pattern.negated', ['a', 'a'])
      expect(regexp.lastIndex).to.equal(1)
    }
  })

  it('refuses a value that is no text, even one that would print as a match', () => {
    fails(pattern(/^a$/), 'pattern', [['a']])
    fails(pattern(/b/, { negate: true }), 'pattern.negated', [['a']])
  })

  const typed: [RegExp, string, string[]][] = [
    [/^\d*$/, '123', ['12x']],
    [/^[A-Z]{2}-\d{4}$/, 'AB-1234', ['A1', 'AB1', 'AB-12345']],
    [/^(cat|dog)s?$/i, 'Dogs', ['cu', 'catz']],
    [/^(?!x)(?=.*\d)[a-z\d\]()]{4,}$/, 'a](1', ['x', 'a!']],
    [/^\p{Lu}\u{1F600}💩+(?<!a)$/u, 'Å😀💩💩', ['å', 'Å💩']],
    [/^(?<q>ab)-\k<q>\.\x41$/, 'ab-ab.A', ['ab+']],
    [new RegExp('^[\\w--[a-c]]{2}$', 'v'), 'xy', ['a']],
  ]
  for (const [regexp, text, hopeless] of typed) {
    it(`lets a match of ${regexp} be typed, and nothing else`, () => {
      passes(pattern(regexp), prefixesOf(text), TYPING)
      fails(pattern(regexp), 'pattern', hopeless, TYPING)
    })
  }

  it('blocks a forbidden match only if the next key cannot undo it', () => {
    passes(pattern(/\s$/, { negate: true }), ['a '], TYPING)
    fails(pattern(/\s/, { negate: true }), 'pattern.negated', ['a '], TYPING)
  })

  it('refuses text in place of a RegExp', () => {
    expect(() => pattern('a' as never)).to.throw('must be a RegExp')
  })
})
