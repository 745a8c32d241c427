import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect } from 'chai'
import { builders } from './support/catalogue.js'

const resolveDir = fileURLToPath(new URL('../../lib/rules', import.meta.url))

async function bundle(names: string) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from './index.ts'`, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    globalName: 'rules',
  })
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([file]) => file)
  const checks = files.flatMap((file) => /validator\/lib\/(is\w+)/.exec(file)?.[1] ?? []).sort()
  return { text: outputFiles[0].text, files, checks }
}

const FROM_VALIDATOR = {
  alphanumeric: ['isAlphanumeric'],
  ascii: ['isAscii'],
  base64: ['isBase64'],
  cardNumber: ['isCreditCard', 'isLuhnNumber'],
  country: ['isISO31661Alpha2'],
  countryCode: ['isISO31661Alpha2', 'isISO31661Alpha3'],
  digits: ['isNumeric'],
  iban: [],
  letters: ['isAlpha'],
  mobilePhone: [],
  postalCode: ['isPostalCode'],
  routingNumber: ['isAbaRouting'],
}

const OTHER_PACKAGES = {
  cardNumber: ['credit-card-type'],
  iban: ['ibantools'],
  mobilePhone: ['libphonenumber-js'],
}

describe('a bundle of rules', () => {
  it('holds no other package unless it uses a rule that needs one', async () => {
    const own = Object.keys(builders).filter((name) => !(name in FROM_VALIDATOR))
    const { files } = await bundle(
      `${own}, german, createMessages, rulesFromConstraints, parseDate, cleanText`,
    )
    expect(files).to.have.length.above(20)
    expect(files.filter((file) => file.includes('node_modules'))).to.eql([])
  })

  for (const [name, expected] of Object.entries(FROM_VALIDATOR)) {
    it(`holds of other packages only what ${name} needs, and works`, async () => {
      const { text, files, checks } = await bundle(name)
      const packages = files.flatMap(
        (file) => /.*node_modules\/(?!validator)([^/]+)/.exec(file)?.[1] ?? [],
      )
      expect([...new Set(packages)]).to.eql(OTHER_PACKAGES[name] ?? [])
      expect(checks).to.eql(expected)
      const code = runInNewContext(`${text}; rules.${name}()('12345é', {}).code`)
      expect(code).to.include(name)
    })
  }

  it('holds the words of no rule but the one it uses', async () => {
    const { text, files } = await bundle('required')
    expect(text).to.include('is required')
    expect(text).not.to.match(/must be accepted|left empty|erforderlich|time zone/)
    expect(files.filter((file) => /checks|formats|combinators/.test(file))).to.have.length(1)
    expect(text).to.have.length.below(3000)
  })
})
