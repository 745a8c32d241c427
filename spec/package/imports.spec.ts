import { expect } from 'chai'
import { ESLint } from 'eslint'
import { root } from '../../scripts/project.js'

describe('lint', function () {
  this.timeout(120_000)
  const eslint = new ESLint({ cwd: root })

  async function brokenRules(filePath, code) {
    const [{ messages }] = await eslint.lintText(code, { filePath })
    return messages.map(({ ruleId }) => ruleId)
  }

  for (const [file, code] of [
    ['lib/core/a.ts', "import 'react'"],
    ['lib/core/data/a.ts', "export * from '../../react/a.js'"],
    ['lib/core/a.ts', "export type Node = import('react').ReactNode"],
    ['lib/react/a.ts', "import 'validator'"],
    ['lib/rules/a.ts', "import '../index.js'"],
    ['lib/server/a.ts', "await import('react-dom/server')"],
    ['lib/server/a.ts', "import 'node:fs'"],
    ['lib/inputs/a.ts', "import '../core/data/path.js'"],
    ['lib/mui/a.ts', "import '../react/a.js'"],
    ['lib/devtools/a.ts', "import '@mui/material'"],
  ]) {
    it(`refuses ${code} in ${file}`, async () => {
      expect(await brokenRules(file, code)).to.deep.equal(['project/import-directions'])
    })
  }

  it('refuses the DOM in the core', async () => {
    const rules = await brokenRules('lib/core/a.ts', 'console.log(document, globalThis.window)')
    expect(rules).to.deep.equal(['no-restricted-globals', 'no-restricted-globals'])
  })

  it('lets an adapter import the public entries and its peer', async () => {
    const code = "import '../index.js'; import '../inputs/index.js'; import '@mui/material/Switch'"
    expect(await brokenRules('lib/mui/a.ts', code)).to.deep.equal([])
  })
})
