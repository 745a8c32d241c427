// Holds the built package to its size ceiling. With --modules, shows where the bytes are.
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { root } from './project.js'

// The ceiling keeps the package from growing. Lower it with each gain.
const ceiling = 53_400
const basics = ['provideFormular', 'withFormField', 'formAware', 'withError', 'Middleware']
const extras = [
  ...['validate', 'guard', 'constrain', 'transform', 'debounce', 'compute', 'cascade'],
  ...['Validator', 'Guard', 'Constraint', 'Transform', 'Debounce', 'Compute', 'Cascade'],
  ...['withValidation', 'FieldArray', 'useFieldArray'],
]

/** Bundles some exports of the main entry, as an application's production build would. */
async function bundle(names, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from './dist/index.js'`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    minifyWhitespace: true,
    minifySyntax: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...options,
  })
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => ({ path, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes > 0)
  return { code: outputFiles[0].contents, modules }
}

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`

function refuse(message) {
  console.error(message)
  process.exitCode = 1
}

const { code, modules } = await bundle(basics, { minifyIdentifiers: true })
const size = gzipSync(code, { level: 9 }).length

if (parseArgs({ options: { modules: { type: 'boolean' } } }).values.modules) {
  console.log('Minified bytes, before gzip:')
  for (const { path, bytes } of modules.toSorted((a, b) => b.bytes - a.bytes)) {
    console.log(String(bytes).padStart(7), path)
  }
}
console.log(`${basics.join(', ')}: ${kB(size)} min+gzip (${kB(code.length)} minified)`)
if (size > ceiling) refuse(`That is over the ceiling of ${kB(ceiling)}.`)

for (const { path } of modules) {
  if (!/^dist\/|node_modules\/(rxjs|tslib)\//.test(path)) refuse(`${path} is bundled, unasked.`)
}

// An export whose import adds no code was there already. Names stay whole, so that only code counts.
async function countCode(names) {
  return (await bundle(names)).modules.reduce((sum, { bytes }) => sum + bytes, 0)
}
const baseline = await countCode(basics)
for (const name of extras) {
  const added = await countCode([...basics, name]).then(
    (bytes) => bytes - baseline,
    (error) => refuse(error.errors?.[0]?.text ?? error),
  )
  if (added <= 0) refuse(`${name} is bundled though it is not imported.`)
}
