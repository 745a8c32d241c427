import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../spec/support/package.js'
import { installCopy } from './support/project.js'

const resolutions = {
  bundler: ['module', '--module esnext --moduleResolution bundler'],
  'node16, from an ES module': ['module', '--module node16 --moduleResolution node16'],
  'node16, from CommonJS': ['commonjs', '--module node16 --moduleResolution node16'],
  node10: ['commonjs', '--module commonjs --moduleResolution node10 --esModuleInterop'],
}

describe('TypeScript', function () {
  this.timeout(600_000)
  let project

  before(async () => (project = await installCopy('stacks/projects/typescript')))

  for (const version of ['5.1', '6', '7']) {
    for (const [name, [type, resolution]] of Object.entries(resolutions)) {
      // Version 6 deprecates node10, and 7 has none.
      if (name === 'node10' && version !== '5.1') continue

      it(`${version} finds the types of every entry under ${name}`, async () => {
        writeFileSync(join(project, 'package.json'), JSON.stringify({ type }))
        const tsc = `node node_modules/typescript-${version}/bin/tsc`
        // Checking the declarations themselves is slow, so only the oldest version does it.
        const skip = version === '5.1' ? '--skipDefaultLibCheck' : '--skipLibCheck'
        const options = `--strict --noEmit --jsx react-jsx --target es2022 ${skip}`
        await run(`${tsc} ${options} ${resolution} app.tsx`, project)
      })
    }
  }

  it('lets an ES module use a form that a CommonJS file has made', () => {
    const options = '--strict --noEmit --module node16 --skipLibCheck'
    return run(`node node_modules/typescript-6/bin/tsc ${options} uses-form.mts`, project)
  })
})
