import creditCardType from 'credit-card-type'
import isCreditCard from 'validator/lib/isCreditCard.js'
import isLuhnNumber from 'validator/lib/isLuhnNumber.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { alternatives, fault } from '../define/english.js'
import { among, listOf } from '../define/options.js'
import { plainCode, ungroup } from '../reading/text.js'
import { defaultOf } from './commonjs.js'

const BRANDS = {
  amex: 'American Express',
  dinersclub: 'Diners Club',
  discover: 'Discover',
  elo: 'Elo',
  hipercard: 'Hipercard',
  jcb: 'JCB',
  maestro: 'Maestro',
  mastercard: 'Mastercard',
  mir: 'Mir',
  troy: 'Troy',
  unionpay: 'UnionPay',
  verve: 'Verve',
  visa: 'Visa',
}

type Brand = keyof typeof BRANDS

/** The options of `cardNumber`. */
export interface CardNumberOptions<Data = Untyped> extends RuleOptions<Data> {
  /**
   * The brands that pass, such as `['visa', 'mastercard']`. By default any, even an unknown one.
   */
  brands?: readonly Brand[]
}

/** The ranges and lengths that are issued today. */
const isCurrent = (number: string, brand: Brand) =>
  defaultOf(creditCardType)(number).some(
    ({ niceType, lengths }) => niceType === BRANDS[brand] && lengths.includes(number.length),
  )

/** Cards that bear a second brand beside their own, and older ones such as a Visa of 13 digits. */
const isAlso = (number: string, brand: Brand) =>
  /^(discover|jcb|unionpay|visa)$/.test(brand) &&
  defaultOf(isCreditCard)(number, { provider: brand as 'visa' })

const isBrand = (number: string, brand: Brand) => isCurrent(number, brand) || isAlso(number, brand)

function isCard(number: string) {
  if (!/^[1-9]\d{11,18}$/.test(number) || !defaultOf(isLuhnNumber)(number)) return false
  // The big brands' lengths are known. Any other card has its check digit only.
  const brands = Object.keys(BRANDS) as Brand[]
  return !/^(4|3[47]|5[1-5])/.test(number) || brands.some((brand) => isBrand(number, brand))
}

/**
 * A payment card's number with a right check digit, grouped or not.
 *
 * @example
 * cardNumber({ brands: ['visa', 'mastercard'] })
 */
export function cardNumber<Data = Untyped>(
  options: CardNumberOptions<Data> = {},
): Rule<Untyped, Data> {
  checkRuleOptions('cardNumber', options, { brands: listOf(among(Object.keys(BRANDS))) })
  return defineFormat(options, {
    longest: 40,
    plain: plainCode,
    test: (text) => isCard(ungroup(text)),
    stray: /[^\d\s\p{Pd}]|(\d\D*){20}/u,
    issue: () => fault('cardNumber', 'must be a valid card number'),
    refine(text) {
      if (!options.brands || options.brands.some((brand) => isBrand(ungroup(text), brand))) return
      const brands = options.brands.map((brand) => BRANDS[brand])
      return fault('cardNumber.brand', `must be a card from ${alternatives(brands)}`, { brands })
    },
  })
}
