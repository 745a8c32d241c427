// Runs every spec where it belongs.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium, howToGetChromium } from '../spec/support/chromium.js'
import { placementOf } from '../spec/support/placement.js'
import { runPasses, summarize } from './passes.js'
import { root } from './project.js'

const hasChromium = Boolean(findChromium())
const specs = readdirSync(join(root, 'spec'), { recursive: true })
  .filter((path) => /\.spec\.tsx?$/.test(path))
  .map((path) => join('spec', path))
  .sort()

const pass = (name, react, ...placements) => ({
  name,
  env: { REACT: react },
  files: specs.filter((path) => placements.includes(placementOf(path))),
})

console.log(`Running ${specs.length} spec files…`)
const total = await runPasses([
  pass('Package', '19', 'package'),
  { ...pass('Chromium', '19', 'browser'), forbidSkips: Boolean(process.env.REQUIRE_CHROMIUM) },
  pass('React 19', '19', 'dom'),
  pass('React 18', '18', 'dom', 'enzyme'),
  pass('Node', '19', 'node'),
])

if (!hasChromium) console.log(`\nFound no Chromium for the specs that need it. ${howToGetChromium}`)
console.log(`\n${summarize(total)}`)
process.exitCode = total.failed > 0 ? 1 : 0
