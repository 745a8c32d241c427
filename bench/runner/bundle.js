import { build } from 'esbuild'
import { entries } from '../../scripts/project.js'
import { bench, root } from './folders.js'

/** Bundles a module, given as text, as a production build would. react-formular comes from lib/. */
export async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: bench },
    absWorkingDir: root,
    alias: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, source])),
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    minify: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...options,
  })
  const stray = Object.keys(metafile.inputs).find((path) =>
    /.\/node_modules\/(react|react-dom|scheduler)\//.test(path),
  )
  if (stray) throw new Error(`${stray} is a second React. Delete bench/node_modules and run again.`)
  return outputFiles[0].text
}
