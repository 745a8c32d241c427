import { readdirSync, readFileSync } from 'node:fs'
import { expect } from 'chai'
import { fileOf, read, run } from '../support/run.js'
import * as rules from '../../../lib/rules/index.js'
import { builders } from '../support/catalogue.js'

const { date, file, german, length, number, url } = rules
const each = (keys, build) => keys.split(' ').map(build)

const RULES = [
  ...Object.values(builders).map((build) => build({})),
  ...each('min max is', (key) => length({ [key]: 2 })),
  ...each('min max greaterThan lessThan equalTo otherThan multipleOf decimals', (key) =>
    number({ [key]: 2 }),
  ),
  ...each('odd even', (key) => number({ [key]: true })),
  ...each('min max before after', (key) => date({ [key]: '2024-01-01' })),
  ...each('credentials ip tld port path query hash', (key) => [
    url({ [key]: 'required' }),
    url({ credentials: 'allowed', [key]: 'forbidden' }),
  ]).flat(),
  ...each('minSize maxSize minFiles maxFiles', (key) => file({ [key]: 2 })),
  ...each('allowDomains denyDomains', (key) => url({ [key]: ['host'] })),
  ...each('letters alphanumeric', (name) => rules[name]({ locale: 'any', allow: '-' })),
  file({ accept: '.pdf' }),
  rules.contains({ lowercase: true }),
  rules.pattern(/~/, { negate: true }),
  rules.oneOf([]),
  rules.phone({ international: true }),
  rules.cardNumber({ brands: ['amex'] }),
  rules.iban({ countries: ['NO'] }),
]

const VALUES = [
  '',
  '~',
  'é',
  '-',
  '1',
  '2',
  '1 ',
  '1.234',
  '1,5',
  '１',
  '1e999',
  ' ',
  '1 2',
  '8%',
  '-$8',
  '\u200e1',
  '2025-1-1',
  'http://a,b',
  {},
  [1],
  [1, 2, 3],
  '2023-01-01',
  '2025-01-01',
  '2025-02-30',
  'http://host',
  'http://a:b@host.com:1/a?b#c',
  'http://host.com',
  'http://10.0.0.1',
  '4111111111111111',
  'DE89370400440532013000',
  fileOf('a'),
  [fileOf('a', 3), fileOf('b'), fileOf('c')],
]

const issues = RULES.flatMap((rule) =>
  VALUES.flatMap((value) => read(run(rule, value, { data: { other: 7 } }))),
).filter(({ custom }) => !custom)

function codesInSource(folder: string, pattern: RegExp) {
  const root = new URL(`../../../lib/${folder}`, import.meta.url)
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) => [...readFileSync(new URL(name, root), 'utf8').matchAll(pattern)])
    .map((match) => match[1])
}

describe('german', () => {
  it('words every issue of every rule, with nothing left to fill in', () => {
    const seen = issues.map(({ code }) => code)
    expect(seen).to.include.members(codesInSource('rules/', /fault\(\s*'([\w.]+)'/g))
    for (const issue of issues) {
      expect(german(issue), issue.code).to.match(/^(Dieses Feld|Die Summe) [^{}]+$/)
      expect(german(issue), issue.code).not.to.match(/must|undefined/)
    }
  })

  it('words every cause', () => {
    const causes = codesInSource('rules/', /because\(\s*[\w()]+,\s*'(\w+)'/g)
    expect(causes).to.have.length.above(7)
    for (const cause of causes) {
      const issue = issues.find(({ params }) => params.cause === cause)
      const general = { ...issue, params: { ...issue.params, cause: undefined } }
      expect(german(issue), cause).not.to.equal(german(general))
    }
  })

  it('words the issues of the other entries', () => {
    const agreed =
      'error timeout blocked parse number.invalid number.incomplete number.precision date.incomplete date.invalid boolean.invalid option.invalid'
    const found = codesInSource('', /\bcode: '([\w.]+)'/g).filter(
      (code) => !/^(custom|schema|any|number\.separator)$/.test(code),
    )
    for (const code of [...agreed.split(' '), ...found]) {
      const [issue] = read({ code, message: 'English' })
      expect(german(issue), code).to.match(/^(?!English)[^{}]+$/)
    }
  })

  it('names the separator that was typed, and the one that is wanted', () => {
    const [issue] = read(
      { code: 'number.separator', params: { separator: '.', decimal: ',' }, message: '-' },
      'Preis',
    )
    expect(german(issue)).to.equal(
      'Preis muss ohne „.“ und mit „,“ vor den Dezimalstellen geschrieben werden',
    )
  })
})
