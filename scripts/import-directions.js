import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import ts from 'typescript'

const lib = resolve(import.meta.dirname, '../lib')
const publicEntries = ['index.js', 'core/index.js', 'inputs/index.js']

/** All that the other folders may import of lib/core: its index, its handles, and pure helpers. */
const core = [
  ...['index', 'host', 'options', 'data/day', 'data/path', 'data/rows', 'data/value'],
  ...['text/characters', 'text/read-number'],
].map((name) => `core/${name}.js`)

/** The folders of lib/core. Each may import only those before it. */
const layers = [
  ...['data', 'text', 'merge', 'contract', 'stages', 'store', 'state', 'warnings', 'pipeline'],
  ...['record', 'form', 'handles', 'history', 'drafts'],
]

// For each folder of lib/, what it may import besides itself. A final slash allows a whole folder.
const allowed = {
  'index.ts': { files: [...core, 'react/'], packages: [] },
  core: { files: [], packages: ['rxjs'] },
  react: { files: core, packages: ['rxjs', 'react', 'react-dom'] },
  rules: {
    files: core,
    packages: ['validator', 'libphonenumber-js', 'ibantools', 'credit-card-type'],
  },
  server: { files: core, packages: ['rxjs'] },
  inputs: { files: publicEntries, packages: ['rxjs', 'react'] },
  mui: { files: publicEntries, packages: ['react', '@mui/material'] },
  redux: { files: publicEntries, packages: ['rxjs', 'react', '@reduxjs/toolkit'] },
  devtools: { files: publicEntries, packages: ['rxjs', 'react'] },
}

const fromLib = (path) => relative(lib, path).replaceAll(sep, '/')
const layerOf = (path) => (path.startsWith('core/') ? layers.indexOf(path.split('/')[1]) : -1)

function sourceOf(importer, specifier) {
  const base = resolve(dirname(importer), specifier).replace(/\.js$/, '')
  return [`${base}.ts`, `${base}.tsx`].find(existsSync)
}

const imports = new Map()

/** The files that a file imports, types included. */
function importsOf(file) {
  const text = readFileSync(file, 'utf8')
  if (imports.get(file)?.text !== text) {
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName)
    const files = specifiers.flatMap((name) => (name.startsWith('.') && sourceOf(file, name)) || [])
    imports.set(file, { text, files })
  }
  return imports.get(file).files
}

/** A chain of imports from one file to another, if there is one. `seen` have led nowhere. */
function chain(from, to, seen) {
  if (from === to) return [to]
  if (seen.has(from)) return
  seen.add(from)
  for (const next of importsOf(from)) {
    const rest = chain(next, to, seen)
    if (rest) return [from, ...rest]
  }
}

/** An ESLint rule that keeps the imports in lib/ pointing one way, and the engine's state private. */
export const importDirections = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { filename } = context
    const own = fromLib(filename)
    const [folder] = own.split('/')
    const { files = [], packages = [] } = allowed[folder] ?? {}
    const seen = new Set()

    function faultOf(specifier) {
      const choices = ['its own files', ...files.map((file) => `lib/${file}`), ...packages]
      const refusal = `lib/${folder} may not import "${specifier}", only ${choices.join(', ')}.`
      if (!specifier.startsWith('.')) {
        return packages.some((name) => `${specifier}/`.startsWith(`${name}/`)) ? undefined : refusal
      }
      const target = fromLib(resolve(dirname(filename), specifier))
      const matches = (file) => (file.endsWith('/') ? target.startsWith(file) : target === file)
      if (![`${folder}/`, ...files].some(matches)) return refusal
      const [from, to] = [layerOf(own), layerOf(target)]
      if (from >= 0 && to > from)
        return `lib/core/${layers[from]} may not import from ${layers[to]}, which is built on it.`
      const source = sourceOf(filename, specifier)
      const cycle = source && chain(source, filename, seen)
      if (cycle) return `This import makes a cycle: ${[own, ...cycle.map(fromLib)].join(' → ')}.`
    }

    function check({ source }) {
      const message = typeof source?.value === 'string' && faultOf(source.value)
      if (message) context.report({ node: source, message })
    }

    const refuseOutside = (place, message) => (node) => {
      if (!own.startsWith(place)) context.report({ node, message })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
      'ImportSpecifier[imported.name="writable"]': refuseOutside(
        'core/store/',
        'Only lib/core/store writes to a slot.',
      ),
      'Identifier[name="engine"]': refuseOutside(
        'core/',
        'Outside lib/core, use a handle from core/host.ts.',
      ),
    }
  },
}
