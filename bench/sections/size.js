import { gzipSync } from 'node:zlib'
import { bundle } from '../runner/bundle.js'
import { print, printTable, target } from '../runner/report.js'

export const title = 'Size'

const BASICS = {
  name: 'react-formular, the four HOCs and `Middleware`',
  imports: { 'react-formular': 'provideFormular, withFormField, formAware, withError, Middleware' },
}

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`

async function measure({ name, imports }) {
  const lines = Object.entries(imports).map(([from, names]) => `export { ${names} } from '${from}'`)
  const code = await bundle(lines.join('\n'), { external: ['react', 'react-dom'] })
  return {
    name,
    names: Object.values(imports).join(', '),
    minified: Buffer.byteLength(code),
    gzipped: gzipSync(code, { level: 9 }).length,
  }
}

export async function run({ libs }) {
  const sizes = await Promise.all([BASICS, ...libs.filter(({ imports }) => imports)].map(measure))
  print('With every dependency but React.')
  printTable(
    ['library', 'min+gzip', 'minified', 'imports'],
    sizes.map(({ name, gzipped, minified, names }) => [name, kB(gzipped), kB(minified), names]),
  )
  const judge = (bytes) => [bytes <= 36_000, kB(bytes)]
  return [
    target('Size of the four HOCs and `Middleware`: at most 36 kB', [sizes[0].gzipped], judge),
  ]
}
