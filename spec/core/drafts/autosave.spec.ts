import { readFileSync } from 'node:fs'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import * as rxjs from 'rxjs'
import sinon from 'sinon'
import { createForm, debounce, validate } from 'react-formular/core'
import { findExamples } from '../../../scripts/markdown.js'

function loadRecipe() {
  const page = readFileSync(new URL('../../../docs/recipes.md', import.meta.url), 'utf8')
  const { code } = findExamples(page).find(({ code }) => code.includes('function autosave'))
  const module = { exports: {} as any }
  const compiled = transformSync(code, { loader: 'ts', format: 'cjs' }).code
  new Function('module', 'require', compiled)(module, (name) => ({ rxjs })[name])
  return module.exports.autosave
}

describe('the autosave recipe, as the manual prints it', () => {
  let autosave, clock
  before(() => (autosave = loadRecipe()))
  beforeEach(() => (clock = sinon.useFakeTimers()))

  function setUp(use = []) {
    const form = createForm({ initialData: { name: '' }, use })
    const [save, onError] = [sinon.stub().resolves(), sinon.spy()]
    const saved = () => save.args.map(([data]) => data.name)
    return { form, save, saved, onError, stop: autosave(form, save, onError) }
  }

  it('saves once after a burst, and never the initial data or a refused value', async () => {
    const { form, saved } = setUp([
      validate({ rules: { name: (v) => (v === '!' ? 'No' : undefined) } }),
    ])
    await clock.tickAsync(5000)
    for (const name of ['A', 'Ada', '!']) form.update('name', name)
    await clock.tickAsync(5000)
    expect(saved()).to.eql([])
    form.update('name', 'Ada')
    await clock.tickAsync(5000)
    expect(saved()).to.eql(['Ada'])
  })

  it('never saves the last letter of a required text that was deleted key by key', async () => {
    const { form, saved } = setUp([validate({ rules: { name: (v) => (v ? undefined : 'No') } })])
    form.update('name', 'Ada')
    await clock.tickAsync(5000)
    for (const name of ['Ad', 'A', '']) form.update('name', name, { source: 'input' })
    await clock.tickAsync(5000)
    expect(saved()).to.eql(['Ada'])
  })

  it('sends one request at a time, in order', async () => {
    const { form, save, saved } = setUp()
    save.callsFake(() => new Promise((done) => setTimeout(done, 5000)))
    for (const name of 'ab') {
      form.update('name', name)
      await clock.tickAsync(2000)
    }
    expect(saved()).to.eql(['a'])
    await clock.tickAsync(2000)
    expect(saved()).to.eql(['a', 'b'])
  })

  it('tries three times, reports the failure, and lives on', async () => {
    const { form, save, saved, onError } = setUp()
    save.rejects(new Error('Offline'))
    form.update('name', 'a')
    await clock.tickAsync(9000)
    save.resolves()
    form.update('name', 'b')
    await clock.tickAsync(9000)
    expect([saved(), onError.callCount]).to.eql([['a', 'a', 'a', 'b'], 1])
  })

  it('saves what is left when stopped, pending text too, and nothing after', async () => {
    const { form, saved, stop } = setUp([debounce({ wait: 100 })])
    form.update('name', 'a')
    stop()
    await clock.tickAsync(100)
    expect(saved()).to.eql(['a'])
    form.update('name', 'b')
    await clock.tickAsync(9000)
    expect(saved()).to.eql(['a'])
  })
})
