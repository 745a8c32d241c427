import { cpSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { promisify } from 'node:util'
import { expect } from 'chai'
import { build } from 'esbuild'
import webpack from 'webpack'
import { root } from '../../scripts/project.js'
import { createFolder, install, pack, readFirstExample, run } from '../support/package.js'

/** Each resolves to the files that went into the bundle. */
async function byEsbuild(entry) {
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
  })
  return Object.keys(metafile.inputs)
}

async function byWebpack(entry) {
  const output = { path: createFolder('webpack') }
  const { compilation } = await promisify(webpack)({ mode: 'none', entry, output })
  expect(compilation.errors).to.be.empty
  return [...compilation.modules].map(({ resource = '' }) => resource.replaceAll(sep, '/'))
}

describe('the packed tarball', function () {
  this.timeout(600_000).slow(60_000)
  let tarball

  before(async () => {
    tarball = await pack()
  })

  it('satisfies publint', () => run(`npx publint run "${tarball}" --strict`))

  it('has types for every entry, under node10, node16 and bundler', () =>
    run(`npx attw "${tarball}" --no-definitely-typed`))

  // React 18 is the oldest peer. The project that installs from git has the newest.
  describe('installed in an empty project with React 18', () => {
    let project

    before(async () => {
      project = createFolder('empty')
      cpSync(join(import.meta.dirname, 'fixtures'), project, { recursive: true })
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }')
      await run(`${install} "${tarball}" react@18 react-dom@18 @types/react@18`, project)
    })

    for (const [way, script] of [
      ['import', 'by-import.mjs'],
      ['require', 'by-require.cjs'],
    ]) {
      it(`runs a form by ${way}`, async () => {
        const dom = import.meta.resolve('global-jsdom/register')
        expect(JSON.parse(await run(`node --import "${dom}" ${script}`, project))).to.deep.equal({
          shown: [
            { value: 'ab', error: 'Too short' },
            { value: 'ABC', error: '' },
          ],
          committed: [{ code: 'ABC' }],
        })
      })
    }

    it('gives Node one build, whether a file imports or requires it', async () => {
      expect(await run('node both-ways.mjs', project)).to.equal('true')
    })

    for (const [bundler, bundle] of Object.entries({ esbuild: byEsbuild, webpack: byWebpack })) {
      it(`gives ${bundler} one build, whether a file imports or requires it`, async () => {
        const files = await bundle(join(project, 'both-ways.mjs'))
        const ours = files.filter((file) => file.includes('node_modules/react-formular/'))
        expect(ours.filter((file) => file.endsWith('/react/position.js'))).to.have.length(1)
        expect(ours.filter((file) => file.includes('/cjs/'))).to.be.empty
      })
    }

    for (const entry of ['core', 'rules', 'server']) {
      it(`loads no React for react-formular/${entry}`, async () => {
        expect(await run(`node loads-react.mjs react-formular/${entry}`, project)).to.equal('false')
      })
    }

    for (const entry of ['', '/inputs', '/devtools']) {
      it(`loads React, and needs no optional peer, for react-formular${entry}`, async () => {
        expect(await run(`node loads-react.mjs react-formular${entry}`, project)).to.equal('true')
      })
    }

    it('type-checks the README’s first example and its own declarations', async () => {
      const imports = ['core', 'rules', 'inputs', 'server', 'devtools'].map(
        (entry) => `export * as ${entry} from 'react-formular/${entry}'`,
      )
      writeFileSync(join(project, 'entries.ts'), imports.join('\n'))
      writeFileSync(join(project, 'example.tsx'), readFirstExample())
      const tsc = join(root, 'node_modules/typescript/bin/tsc')
      const options = '--strict --noEmit --module nodenext --jsx react-jsx --skipDefaultLibCheck'
      await run(`node "${tsc}" ${options} entries.ts example.tsx`, project)
    })
  })
})
