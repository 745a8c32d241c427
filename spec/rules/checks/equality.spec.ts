import { expect } from 'chai'
import { noneOf, oneOf, sameAs } from '../../../lib/rules/index.js'
import { fails, message, passes, read, run, TYPING } from '../support/run.js'

describe('oneOf', () => {
  it('checks a value, or each item of a list', () => {
    passes(oneOf(['S', 'M', 1]), ['S', 1, '1', ['S', 'M'], []])
    fails(oneOf(new Set(['S', 'M'])), 'oneOf', ['s', ['S', 'L'], [['S']], {}])
  })

  it('ignores case and composition when asked', () => {
    passes(oneOf(['Straße', 'é'], { ignoreCase: true }), ['STRASSE', 'E\u0301'])
  })

  it('lists a few choices, but not many', () => {
    expect(message(oneOf(['S', 'M', 'L']), 'X', 'Size')).to.equal('Size must be S, M, or L')
    fails(oneOf([...'abcdefghijk']), 'option.invalid', ['z'])
    fails(oneOf([]), 'option.invalid', ['z'])
  })

  it('lets a choice be typed', () => {
    passes(oneOf(['yes', 'no']), ['y', 'ys', 'no'], TYPING)
    fails(oneOf(['yes', 'no']), 'oneOf', ['x', 'noo'], TYPING)
  })

  it('refuses text in place of a list', () => {
    expect(() => oneOf('abc' as never)).to.throw('the values must be a list, but got "abc"')
  })
})

describe('noneOf', () => {
  const rule = noneOf(['admin'], { ignoreCase: true })

  it('refuses other spellings of a value', () => {
    fails(rule, 'noneOf', ['ADMIN', 'ａｄｍｉｎ', ['ana', 'admin']])
    passes(noneOf(['admin']), ['Admin'])
  })

  it('lets a longer word be typed', () => passes(rule, ['admin'], TYPING))
})

describe('sameAs', () => {
  const data = { password: 'Secret', tags: [{ id: 1 }], day: new Date(5), link: new URL('a:b') }

  it('compares with the other field, blank or not', () => {
    passes(sameAs('password'), ['Secret'], { data })
    fails(sameAs('password'), 'sameAs', ['secret', '', undefined], { data })
    passes(sameAs('password', { ignoreCase: true }), ['secret'], { data })
    passes(sameAs('unset'), ['', null], { data })
  })

  it('compares lists and dates by content, and instances by identity', () => {
    passes(sameAs('tags'), [[{ id: 1 }]], { data })
    fails(sameAs('tags'), 'sameAs', [[{ id: 2 }], []], { data })
    passes(sameAs('day'), [new Date(5)], { data })
    fails(sameAs('link'), 'sameAs', [new URL('a:c')], { data })
  })

  it("names the other field's label, and never its value", () => {
    const context = { data, labels: { password: 'Password' } }
    const [issue] = read(run(sameAs('password'), 'x', context), 'Confirmation')
    expect(issue.message).to.equal('Confirmation must match Password')
    expect(JSON.stringify(issue)).not.to.include('Secret')
  })
})
