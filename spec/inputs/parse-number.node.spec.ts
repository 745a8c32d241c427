import { expect } from 'chai'
import fc from 'fast-check'
import { parseNumber } from 'react-formular/core'

function faultOf(text, locale) {
  try {
    return expect.fail(`Read ${parseNumber(text, { locale })}`)
  } catch (error) {
    return error
  }
}

describe('parseNumber', () => {
  for (const [locale, text, value] of [
    ['en', ' ', null],
    ['en', '0', 0],
    ['en', '-0.0', 0],
    ['en', '007', 7],
    ['en', '+.5', 0.5],
    ['en', '5.', 5],
    ['en', '1,234,567.5', 1234567.5],
    ['en', '12,34,567', 1234567],
    ['en', '\u00a01\u202f234 567\t\n', 1234567],
    ['en', '－１，２３４．５', -1234.5],
    ['en', '\u200e−5', -5],
    ['en', '1.2345E+03', 1234.5],
    ['en', '9007199254740992', 2 ** 53],
    ['de', '7,45', 7.45],
    ['de', '1.234', 1234],
    ['de', '1.234,5', 1234.5],
    ['de-CH', '1’234.5', 1234.5],
    ['fr', '1 234,5', 1234.5],
    ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
    ['hi', '१२३', 123],
  ]) {
    it(`reads ${JSON.stringify(text)} in ${locale} as ${value}`, () => {
      expect(Object.is(parseNumber(text, { locale }), value)).to.be.true
    })
  }

  for (const [locale, text, separator, decimal] of [
    ['en', '7,45', ',', '.'],
    ['en', '0,125', ',', '.'],
    ['en', '1234,567', ',', '.'],
    ['en', '1.234,5', ',', '.'],
    ['en', ',5', ',', '.'],
    ['en', '1 2', ' ', '.'],
    ['de', '7.45', '.', ','],
    ['de', '1,234.5', '.', ','],
    ['fr', '1.234', '.', ','],
  ]) {
    it(`names the separator of "${text}" in ${locale}`, () => {
      const { code, params, message } = faultOf(text, locale)
      expect({ code, params }).to.deep.equal({
        code: 'number.separator',
        params: { separator, decimal },
      })
      expect(message).to.include(`"${separator}"`)
    })
  }

  for (const [code, texts] of Object.entries({
    'number.incomplete': ['-', '.', '-.', '1e', '1e-', '1,'],
    'number.invalid': [
      'x',
      '0x10',
      'Infinity',
      'NaN',
      '2²',
      '½',
      '5%',
      '$5',
      '(5)',
      '5-',
      '1.2.3',
      'e5',
      '--1',
    ],
    'number.precision': ['9007199254740993', '0.10000000000000000001', '1e999', '1e-999'],
  })) {
    it(`gives ${code} for ${texts.join('  ')}`, () => {
      for (const text of texts) {
        const fault = faultOf(text, 'en')
        expect([fault.code, !!fault.incomplete], text).to.deep.equal([
          code,
          code === 'number.incomplete',
        ])
      }
    })
  }

  it('names a currency or percent sign as the cause', () => {
    expect(faultOf('-$8', 'en').message).to.equal('This field must be written without "$"')
    expect(faultOf('8 %', 'de').params).to.deep.equal({ cause: 'symbol', symbol: '%' })
  })

  it('reads back whatever Intl writes', () => {
    const locales = fc.constantFrom(
      'en',
      'en-IN',
      'de',
      'de-AT',
      'de-CH',
      'fr',
      'sv',
      'es',
      'pt-BR',
      'ar-EG',
      'fa',
      'he',
      'bn',
      'ja',
    )
    fc.assert(
      fc.property(locales, fc.double({ noNaN: true, noDefaultInfinity: true }), (locale, value) => {
        const text = value.toLocaleString(locale, { maximumSignificantDigits: 21 })
        expect(parseNumber(text, { locale })).to.equal(value)
      }),
      { seed: 7, numRuns: 1_000 },
    )
  }).timeout(30_000)
})
