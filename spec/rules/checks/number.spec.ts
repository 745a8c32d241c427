import fc from 'fast-check'
import { expect } from 'chai'
import { number } from '../../../lib/rules/index.js'
import { fails, message, passes, prefixesOf, read, run, TYPING } from '../support/run.js'

describe('number', () => {
  it('takes numbers, and decimal text that Number() reads', () => {
    passes(number(), [0, -1.5, 5n, '12', '+1', '.5', '1.', '1.5E+3', '007', ' 3\u00a0'])
    const none = ['0x10', 'Infinity', Infinity, NaN, ' ', '1_0', '(5)', '5-', '5 kg', '1.2.3']
    fails(number(), 'number.invalid', [...none, true, [1], new Date(0)])
  })

  it('names a separator or a look-alike character, and never guesses', () => {
    fails(number(), 'number.separator', ['7,45', '1,234.5', '1 234', "1'234", '1.234,5'])
    expect(read(run(number(), '7,45'))[0].params).to.eql({ separator: ',', decimal: '.' })
    fails(number(), 'number.characters', ['１２', '−5', '٣'])
  })

  it('refuses what is beyond the range of a number', () => {
    fails(number(), 'number.precision', ['1e999', '1e-999999999999', `0.${'3'.repeat(500)}`])
  })

  it('marks the beginning of a number as incomplete', () => {
    for (const text of ['-', '.', '-.', '1e', '1e-']) {
      expect(read(run(number(), text))[0]).to.include({
        code: 'number.incomplete',
        incomplete: true,
      })
    }
  })

  it('is exact for decimals', () => {
    passes(number({ multipleOf: 0.1 }), [0.3, '0.3', -0.7, 1e21])
    fails(number({ multipleOf: 0.1 }), 'number.multipleOf', [0.35, '0.30000000000000000001'])
    fails(number({ max: 1 }), 'number.max', ['1.00000000000000000001'])
    passes(number({ odd: true }), ['9007199254740993', -3])
    fc.assert(
      fc.property(fc.integer(), (cents) => passes(number({ multipleOf: 0.01 }), [cents / 100])),
    )
  })

  it('keeps each bound', () => {
    const cases = {
      min: [5, 4],
      max: [5, 6],
      greaterThan: [6, 5],
      lessThan: [4, 5],
      equalTo: [5, 4],
      otherThan: [4, 5],
    }
    for (const [key, [good, bad]] of Object.entries(cases)) {
      passes(number({ [key]: 5 }), [good, `${good}.0`])
      fails(number({ [key]: 5 }), `number.${key}`, [bad, `${bad}`])
    }
    expect(message(number({ min: 1900 }), 1, 'Year')).to.equal('Year must be at least 1900')
    expect(message(number({ min: 0.00001 }), 0, 'Dose')).to.equal('Dose must be at least 0.00001')
  })

  it('reads a bound from another field, while that has one', () => {
    const rule = number({ min: (context) => context.get('from') })
    fails(rule, 'number.min', [3], { data: { from: '9' } })
    for (const from of [1, '', '-', null]) passes(rule, [3], { data: { from } })
  })

  it('knows whole, odd and even numbers, and decimal places', () => {
    passes(number({ integer: true, even: true }), ['12.0', '1e3', 0])
    fails(number({ odd: true }), 'number.integer', [1.5])
    fails(number({ odd: true }), 'number.odd', [2])
    fails(number({ even: true }), 'number.even', [-1])
    passes(number({ decimals: 2 }), ['1.250', 1200])
    fails(number({ decimals: 2 }), 'number.decimals', [1.255, 1e-7])
  })

  it('lets every valid number be typed key by key', () => {
    fc.assert(
      fc.property(fc.integer(), fc.nat(), fc.nat(), (cents, below, above) => {
        const [min, max] = [(cents - below) / 100, (cents + above) / 100]
        const rule = number({ min, max, multipleOf: 0.01, otherThan: 0.001 })
        passes(rule, prefixesOf(String(cents / 100)), TYPING)
      }),
    )
    passes(number({ min: -0.5 }), prefixesOf('-0.25'), TYPING)
    passes(number({ greaterThan: 0 }), prefixesOf('0.5e-3'), TYPING)
  })

  it('blocks what more typing cannot mend', () => {
    fails(number({ max: 100 }), 'number.max', ['101'], TYPING)
    fails(number({ min: 0 }), 'number.min', ['-', '-1'], TYPING)
    fails(number({ integer: true }), 'number.integer', ['1.', '1e', '1.5'], TYPING)
    fails(number(), 'number.invalid', ['1x', '--', 'e'], TYPING)
  })

  it('refuses senseless options', () => {
    expect(() => number({ multipleOf: 0 })).to.throw('"multipleOf" must be a number above 0')
    expect(() => number({ min: NaN })).to.throw('"min" must be a finite number')
    expect(() => number({ greaterThan: 1, max: 1 })).to.throw('"greaterThan" (1) and "max" (1)')
    expect(() => number({ odd: true, even: true })).to.throw('both "odd" and "even"')
  })
})
