import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

export const root = resolve(import.meta.dirname, '..')
export const manifest = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'))

/** The entry points of the package, as its exports map lists them. */
export const entries = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.import)
  .map(([subpath, { import: target }]) => ({
    name: subpath === '.' ? 'main' : subpath.slice(2),
    specifier: manifest.name + subpath.slice(1),
    source: resolve(root, target.default.replace('dist', 'lib').replace(/\.js$/, '.ts')),
    built: resolve(root, target.default),
    types: resolve(root, target.types),
  }))
