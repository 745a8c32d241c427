import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { context } from 'esbuild'
import { manifest } from '../../scripts/project.js'
import { describeInBrowser, openPage } from '../support/browser.js'
import {
  createFolder,
  createRepository,
  install,
  readFirstExample,
  run,
} from '../support/package.js'

describe('a new Vite project that installs from a git URL', function () {
  this.timeout(900_000).slow(120_000)
  let project
  let built

  const build = () => (built ??= run('npm run build', project))

  before(async () => {
    project = createFolder('vite-app')
    await run('npm create --yes vite@9.4.1 . -- --template react-ts --no-interactive', project)
    writeFileSync(join(project, 'src/App.tsx'), readFirstExample())
    await run(`${install} "git+${pathToFileURL(await createRepository())}"`, project)
  })

  it('gets none of the optional peers', () => {
    // The template has React's types of its own.
    const peers = Object.keys(manifest.peerDependenciesMeta).filter((it) => it !== '@types/react')
    const installed = [manifest.name, ...peers].filter((name) =>
      existsSync(join(project, 'node_modules', name)),
    )
    expect(installed).to.deep.equal([manifest.name])
  })

  it('type-checks and builds the README’s first example', build)

  describeInBrowser('in the browser', () => {
    let server

    after(() => server?.dispose())

    it('shows an alert for a bad email, and clears it for a good one', async () => {
      await build()
      server = await context({ logLevel: 'silent' })
      const servedir = join(project, 'dist')
      const { port } = await server.serve({ servedir, host: '127.0.0.1', port: 0 })
      const page = await openPage(`http://127.0.0.1:${port}/`)
      const email = page.getByLabel('Email')
      const save = page.getByRole('button', { name: 'Save' })
      const alert = page.getByRole('alert').filter({ hasText: /\S/ })

      await page.getByLabel('Name').fill('Ana')
      await email.clear()
      await email.pressSequentially('ana@')
      await save.click()
      await alert.waitFor()
      expect(await email.inputValue()).to.equal('ana@')

      await email.press('End')
      await email.pressSequentially('example.com')
      await alert.waitFor({ state: 'hidden' })
      expect(await email.inputValue()).to.equal('ana@example.com')
      expect(await page.getByLabel('Name').inputValue()).to.equal('Ana')
    })
  })
})
