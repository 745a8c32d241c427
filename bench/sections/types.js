import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cache, root } from '../runner/folders.js'
import { atMost, figure, print, printTable, ratio, whole } from '../runner/report.js'
import { alternate, median } from '../runner/rounds.js'
import { typedForms } from '../runner/typed-forms.js'

export const title = 'Types'

const folder = join(cache, 'types')
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'ES2022',
  module: 'preserve',
  jsx: 'react-jsx',
  types: [],
  paths: {
    'react-formular': ['./lib/index.d.ts'],
    'react-formular/rules': ['./lib/rules/index.d.ts'],
  },
}

function tsc(...args) {
  const program = join(root, 'node_modules/typescript/bin/tsc')
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], {
    cwd: root,
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(`tsc ${args.join(' ')}\n${stdout.slice(0, 2000)}${stderr}`)
  return stdout
}

function writeProject(name, source) {
  const config = join(folder, `${name}.json`)
  writeFileSync(join(folder, `${name}.tsx`), source)
  writeFileSync(config, JSON.stringify({ compilerOptions, files: [`${name}.tsx`] }))
  return { config, times: [], instantiations: 0 }
}

function check(project) {
  const report = tsc('-p', project.config, '--extendedDiagnostics')
  project.times.push(1000 * /^Check time:\s*([\d.]+)s/m.exec(report)[1])
  project.instantiations = Number(/^Instantiations:\s*(\d+)/m.exec(report)[1])
}

export async function run({ sizes = [100], rounds }) {
  const count = sizes.at(-1)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  // Users check against declarations, as they do for the peer, and not against the source.
  const declarations = ['--emitDeclarationOnly', '--noCheck', '--outDir', join(folder, 'lib')]
  tsc('-p', 'tsconfig.build.json', ...declarations)

  const styles = Object.entries(typedForms).map(([style, { ours, hookForm }], i) => ({
    style,
    pair: [writeProject(`ours-${i}`, ours(count)), writeProject(`rhf-${i}`, hookForm(count))],
  }))
  await alternate(
    styles.flatMap(({ pair }) => pair),
    Math.ceil(rounds / 2),
    check,
  )

  const timesOf = (pair) => pair.map(({ times }) => median(times))
  print(
    `Median ms of tsc's check time for ${count} fields on a type of 500 leaves (instantiations).`,
  )
  printTable(
    ['fields as', '`formular<Data>()`', 'React Hook Form', 'ratio'],
    styles.map(({ style, pair }) => [
      style,
      ...pair.map((it) => `${figure(median(it.times))} (${whole(it.instantiations)})`),
      ratio(...timesOf(pair)),
    ]),
  )
  return styles.map(({ style, pair }) =>
    atMost(`Types, ${count} ${style}: no slower than React Hook Form`, 1, ...timesOf(pair)),
  )
}
