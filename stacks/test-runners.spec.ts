import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import { run } from '../spec/support/package.js'
import { installCopy } from './support/project.js'

const JEST = 'jest --env=jsdom --runInBand --no-cache'

// The least that each runner needs for any React test. None of it mentions this package.
const setUps = {
  'babel-jest': [
    JEST,
    {
      'babel.config.json': JSON.stringify({
        presets: [
          ['@babel/preset-env', { targets: { node: 'current' } }],
          ['@babel/preset-react', { runtime: 'automatic' }],
          '@babel/preset-typescript',
        ],
      }),
    },
  ],
  'ts-jest': [
    `${JEST} --preset=ts-jest`,
    {
      'tsconfig.json':
        '{ "compilerOptions": { "jsx": "react-jsx", "target": "ES2022", "strict": true, "esModuleInterop": true } }',
    },
  ],
  'next/jest': [
    JEST,
    {
      'jest.config.js': `module.exports = require('next/jest')({ dir: './' })({})`,
      'app/page.js': 'export default () => null',
    },
  ],
  Vitest: ['vitest run --environment=jsdom --globals', {}],
}

describe("an app's own tests", function () {
  this.timeout(600_000)
  let project

  before(async () => (project = await installCopy('stacks/projects/test-runners')))

  for (const [name, [command, files]] of Object.entries(setUps)) {
    it(`load every entry under ${name}`, async () => {
      for (const [file, text] of Object.entries(files)) {
        mkdirSync(dirname(join(project, file)), { recursive: true })
        writeFileSync(join(project, file), text)
      }
      const report = join(project, 'report.json')
      try {
        const json = name === 'Vitest' ? '--reporter=default --reporter=json' : '--json'
        await run(`npx ${command} ${json} --outputFile=report.json`, project, {
          NEXT_TELEMETRY_DISABLED: '1',
        })
        expect(JSON.parse(readFileSync(report, 'utf8')).numPassedTests).to.equal(2)
      } finally {
        for (const file of [...Object.keys(files), 'report.json'])
          rmSync(join(project, file), { force: true })
      }
    })
  }
})
