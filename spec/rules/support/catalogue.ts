import * as rules from '../../../lib/rules/index.js'
import { builders } from './builders.js'

export { builders }

const { number } = rules

/** Every rule, and the options that take another way through the text. */
export const everyRule = {
  ...Object.fromEntries(Object.entries(builders).map(([name, build]) => [name, build({})])),
  'number with steps': number({ min: -5, multipleOf: 0.3, odd: true }),
  'number in German': number({ locale: 'de', max: 5 }),
  'date with a format': rules.date({ format: 'd/m/yy', min: 'today' }),
  'letters of any script': rules.letters({ locale: 'any', allow: ' -' }),
  'alphanumeric in German': rules.alphanumeric({ locale: 'de-DE' }),
  'url with domains': rules.url({ denyDomains: ['*.a*.com'], port: 'forbidden', tld: 'required' }),
  'base64 for URLs': rules.base64({ urlSafe: true }),
}
