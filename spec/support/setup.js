import { createRequire, register as registerHooks } from 'node:module'
import { relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { register } from 'tsx/esm/api'
import { muiProject } from './other-mui.js'
import { placementOf } from './placement.js'
import { redirectToReact18 } from './react18.js'

const root = resolve(import.meta.dirname, '../..')
const placements = process.argv
  .slice(2)
  .map((argument) => relative(root, argument))
  .filter((path) => /^(spec|stacks)([\\/]|$)/.test(path))
  .map(placementOf)

process.env.REACT ??= placements.includes('enzyme') ? '18' : '19'
if (!['18', '19'].includes(process.env.REACT)) {
  throw new Error(`Expected REACT to be 18 or 19, but got "${process.env.REACT}".`)
}

register({ tsconfig: resolve(root, 'tsconfig.spec.json') })
if (process.env.REACT === '18') redirectToReact18()
if (muiProject) registerHooks('./other-mui.js', import.meta.url)

// Mocha tries require() first, which passes by the hooks above and then hides the real error.
createRequire(import.meta.url)('mocha/lib/nodejs/esm-utils.cjs').requireOrImport = (file) =>
  import(pathToFileURL(file))

const needsDom =
  placements.length === 0 || placements.includes('dom') || placements.includes('enzyme')
if (needsDom) await import('./dom.js')
const { createRootHooks } = await import('./hooks.js')

export const mochaHooks = createRootHooks()
