import { expect } from 'chai'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const script = fileURLToPath(new URL('support/bare-platform.ts', import.meta.url))

describe('the rules on a platform as bare as React Native', function () {
  this.timeout(60_000)
  let said
  before(() => {
    const options = { encoding: 'utf8', stdio: 'pipe' } as const
    said = JSON.parse(execFileSync(process.execPath, ['--import', 'tsx', script], options))
  })

  it('work, with plain lists, plurals and counts of characters', () => {
    expect(said).to.deep.include({
      list: 'This field must be a, b or c',
      germanList: 'Dieses Feld muss a oder b sein',
      plurals: [
        'Dieses Feld muss mindestens 1 Eintrag haben',
        'Dieses Feld muss mindestens 2 Einträge haben',
      ],
      length: 'passes',
      money: 'This field must be at most 250',
      async: 'Taken',
      number: 1234.5,
    })
  })

  it('name the polyfill for the one that cannot', () => {
    expect(said.broken).to.have.keys('country')
    expect(said.broken.country).to.include('@formatjs/intl-displaynames')
  })
})
