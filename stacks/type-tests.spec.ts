import { cpSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { root } from '../scripts/project.js'
import { install, run } from '../spec/support/package.js'
import { installCopy } from './support/project.js'

const tests = join(root, 'spec/types')
const zod = createRequire(import.meta.url)('zod/package.json').version

describe('the type tests, against the packed declarations', function () {
  this.timeout(600_000)
  let project

  before(async () => {
    project = await installCopy('stacks/projects/typescript')
    await run(`${install} zod@${zod}`, project)
    cpSync(tests, join(project, 'types'), { recursive: true })
  })

  for (const version of ['5.1', '7']) {
    it(`pass on TypeScript ${version}`, () => {
      const files = readdirSync(tests).map((file) => `types/${file}`)
      const options = [
        '--strict --noUncheckedIndexedAccess --noEmit --skipLibCheck --jsx react-jsx',
        '--target es2022 --module esnext --moduleResolution bundler',
      ]
      const tsc = `node node_modules/typescript-${version}/bin/tsc`
      return run([tsc, ...options, ...files].join(' '), project)
    })
  }
})
