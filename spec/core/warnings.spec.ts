import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import { build } from 'esbuild'
import { createForm, defineStage, guard, transform } from 'react-formular/core'
import { processSubmission } from 'react-formular/server'
import sinon from 'sinon'

describe('the warnings of development, without React', () => {
  let warn
  beforeEach(() => (warn = sinon.stub(console, 'warn')))
  const warnings = () => warn.args.map(([text]) => text)

  it('name a misspelt pattern once for all the requests to a server', async () => {
    const options = { current: { email: 'a', name: 'b' }, use: [guard({ deny: ['emial'] })] }
    await processSubmission({ name: 'c' }, options)
    await processSubmission({ name: 'd' }, options)
    expect(warnings()).to.have.length(1)
    expect(warnings()[0]).to.include('"emial" in the deny').and.include('Did you mean "email"?')
  })

  describe('about a stage that throws', () => {
    const change = async (stage, path = 'name') => {
      const onError = sinon.spy()
      const form = createForm({ use: [stage], onError })
      await form.update(path, 'a')
      await form.update(path, 'b')
      expect(onError.firstCall.args[0]).to.be.instanceOf(TypeError)
    }
    const lacking = {
      'a member': (data, update) => update({ email: data.email.trim() }),
      'a parameter': ({ email }, update) => update({ email: email.trim() }),
      'an async function': async function (patch, update) {
        const { email } = await Promise.resolve().then(() => ({ email: patch['email'] }))
        update({ email: email.trim() })
      },
      'a transform': transform({ map: ({ email }) => ({ email: email.trim() }) }),
      'a defined stage': defineStage({ name: 'trim' }, (data) => data.email.trim()),
    }
    for (const [name, stage] of Object.entries(lacking)) {
      it(`point to fields, once, for ${name}`, async () => {
        await change(stage)
        expect(warnings()).to.have.length(1)
        expect(warnings()[0]).to.include('had only "name"').and.include("fields: ['email']")
      })
    }

    it('give the key of a nested field', async () => {
      await change((data) => data.address.city, 'address.city')
      expect(warnings()[0]).to.include("data['address.city']")
    })

    it('do not come for another fault', async () => {
      await change((data) => data.name.first.trim())
      await change((data, _update, _fail, { current }) => data.email?.trim() ?? current.a.b)
      expect(warnings()).to.eql([])
    })
  })
})

describe('a bundle', function () {
  this.timeout(60_000)
  const bundle = async (contents, options) => {
    const stdin = { contents, resolveDir: import.meta.dirname }
    const shared = { stdin, bundle: true, write: false, external: ['react', 'react-dom'] }
    return (await build({ ...shared, ...options })).outputFiles[0].text
  }
  const builtFor = (mode) =>
    bundle(`export * from '../../lib/index.ts'`, {
      format: 'esm',
      minify: true,
      define: { 'process.env.NODE_ENV': `"${mode}"` },
    })

  it('has the warnings and the advice in development, and none in production', async () => {
    const [development, production] = [await builtFor('development'), await builtFor('production')]
    for (const text of [
      'Did you mean',
      'nothing on the',
      'only the paths that',
      'likely',
      'Write onChange',
      'returned data',
    ]) {
      expect(development.includes(text), text).to.equal(true)
      expect(production.includes(text), text).to.equal(false)
    }
  })

  it('runs where there is no process', async () => {
    const program = `
      import { createForm, guard } from '../../lib/core/index.ts'
      const form = createForm({ use: [guard({ deny: ['role'] }), (data) => data.a.b], onError() {} })
      done(Promise.all([form.update('role', 1), form.update('name', 1), form.submit()]))`
    const code = await bundle(program, { platform: 'node' })
    expect(code).to.include('process.env.NODE_ENV')
    const globals = { setTimeout, clearTimeout, queueMicrotask, AbortController, console }
    const [role, name, submit] = await new Promise((done) =>
      runInNewContext(code, { ...globals, done }),
    )
    expect([role, name, submit.ok]).to.eql(['blocked', 'failed', false])
  })
})
