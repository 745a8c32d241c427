import { readFileSync } from 'node:fs'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { findExamples } from '../../scripts/markdown.js'
import '../support/enzyme.js'

const examples = findExamples(
  readFileSync(new URL('../../docs/testing.md', import.meta.url), 'utf8'),
)

/** Runs an example, and returns the specs that it declares. */
async function specsOf(source) {
  const { code } = transformSync(source, { loader: 'tsx', format: 'cjs', jsx: 'automatic' })
  const modules = {}
  for (const [, name] of code.matchAll(/require\("(.+?)"\)/g)) {
    modules[name] = { ...(await import(name)), __esModule: true }
  }
  const specs = []
  new Function('require', 'it', code)(
    (name) => modules[name],
    (_title, spec) => specs.push(spec),
  )
  return specs
}

describe('the manual’s page on testing', () => {
  for (const [i, tool] of ['Testing Library', 'Enzyme', 'no DOM'].entries()) {
    it(`has an example with ${tool} that passes`, async () => {
      const specs = await specsOf(examples[i].code)
      expect(specs).to.have.length(1)
      await specs[0]()
    })
  }
})
