import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { entries, root } from '../../scripts/project.js'

const read = (path) => readFileSync(join(root, 'docs', path), 'utf8')

const sectionOf = (specifier) =>
  read('api.md')
    .split(/^## /m)
    .find((section) => section.startsWith(`${specifier}\n`))

const exportsOf = (name) =>
  [...read(`api-report/${name}.api.md`).matchAll(/^export (?:\{ \w+ as|\w+) (\w+)/gm)].map(
    ([, exported]) => exported,
  )

describe('the API reference', () => {
  for (const { name, specifier } of entries) {
    it(`lists every export of ${specifier}`, () => {
      const text = sectionOf(specifier) + (name === 'main' ? sectionOf(`${specifier}/core`) : '')
      const names = exportsOf(name)
      expect(names).not.to.eql([])
      expect(names.filter((exported) => !text.includes(`\`${exported}\``)).join(' ')).to.equal('')
    })
  }
})
