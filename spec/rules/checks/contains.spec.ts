import { expect } from 'chai'
import { contains } from '../../../lib/rules/index.js'
import { codes, message, passes, TYPING } from '../support/run.js'

describe('contains', () => {
  const strong = contains({ digit: true, lowercase: true, uppercase: true, symbol: true })

  it('reports each kind that is lacking, in any script', () => {
    expect(codes(strong, 'a b')).to.eql(['contains.digit', 'contains.uppercase', 'contains.symbol'])
    passes(strong, ['Жж7€'])
  })

  it('counts', () => {
    passes(contains({ digit: 2 }), ['1a2'])
    expect(message(contains({ digit: 2 }), '1a', 'PIN')).to.equal(
      'PIN must contain at least 2 digits',
    )
  })

  it('blocks no keystroke', () => passes(strong, ['a'], TYPING))

  it('needs a kind', () => expect(() => contains({})).to.throw('give "digit"'))
})
