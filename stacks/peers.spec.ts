import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { build } from 'esbuild'
import { entries, root } from '../scripts/project.js'
import { createFolder, run } from '../spec/support/package.js'
import { installBeside, REACT, runModule } from './support/project.js'

const EMOTION = '@emotion/react@11.14.0 @emotion/styled@11.14.1'

const renderField = (entry, name) => `
  import { createElement as h } from 'react'
  import { renderToString } from 'react-dom/server'
  import { Form } from 'react-formular'
  import { ${name} } from 'react-formular/${entry}'

  console.log(renderToString(h(Form, { initialData: { city: 'Oslo' } }, h(${name}, { field: 'city' }))))`

const useStore = `
  import { configureStore } from '@reduxjs/toolkit'
  import { createForm } from 'react-formular'
  import { connectForm, createFormSlice } from 'react-formular/redux'

  const slice = createFormSlice({ name: 'trip', initialData: { city: '' } })
  const store = configureStore({ reducer: { trip: slice.reducer } })
  const form = createForm()
  connectForm(form, slice, store)
  await form.update('city', 'Oslo')
  console.log(store.getState().trip.data.city)`

describe('the optional peers', function () {
  this.timeout(600_000)

  describe('in an app with Material UI 5 and Redux Toolkit 1', () => {
    let project

    before(async () => {
      const peers = `${EMOTION} @mui/material@5.14.20 @reduxjs/toolkit@1.9.7`
      project = await installBeside('older', `react@18.3.1 react-dom@18.3.1 ${peers}`)
    })

    it('leave the other entries working', async () => {
      expect(await runModule(renderField('inputs', 'TextInput'), project)).to.contain('"Oslo"')
    })

    it('let a bundled app use react-formular/redux', async () => {
      const stdin = { contents: useStore, resolveDir: project }
      const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false })
      expect(await runModule(outputFiles[0].text, project)).to.equal('Oslo')
    })

    for (const [entry, needed] of [
      ['mui', '@mui/material 6'],
      ['redux', '@reduxjs/toolkit 2'],
    ]) {
      it(`make react-formular/${entry} tell Node that it needs ${needed}`, async () => {
        const loading = runModule(`import 'react-formular/${entry}'`, project)
        expect(await loading.catch(String)).to.contain(
          `Error: react-formular/${entry} needs ${needed}`,
        )
      })
    }
  })

  // The first release of 6 breaks with later releases of its own parts.
  const parts = ['system', 'utils', 'styled-engine', 'private-theming']
  for (const [version, more = ''] of [
    ['6.0.0', parts.map((part) => `@mui/${part}@6.0.0`).join(' ')],
    ['6.5.0'],
    ['7.3.11'],
    ['9.0.0'],
  ]) {
    describe(`in an app with Material UI ${version}`, () => {
      let project

      before(async () => {
        const packages = `${REACT} ${EMOTION} @mui/material@${version} ${more}`
        project = await installBeside(`mui-${version}`, packages)
      })

      it('let Node import and render a field', async () => {
        expect(await runModule(renderField('mui', 'TextField'), project)).to.contain('"Oslo"')
      })

      it('pass the specs of the fields, in jsdom and in Chromium', async () => {
        // The specs render with this checkout's React, and there may be only one.
        for (const name of ['node_modules/react', 'node_modules/react-dom']) {
          rmSync(join(project, name), { recursive: true })
          symlinkSync(join(root, name), join(project, name), 'junction')
        }
        const env = { MUI_PROJECT: project, NODE_ENV: 'test' }
        await run('npx mocha --forbid-pending spec/mui spec/browser/mui.spec.ts', root, env)
      })
    })
  }

  describe("in pnpm's strictest layout", () => {
    let project

    before(async () => {
      const pnpm = join(import.meta.dirname, 'node_modules/pnpm/bin/pnpm.cjs')
      const strict =
        '--config.hoist=false --config.auto-install-peers=false --strict-peer-dependencies'
      const add = `node "${pnpm}" add ${strict} --store-dir "${createFolder('store')}"`
      const peers = `${EMOTION} @mui/material@7.3.11 @reduxjs/toolkit@2.16.0`
      project = await installBeside('pnpm', `${REACT} ${peers}`, add)
    })

    it('are found by their entries', async () => {
      expect(await runModule(renderField('mui', 'TextField'), project)).to.contain('"Oslo"')
      expect(await runModule(useStore, project)).to.equal('Oslo')
    })

    it('are all that any entry needs', () => {
      const imports = entries.map(({ specifier }) => `import '${specifier}'`)
      return runModule(imports.join('\n'), project)
    })
  })
})
