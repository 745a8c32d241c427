import fc from 'fast-check'
import { expect } from 'chai'
import { length } from '../../../lib/rules/index.js'
import { codes, fails, message, passes, TYPING } from '../support/run.js'

describe('length', () => {
  it('counts characters as a person does', () => {
    passes(length({ is: 1 }), ['👨‍👩‍👧', 'e\u0301', '🇳🇴', '\r\n', '각'.normalize('NFD'), 7])
    fails(length({ is: 1 }), 'length.is', ['ab', '🇳🇴🇩🇪'])
    passes(length({ is: 2, unit: 'utf16' }), ['💩'])
  })

  it('agrees with Intl.Segmenter on long text', () => {
    const unit = fc.constantFrom('a', '\u0301', '🇳', '👩', '\u200d', '🏽', '\r', '\n', 'ᄀ', 'क्')
    const run = fc.tuple(unit, fc.constantFrom(1, 1, 2, 3, 63, 129, 300))
    fc.assert(
      fc.property(fc.array(run, { minLength: 1, maxLength: 30, size: 'max' }), (runs) => {
        const text = runs.map(([piece, times]) => piece.repeat(times)).join('')
        const is = [...new Intl.Segmenter().segment(text)].length
        expect(codes(length({ is }), text)).to.eql([])
      }),
      { numRuns: 300 },
    )
  })

  it('counts the items of a list, an empty one too', () => {
    expect(message(length({ min: 1 }), [], 'Tags')).to.equal('Tags must have at least 1 item')
    fails(length({ max: 1 }), 'items.max', [[1, 2]])
  })

  it('refuses what has no length', () =>
    fails(length({ max: 9 }), 'invalid', [{ length: 1 }, true]))

  it('objects while typing only to too much', () => {
    passes(length({ is: 3 }), ['a', 'abc'], TYPING)
    fails(length({ min: 2, max: 3 }), 'length.max', ['abcd'], TYPING)
  })

  it('refuses senseless limits', () => {
    expect(() => length({})).to.throw('give "min", "max" or "is"')
    expect(() => length({ min: 5, max: 2 })).to.throw('both "min" (5) and "max" (2)')
    expect(() => length({ min: -1 })).to.throw(
      '"min" must be a whole number, 0 or more, but got -1',
    )
    expect(() => length({ is: 2, max: 3 })).to.throw('cannot be combined')
    expect(() => length(5 as never)).to.throw('the options must be an object, but got 5')
  })
})
