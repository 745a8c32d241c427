import { join } from 'node:path'
import { expect } from 'chai'
import { build } from 'esbuild'
import { describeInBrowser, openPage } from '../spec/support/browser.js'
import { run } from '../spec/support/package.js'
import { installCopy } from './support/project.js'
import { alert, click } from './support/steps.js'

describe('an app written for React Native', function () {
  this.timeout(600_000)
  const bobbie = { name: 'Bobbie', email: 'bob@example.com', city: 'Oslo' }
  let project

  before(async () => (project = await installCopy('stacks/projects/react-native')))

  async function bundle(entry, reactNative, options) {
    const outfile = join(project, `${entry}.out.js`)
    const alias = { 'react-native': reactNative }
    const common = { absWorkingDir: project, bundle: true, jsx: 'automatic', alias, outfile }
    await build({ ...common, entryPoints: [`${entry}.jsx`], ...options })
    return outfile
  }

  it('runs rules, an async rule and a schema with only its globals, simulated in Node', async () => {
    // Packages stay out of the bundle, so that every module of an entry is loaded, as in Metro.
    const file = await bundle('native', './hosts.js', { format: 'esm', packages: 'external' })
    const { errors, ...rest } = JSON.parse(await run(`node -r ./globals.cjs "${file}"`, project))
    expect(errors[0].join()).to.match(/^That name is taken,.*email address.*,Enter a city$/)
    expect(errors[1]).to.be.empty
    expect(rest).to.deep.equal({ sent: [bobbie], number: 1234.5 })
  })

  describeInBrowser('on react-native-web', () => {
    it('shows errors, focuses the first, and submits', async () => {
      const page = await openPage('about:blank')
      await page.addScriptTag({ path: await bundle('web', 'react-native-web', {}) })
      await page.getByLabel('name').pressSequentially('Bob')
      await click(page, 'Save')
      await alert(page, 'That name is taken')
      await alert(page, 'Enter a city')
      await page.locator('[aria-label=name][aria-invalid=true]:focus').waitFor()

      await page.keyboard.press('End')
      await page.keyboard.type('bie')
      for (const name of ['email', 'city'])
        await page.getByLabel(name).pressSequentially(bobbie[name])
      await click(page, 'Save')
      expect(await (await page.waitForFunction('window.sent')).jsonValue()).to.deep.equal(bobbie)
    })
  })
})
