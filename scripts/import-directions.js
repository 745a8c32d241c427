import { dirname, relative, resolve, sep } from 'node:path'

const lib = resolve(import.meta.dirname, '../lib')
const publicEntries = ['index.js', 'core/index.js', 'inputs/index.js']

// For each folder of lib/, what it may import besides itself. A final slash allows a whole folder.
const allowed = {
  'index.ts': { files: ['core/', 'react/'], packages: [] },
  core: { files: [], packages: ['rxjs'] },
  react: { files: ['core/'], packages: ['rxjs', 'react', 'react-dom'] },
  rules: {
    files: ['core/'],
    packages: ['validator', 'libphonenumber-js', 'ibantools', 'credit-card-type'],
  },
  server: { files: ['core/'], packages: ['rxjs'] },
  inputs: { files: publicEntries, packages: ['rxjs', 'react'] },
  mui: { files: publicEntries, packages: ['react', '@mui/material'] },
  redux: { files: publicEntries, packages: ['rxjs', 'react', '@reduxjs/toolkit'] },
  devtools: { files: publicEntries, packages: ['rxjs', 'react'] },
}

const fromLib = (path) => relative(lib, path).replaceAll(sep, '/')

/** An ESLint rule that keeps imports between the entries pointing one way. */
export const importDirections = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const [folder] = fromLib(context.filename).split('/')
    const { files = [], packages = [] } = allowed[folder] ?? {}

    function permits(specifier) {
      if (!specifier.startsWith('.')) {
        return packages.some((name) => `${specifier}/`.startsWith(`${name}/`))
      }
      const target = fromLib(resolve(dirname(context.filename), specifier))
      return [`${folder}/`, ...files].some((file) =>
        file.endsWith('/') ? target.startsWith(file) : target === file,
      )
    }

    function check({ source }) {
      if (typeof source?.value !== 'string' || permits(source.value)) return
      const choices = ['its own files', ...files.map((file) => `lib/${file}`), ...packages]
      context.report({
        node: source,
        message: `lib/${folder} may not import "${source.value}", only ${choices.join(', ')}.`,
      })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    }
  },
}
