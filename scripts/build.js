// Compiles lib/ into dist/, file by file, and makes a CommonJS copy of that in dist/cjs/.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import ts from 'typescript'
import { root } from './project.js'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const dist = join(root, 'dist')

function toCommonJs(code) {
  const compilerOptions = { module: 'CommonJS', target: 'ES2022' }
  return ts.transpileModule(code, { compilerOptions }).outputText
}

/** Two declarations of a symbol are two types, so the ES one takes its symbols from the copy. */
function shareSymbols(file, declarations) {
  const copy = relative(dirname(file), join('cjs', file))
    .replaceAll(sep, '/')
    .replace('.d.ts', '.js')
  const symbol = /^export declare const (\w+): unique symbol;/gm
  return declarations.replace(symbol, `import { $1 } from './${copy}';\nexport { $1 };`)
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

rmSync(dist, { recursive: true, force: true })
const { status } = spawnSync(process.execPath, [tsc, '--project', 'tsconfig.build.json'], {
  cwd: root,
  stdio: 'inherit',
})
if (status !== 0) process.exit(status ?? 1)

// Only Jest runs this copy, and only CommonJS files read its types. The `module` and `module-sync`
// conditions keep bundlers and Node on the ES build, so that an app never has two React contexts.
for (const file of readdirSync(dist, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue
  const text = readFileSync(join(dist, file), 'utf8')
  write(join(dist, 'cjs', file), file.endsWith('.js') ? toCommonJs(text) : text)
  if (file.endsWith('.d.ts')) write(join(dist, file), shareSymbols(file, text))
}
write(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n')
