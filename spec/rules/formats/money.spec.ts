import { expect } from 'chai'
import fc from 'fast-check'
import { parseNumber } from 'react-formular/core'
import { all, money, number, sumOf } from 'react-formular/rules'
import { codes, fails, message, passes, prefixesOf, read, run, TYPING } from '../support/run.js'

/** Locales, each with a currency that it is used with. */
const MARKETS = `en-US USD, en-GB GBP, en-IN INR, en-ZA ZAR, de EUR, de-AT EUR, de-CH CHF, fr EUR,
  fr-CH CHF, fr-CA CAD, es EUR, es-MX MXN, it EUR, pt-BR BRL, pt-CV CVE, nl EUR, fy EUR, sv SEK, nb NOK,
  da DKK, fi EUR, is ISK, pl PLN, cs CZK, hu HUF, ro RON, bg BGN, ru RUB, uk UAH, el EUR, tr TRY,
  he ILS, ar-EG EGP, ar-KW KWD, ar-MA MAD, fa IRR, ur PKR, hi INR, mr INR, bn BDT, ne NPR, my MMK,
  th THB, vi VND, id IDR, ja JPY, ko KRW, zh CNY`
  .split(/,\s+/)
  .map((market) => market.split(' '))

const STYLES = [
  {},
  { currencySign: 'accounting' },
  { useGrouping: false },
  ...['code', 'narrowSymbol', 'name'].map((currencyDisplay) => ({ currencyDisplay })),
]

describe('money', () => {
  for (const [locale, local] of MARKETS) {
    it(`reads what Intl writes in ${locale} as the right amount`, () => {
      for (const currency of [local, 'USD', 'JPY']) {
        let amount
        const rule = money({ locale, currency, negative: true, equalTo: () => amount })
        for (const style of STYLES) {
          const format = new Intl.NumberFormat(locale, { style: 'currency', currency, ...style })
          const scale = 10 ** format.resolvedOptions().maximumFractionDigits
          for (const units of [
            7000 * scale,
            scale,
            ...fc.sample(fc.integer(), { seed: 1, numRuns: 12 }),
          ]) {
            const text = format.format((amount = units / scale))
            passes(rule, [text])
            amount += 1
            fails(rule, 'number.equalTo', [text])
          }
        }
        passes(money({ locale, currency }), [read(run(rule, 'x'))[0].params.example])
      }
    })
  }

  it('reads any text that parseNumber reads too as the same number', () => {
    const unit = fc.constantFrom('1', '50', '000', '.', ',', ' ', "'", '٫', '７')
    let compared = 0
    for (const [locale] of MARKETS) {
      let amount
      const rules = [money, number].map((build) => build({ locale, equalTo: () => amount }))
      for (const text of fc.sample(fc.string({ unit, maxLength: 4 }), { seed: 1, numRuns: 150 })) {
        try {
          amount = parseNumber(text, { locale })
        } catch {
          expect(codes(rules[1], text), text).not.to.be.empty
          continue
        }
        if (amount === null) continue
        expect(codes(rules[0], text), text).not.to.include('number.equalTo')
        passes(rules[1], [text])
        compared++
      }
    }
    expect(compared).to.be.above(500)
  })

  it('takes either yen sign, brackets, and a dash for no cents', () => {
    for (const locale of ['ja', 'en']) {
      passes(money({ locale, currency: 'JPY', equalTo: 1200 }), ['¥1,200', '￥１，２００'])
    }
    passes(money({ negative: true, equalTo: -1234.5 }), ['($1,234.50)', '$(1,234.50)', '$-1234.5'])
    passes(money({ locale: 'de', equalTo: 5 }), ['5,-', '5,– €'])
    passes(money({ locale: 'da', currency: 'DKK', equalTo: 50 }), ['kr.50', '50 kr.'])
    fails(money({ negative: true }), 'money', ['--5', '-5-', '-(5)', '(5', '5-5', '5\0'])
  })

  it('takes the sign of any currency where none is named, but no other word', () => {
    passes(money({ locale: 'sv' }), ['5 kr', '5 US$', '5 CHF'])
    fails(money(), 'money', ['5K', '5 kg'])
  })

  it('keeps bounds', () => {
    const rule = money({ locale: 'de', currency: 'EUR', min: 1, max: 250 })
    passes(rule, ['50,00', '250 €', 250])
    fails(rule, 'number.max', ['7.000', '250,01 €', 251])
    fails(rule, 'number.min', ['0,99'])
    passes(money({ min: -5 }), ['-5'])
    expect(() => money({ min: 2, max: 1 })).to.throw('money(): no value can meet both')
  })

  it('reads a bound from another field in its own locale', () => {
    const rule = money({ locale: 'de', min: (context) => context.get('from') })
    fails(rule, 'number.min', ['50'], { data: { from: '7.000' } })
  })

  it('lets an amount be typed, up to its bound', () => {
    for (const rule of [money({ locale: 'de', max: 2000 }), number({ locale: 'de', max: 2000 })]) {
      passes(rule, prefixesOf('1.234,50'), TYPING)
      fails(rule, 'number.max', ['2001'], TYPING)
    }
    fails(money(), 'money', ['-', '-5', '5x'], TYPING)
  })

  it('names the cause of a refusal', () => {
    expect(message(money(), '-$8', 'Fee')).to.equal('Fee must not be negative')
    expect(message(money(), '8%', 'Fee')).to.equal('Fee must be written without "%"')
    expect(message(money(), '7.000', 'Fee')).to.equal(
      'Fee must have at most 2 decimal places, as in 1,234.50',
    )
  })
})

describe('a German amount', () => {
  it('is read by number with that locale', () => {
    const rule = number({ locale: 'de', max: 250 })
    fails(rule, 'number.max', ['7.000'])
    passes(rule, ['50,00', '５０', 7.5])
    fails(rule, 'number.separator', ['7.5'])
  })

  it('is added up in the locale of the rule for the sum', () => {
    for (const build of [money, number]) {
      const rule = sumOf(['a', 'b'], all(build({ locale: 'de', max: 250 })))
      fails(rule, 'number.max', [0], { data: { a: '7.000', b: '1' } })
      passes(rule, [0], { data: { a: '50,00', b: 200 } })
    }
  })
})
