import { expect } from 'chai'
import { composeIBAN } from 'ibantools'
import { getCountries, getExampleNumber, parsePhoneNumberFromString } from 'libphonenumber-js/max'
import examples from 'libphonenumber-js/mobile/examples'
import * as rules from 'react-formular/rules'
import { fails, message, passes, read, run, TYPING } from '../support/run.js'

const { cardNumber, date, digits, email, iban, mobilePhone, money, number, phone } = rules
const { postalCode, routingNumber, url } = rules

describe('mobilePhone', () => {
  it('takes every example mobile of its library, written for abroad and for home', () => {
    expect(getCountries()).to.have.length.above(240)
    for (const country of getCountries()) {
      const example = getExampleNumber(country, examples)
      const spellings = [example.number, example.formatInternational(), example.formatNational()]
      passes(mobilePhone(), spellings)
      passes(mobilePhone({ country }), spellings)
    }
  })

  it('takes Croatian and Slovak mobiles, and a country code without its +', () => {
    passes(mobilePhone(), ['+385 91 555 0123', '0905 555 012'])
    passes(mobilePhone({ country: 'SK' }), ['0905 555 012', '421905555012'])
  })

  it('refuses landlines, and the mobiles of other countries', () => {
    const landlines = [
      '+41 44 668 18 00',
      '+44 20 7946 0018',
      '+61 2 9374 4000',
      '+7 495 123 45 67',
    ]
    for (const text of landlines)
      expect(parsePhoneNumberFromString(text).getType()).to.equal('FIXED_LINE')
    fails(mobilePhone(), 'mobilePhone', landlines)
    fails(mobilePhone({ country: 'CH' }), 'mobilePhone', ['044 668 18 00', '+385 91 555 0123'])
    fails(mobilePhone({ country: 'RU' }), 'mobilePhone', ['+7 771 000 9998'])
  })
})

describe('a spelling that people really use', () => {
  it("is taken for Andorra's six digits", () => passes(phone(), ['345 501']))

  for (const [country, good, bad] of [
    ['IE', ['T12YN60', 't12 yn60', 'T12-YN60'], ['T12YN6']],
    ['JP', ['1500002', '〒150-0002', '１５０ー０００２'], ['150002', '15-00002']],
    ['IN', ['560 001', '५६०००१'], ['56 0001']],
    ['LU', ['L-2449', 'l2449', 'LU-2449'], ['D-2449']],
    ['LT', ['LT-01100', 'LT01100', '01100'], ['LV-01100']],
    ['AD', ['AD500', 'AD 500', '500'], ['AD50']],
    ['PL', ['00950', '00 950'], ['009-50']],
    ['US', ['941031234', '94103 1234'], ['00-950', '114 55']],
  ]) {
    it(`is taken for a postal code of ${country}`, () => {
      passes(postalCode({ country }), good)
      fails(postalCode({ country }), 'postalCode', bad)
    })
  }

  it('is taken for an IBAN of a country that joined lately, or with its label', () => {
    const omani = composeIBAN({ countryCode: 'OM', bban: '0180000001299123456' })
    passes(iban({ countries: ['OM'] }), [omani, `IBAN ${omani.toLowerCase()}`])
    passes(iban(), [composeIBAN({ countryCode: 'MN', bban: '1234123456789123' })])
  })

  it('is taken for each length of a brand of card', () => {
    passes(cardNumber({ brands: ['dinersclub'] }), ['3056 9300 0902 0004', '36227206271667'])
    passes(cardNumber({ brands: ['visa'] }), ['4222222222222', '4111111111111111'])
    passes(cardNumber({ brands: ['mir'] }), ['2200000000000004'])
    fails(cardNumber({ brands: ['mastercard'] }), 'cardNumber.brand', ['2200000000000004'])
  })

  it("is taken in any script's digits", () => {
    for (const zero of ['０', '٠', '۰', '०']) {
      const spell = (text) =>
        text.replace(/\d/g, (d) => String.fromCharCode(zero.charCodeAt(0) + +d))
      for (const [rule, text] of [
        [phone(), '+47 22 12 34 56'],
        [mobilePhone({ country: 'DE' }), '0171 2345678'],
        [postalCode({ country: 'US' }), '94103'],
        [iban({ countries: ['DE'] }), 'DE89 3704 0044 0532 0130 00'],
        [cardNumber({ brands: ['visa'] }), '4111 1111 1111 1111'],
        [routingNumber(), '021000021'],
        [money(), '$1,234.50'],
      ]) {
        passes(rule, [spell(text)])
        passes(rule, [spell(text)], TYPING)
      }
    }
  })

  it('is taken with the direction marks that come with a copied number', () => {
    for (const rule of [phone(), mobilePhone()]) passes(rule, ['\u202a+49 171 2345678\u202c'])
    passes(money(), ['\u200e12\u200f'])
  })
})

describe('a refusal', () => {
  const INVISIBLE = 'must not contain invisible characters. Type it in again'
  const HOST = 'must have a valid domain or IP address'

  for (const [rule, text, code, words] of [
    [number(), '\u202a12\u202c', 'number.invalid', INVISIBLE],
    [digits(), '\u200e12', 'digits', INVISIBLE],
    [iban(), '\u200eDE89370400440532013000', 'iban', INVISIBLE],
    [url(), 'https://example.com/\u200e', 'url', INVISIBLE],
    [date(), '2024-01-01\u200b', 'date.format', INVISIBLE],
    [digits(), '１２', 'digits', 'must be written with "1" in place of "１"'],
    [email(), 'ana＠example.com', 'email', 'must be written with "@" in place of "＠"'],
    [date(), '٢٠٢٤-01-01', 'date.format', 'must be written with "2" in place of "٢"'],
    [number(), ' ', 'number.invalid', 'must not be only spaces'],
    [email(), ' ', 'email', 'must not be only spaces'],
    [money(), ' ', 'money', 'must not be only spaces'],
    [date(), ' ', 'date.format', 'must not be only spaces'],
    [url(), 'https://example.com/a b', 'url', 'must not contain spaces'],
    [url(), 'http://192.168.1', 'url', HOST],
    [url(), 'http://0x7f.0.0.1', 'url', HOST],
    [url(), 'https://www,shop.example', 'url', HOST],
    [url(), 'https://-shop.example', 'url', HOST],
    [number(), '-$8', 'number.invalid', 'must be written without "$"'],
    [number(), '8%', 'number.invalid', 'must be written without "%"'],
    [
      date({ format: 'dd.mm.yyyy' }),
      '3.7.2025',
      'date.incomplete',
      'must be written with leading zeros, as in 03.07.2025',
    ],
  ]) {
    it(`of ${JSON.stringify(text)} keeps the code ${code}, and says that it ${words}`, () => {
      fails(rule, code, [text])
      expect(message(rule, text, 'It')).to.equal(`It ${words}`)
    })
  }

  it('names the cause beneath a Constraint too', () => {
    expect(message(url(), 'https://a b', 'It', TYPING)).to.equal('It must not contain spaces')
  })

  it('spares hosts that are real', () => {
    passes(url(), ['http://192.168.0.1:80', 'https://my_app.example.', 'https://a-b.example'])
  })

  it('is worded by its cause where a catalogue has that, and else by its code', () => {
    const [issue] = read(run(email(), ' '))
    const catalogue = { email: 'Ugyldig' }
    expect(rules.createMessages({ catalogue })(issue)).to.equal('Ugyldig')
    const fuller = { ...catalogue, 'cause.blank': 'Bare mellomrom' }
    expect(rules.createMessages({ catalogue: fuller })(issue)).to.equal('Bare mellomrom')
  })
})
