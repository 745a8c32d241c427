import { expect } from 'chai'
import { codes, passes, prefixesOf, TYPING } from '../support/run.js'
import * as rules from '../../../lib/rules/index.js'

/** A rule, its options, what it takes, and what it refuses. */
const CASES: [string, object, unknown[], unknown[]][] = [
  [
    'phone',
    {},
    [
      '+47 22 12 34 56',
      '(415) 555–0132',
      '030/1234567',
      '+49 (0)30 123456',
      '01.23.45.67.89',
      '(+34)\u00a0912345678',
    ],
    ['12345', '+0 1234567', '(415 5550132', '415+5550132', 'call me', '1'.repeat(16)],
  ],
  ['phone', { international: true }, ['+4722123456'], ['22123456']],
  [
    'mobilePhone',
    { country: ['de', 'GB'] },
    ['0171 2345678', '+49 (0)171 2345678', '0049 171 2345678', '07911 123456'],
    ['030 1234567', '+1 415 555 0132'],
  ],
  ['mobilePhone', {}, ['+1 (415) 555-0132'], ['12', 'x']],
  ['postalCode', {}, ['0150', 'SW1A 1AA', 'C1425ABC', '100-0001'], ['1', 'abcde', '12--3']],
  ['postalCode', { country: 'US' }, ['94103', '94103-1234', 94103], ['9410', 'SW1A 1AA']],
  ['postalCode', { country: 'gb' }, ['sw1a\u00a01aa'], ['SW1A']],
  [
    'country',
    {},
    [
      'Norway',
      'united states',
      'USA',
      'UK',
      "Cote d'Ivoire",
      'Saint Lucia',
      'Trinidad and Tobago',
      'The Netherlands',
      'Hong Kong',
    ],
    ['Atlantis', 'Europe', 'the', '.'],
  ],
  ['country', { locale: 'de' }, ['Österreich'], ['Austria']],
  ['countryCode', {}, ['NO', 'de'], ['UK', 'NOR', 'ß']],
  ['countryCode', { letters: 3 }, ['NOR'], ['NO']],
  ['usState', {}, ['CA', 'new york', 'D.C.', 'Wyoming'], ['PR', 'Ontario', '.']],
  ['usState', { territories: true }, ['PR', 'Guam', 'WY', 'AS'], ['XX']],
  [
    'streetLine',
    {},
    [
      '221B Baker St., Apt #4',
      'Rose Cottage',
      'Große Straße 1/2',
      '千代田1丁目1番',
      'c/ Mayor, 3º',
    ],
    ['12', 'a\nb', '<b>Main</b>', 'a@example.com'],
  ],
  [
    'money',
    {},
    ['$1,234.50', '1234.5', '5 €', '0.99', 12.5],
    ['1,23', '1.234', '-5', '$', '$5$', '1e3', 1.234],
  ],
  [
    'money',
    { locale: 'de', currency: 'EUR', negative: true },
    ['1.234,50\u00a0€', '−5', 'EUR 5', '-€5', 12.5],
    ['1,234.50', '$5', '1.23', 1.234],
  ],
  ['money', { locale: 'fr', currency: 'EUR' }, ['1 234,50 €', '1\u202f234'], ['1.234,50']],
  ['money', { locale: 'de-CH', currency: 'CHF' }, ["CHF 1'234.50", '1’234'], ['1,234']],
  ['money', { locale: 'en-IN', currency: 'INR' }, ['₹12,34,567.50'], ['1,2,3']],
  ['money', { currency: 'JPY' }, ['¥1,200'], ['12.5']],
  [
    'cardNumber',
    {},
    ['4111 1111 1111 1111', '3782-822463-10005', '5555555555554444', '2200000000000004'],
    ['4111111111111112', '0000000000000000', '5105105105102', '42'],
  ],
  ['cardNumber', { brands: ['mastercard'] }, ['2223003122003222'], ['4111111111111111']],
  [
    'iban',
    {},
    ['DE89 3704 0044 0532 0130 00', 'gb82\u00a0west12345698765432'],
    ['DE88370400440532013000', 'DE89', '--'],
  ],
  ['iban', { countries: ['DE'] }, ['de89370400440532013000'], ['GB82WEST12345698765432']],
  ['routingNumber', {}, ['021000021', '0210-0002-1'], ['021000022', '000000000', '21000021']],
  ['letters', {}, ['abcXYZ'], ['é', 'a b', 'a1']],
  ['letters', { locale: 'de-DE', allow: ' -' }, ['Gro\u0308ße - s'], ['é']],
  ['letters', { locale: 'any' }, ['Żółć', 'नमस्ते', '語'], ['a1']],
  ['alphanumeric', { allow: ']^s' }, ['a1]^', 12], ['a 1', 'é']],
  ['alphanumeric', { locale: 'any' }, ['語1'], ['a_']],
  ['digits', {}, ['007', 12], ['-1', '1.5', '１', '1 2', ' ']],
  ['ascii', {}, ['a ~'], ['é', '’']],
  ['base64', {}, ['aGk=', 'a+/b'], ['aGk', 'a-_b']],
  ['base64', { urlSafe: true }, ['aGk', 'a-_b'], ['a+/b', 'aaaaa']],
  ['username', {}, ['ana.b-c_1', '_a_'], ['.a', 'a-', 'a..b', 'a b', 'аna']],
  ['emoji', {}, ['😀', '👨‍👩‍👧', '👍🏽', '🇳🇴', '1️⃣', '❤️', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', '🏳️‍🌈'], ['1', '#', 'a😀', '🇳', '\u200d']],
  [
    'personName',
    {},
    [
      "O'Neil",
      'D’Arcy–Smith',
      'Nguyễn',
      'Jose\u0301',
      '李',
      'محمد',
      'प्रिया',
      'Smith, Jr.',
      'Gal·la',
      'ジョン・スミス',
    ],
    ['R2D2', '-', 'a\nb', '<b>', '😀'],
  ],
]

describe('the formats', () => {
  for (const [name, options, good, bad] of CASES) {
    describe(`${name} ${JSON.stringify(options)}`, () => {
      it('takes what people write', () => passes(rules[name](options), good))

      it('refuses what is none', () => {
        for (const value of [...bad, [good[0]]]) {
          expect(codes(rules[name](options), value).join(), String(value)).to.include(name)
        }
      })

      it('lets it be typed, but blocks a character that cannot belong', () => {
        // An emoji arrives whole.
        const steps = name === 'emoji' ? good : good.flatMap((value) => prefixesOf(String(value)))
        passes(rules[name](options), steps, TYPING)
        expect(codes(rules[name](options), '≈', TYPING)).to.have.length(1)
      })
    })
  }

  it('reads the country of a postal code from another field', () => {
    const rule = rules.postalCode({ country: (context) => context.get('country') })
    expect(codes(rule, '0150', { data: { country: 'DE' } })).to.eql(['postalCode'])
    for (const country of ['NO', '', 'constructor']) passes(rule, ['0150'], { data: { country } })
  })

  it('refuses an unknown country, locale or brand when the rule is built', () => {
    const senseless = {
      postalCode: { country: 'XX' },
      mobilePhone: { country: 'XX' },
      iban: { countries: ['US'] },
      letters: { locale: 'xx' },
      money: { currency: 'euro' },
      country: { locale: 'en_US' },
      cardNumber: { brands: ['gold'] },
    }
    for (const [name, options] of Object.entries(senseless)) {
      expect(() => rules[name](options)).to.throw(`${name}(): "${Object.keys(options)}" must be`)
    }
  })
})
