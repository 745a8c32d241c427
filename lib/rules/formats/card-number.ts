import isCreditCard from 'validator/lib/isCreditCard.js'
import isLuhnNumber from 'validator/lib/isLuhnNumber.js'
import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions } from '../define/rule.js'
import { alternatives, fault } from '../define/english.js'
import { among, listOf } from '../define/options.js'
import { ungroup } from '../reading/text.js'
import { defaultOf } from './commonjs.js'

const BRANDS = {
  amex: 'American Express',
  dinersclub: 'Diners Club',
  discover: 'Discover',
  jcb: 'JCB',
  mastercard: 'Mastercard',
  unionpay: 'UnionPay',
  visa: 'Visa',
}

type Brand = keyof typeof BRANDS

export interface CardNumberOptions extends RuleOptions {
  /** By default any brand, even one that is not listed here. */
  brands?: readonly Brand[]
}

const isBrand = (number: string, provider: Brand) =>
  // The package's Mastercard pattern is anchored at one end only.
  (provider !== 'mastercard' || /^[25]\d{15}$/.test(number)) &&
  defaultOf(isCreditCard)(number, { provider })

function isCard(number: string) {
  if (!/^[1-9]\d{11,18}$/.test(number)) return false
  // The big brands' lengths are known. A brand that the package lacks has its check digit only.
  return /^(4|3[47]|5[1-5])/.test(number)
    ? (['visa', 'amex', 'mastercard'] as const).some((brand) => isBrand(number, brand))
    : defaultOf(isLuhnNumber)(number)
}

/**
 * A payment card's number with a right check digit, grouped or not.
 *
 * @example
 * cardNumber({ brands: ['visa', 'mastercard'] })
 */
export function cardNumber(options: CardNumberOptions = {}): Rule {
  checkRuleOptions('cardNumber', options, { brands: listOf(among(Object.keys(BRANDS))) })
  return defineFormat(options, {
    longest: 40,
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
