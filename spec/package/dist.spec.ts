import { readFileSync } from 'node:fs'
import { expect } from 'chai'
import { entries } from '../../scripts/project.js'
import { pack, run } from '../support/package.js'

const readEntry = (name) => readFileSync(entries.find((it) => it.name === name).built, 'utf8')

describe('the built package', function () {
  this.timeout(600_000).slow(60_000)
  before(pack)

  for (const name of ['main', 'inputs', 'mui', 'devtools']) {
    it(`marks the ${name} entry as a client boundary`, () => {
      expect(readEntry(name)).to.match(/^(\s|\/\/.*|\/\*[^]*?\*\/)*['"]use client['"]/)
      // A framework lists a boundary's exports without following its imports.
      expect(readEntry(name)).not.to.match(/^export \* from/m)
    })
  }

  for (const name of ['core', 'rules', 'server']) {
    it(`lets a server component call the ${name} entry`, () => {
      expect(readEntry(name)).not.to.match(/^['"]use client['"]/m)
    })
  }

  it('has the public API that docs/api-report records', () => run('node scripts/api.js --check'))

  it('stays under its size ceiling, and bundles only what is imported', () =>
    run('node scripts/size.js'))
})
