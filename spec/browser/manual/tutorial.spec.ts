import { request as forward } from 'node:http'
import { expect } from 'chai'
import { build } from 'esbuild'
import { filesOf, findExamples } from '../../../scripts/markdown.js'
import { describeInBrowser } from '../../support/browser.js'
import { eventually, openExample, sectionsOf, writeProject } from '../../support/manual.js'
import { startServer } from '../../support/server.js'

const sections = sectionsOf('docs/tutorial.md')

const filesAfter = (step) => filesOf(sections.slice(0, step + 1).flatMap(findExamples))

async function openStep(step, { files = filesAfter(step), ...options } = {}) {
  const app = await openExample(files, 'src/App.tsx', options)
  /** Returns a text, once it is sure that the step's prose quotes it. */
  function quoted(text) {
    expect(sections[step].replace(/```tsx?\n[^]*?```/g, '').replace(/\s+/g, ' ')).to.contain(text)
    return text
  }
  return {
    ...app,
    quoted,
    expectPreview: (data) =>
      eventually(async () => JSON.parse(await app.page.locator('pre').textContent()), data),
    line: (number) => app.page.getByRole('group', { name: `Line ${number}` }),
    async reload() {
      await app.page.reload()
      await app.page.evaluate('window.startFixture()')
    },
  }
}

describeInBrowser('the tutorial', () => {
  it('step 1 follows each key, and submits', async () => {
    const app = await openStep(1)
    for (const customer of ['A', 'Ad', 'Ada']) {
      await app.type('Customer', customer.at(-1))
      await app.expectPreview({ customer, email: '' })
    }
    await app.press('Save')
    await app.expectDialogs(app.quoted('Saved for Ada'))
  })

  it('step 2 refuses an empty form, and holds half an address', async () => {
    const app = await openStep(2)
    const noCustomer = app.quoted('Customer is required')
    await app.press('Save')
    await app.expectErrors(noCustomer, app.quoted('Email is required'))
    await app.expectFocus('Customer')

    await app.type('Email', 'ada@')
    await app.expectErrors(
      noCustomer,
      app.quoted('Email must be an email address, such as name@example.com'),
    )
    await app.expectValue('Email', 'ada@')
    await app.expectPreview({ customer: '', email: '' })

    await app.type('Email', 'example.com')
    await app.expectErrors(noCustomer)
    await app.expectPreview({ customer: '', email: 'ada@example.com' })
    await app.expectDialogs()
  })

  it('step 3 holds an unknown coupon, and stores a known one in capitals', async () => {
    const app = await openStep(3)
    await app.type('Coupon', 'spr')
    await app.expectErrors(app.quoted('There is no such coupon'))
    await app.expectPreview({ customer: '', email: '' })
    await app.type('Coupon', 'ing')
    await app.expectValue('Coupon', 'SPRING')
    await app.expectPreview({ customer: '', email: '', coupon: 'SPRING' })
  })

  it('step 4 loads, saves and discards', async () => {
    const app = await openStep(4)
    await app.expectValue('Customer', 'Ada')
    await app.expectText(app.quoted('Up to date'))
    await app.typeOver('Customer', 'Grace')
    await app.expectText(app.quoted('Unsaved changes'))
    await app.press('Save')
    await app.expectText('Up to date')
    await app.typeOver('Customer', 'Nobody')
    await app.press('Discard')
    await app.expectValue('Customer', 'Grace')
    await app.reload()
    await app.expectValue('Customer', 'Grace')
  })

  it('step 5 totals what has committed, and moves an error with its row', async () => {
    const app = await openStep(5)
    await app.expectValue('Total', '8')
    await app.expectText('Up to date')
    expect(await app.input('Total').isEditable()).to.equal(false)

    await app.press('Add a line')
    await app.type(app.line(2).getByLabel('Product'), 'Cake')
    await app.typeOver(app.line(2).getByLabel('Price'), '5')
    await app.expectValue('Total', '13')

    await app.typeOver(app.line(2).getByLabel('Quantity'), '0')
    await app.expectErrors(app.quoted('Quantity must be at least 1'))
    await app.expectValue('Total', '13')

    await app.line(1).getByRole('button', { name: 'Remove' }).click()
    await app.expectValue('Total', '5')
    await app.expectValue('Product', 'Cake')
    await app.expectValue('Quantity', '0')
    await app.expectErrors('Quantity must be at least 1')

    await app.press('Remove')
    await app.expectErrors('Add at least one line')
  })

  it('step 6 locks the status, and nothing that is allowed', async () => {
    const app = await openStep(6)
    await app.typeOver('Status', 'paid')
    await app.expectValue('Status', 'unpaid')
    expect(await app.input('Status').isEditable()).to.equal(false)
    await app.typeOver('Quantity', '3')
    await app.expectValue('Total', '12')
    await app.press('Save')
    await app.expectText('Up to date')
  })

  it('step 6 unlocks the status once it is in allow', async () => {
    const files = filesAfter(6)
    files.set('src/Fields.tsx', files.get('src/Fields.tsx').replace('allow={[', "$&'status', "))
    const app = await openStep(6, { files })
    await app.typeOver('Status', 'paid')
    await app.expectValue('Status', 'paid')
  })

  describe('step 7', () => {
    let server

    beforeEach(async () => {
      const cwd = writeProject(filesAfter(7))
      await build({
        absWorkingDir: cwd,
        entryPoints: ['server.ts'],
        outfile: 'server.cjs',
        bundle: true,
        platform: 'node',
      })
      server = await startServer('node server.cjs', { cwd, ready: /Listening/ })
    })
    afterEach(() => server?.stop())

    /** Does what the tutorial has Vite's proxy do. */
    function handle(request, response) {
      const { method, headers, url } = request
      const sent = forward(new URL(url, server.url), { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      )
      request.pipe(sent.on('error', () => response.writeHead(502).end()))
    }

    const put = async (body) =>
      (await fetch(`${server.url}api/order`, { method: 'PUT', body })).text()

    it('saves to the server, which refuses what the page would', async () => {
      const app = await openStep(7, { handle, allow: [/422/] })
      await app.typeOver('Quantity', '3')
      await app.expectText('Unsaved changes')
      await app.press('Save')
      await app.expectText('Up to date')
      await app.reload()
      await app.expectValue('Quantity', '3')
      await app.expectValue('Total', '12')

      await app.typeOver('Email', 'closed@example.com')
      await app.press('Save')
      await app.expectErrors(app.quoted('This account is closed'))
      await app.type('Email', 'x')
      await app.expectErrors()

      expect(await put(app.quoted('{"status":"paid"}'))).to.equal(
        app.quoted('{"errors":{"status":"This may not be changed."}}'),
      )
      expect(JSON.parse(await put(app.quoted('{"coupon":"free"}')))).to.eql({
        errors: { coupon: app.quoted('There is no such coupon') },
      })
      const { order } = JSON.parse(await put(app.quoted('{"total":1}')))
      expect(order).to.include({ total: 12, status: 'unpaid', email: 'ada@example.com' })
    })

    it('saves new and removed lines and a coupon', async () => {
      const app = await openStep(7, { handle })
      await app.type('Coupon', 'welcome')
      await app.press('Add a line')
      await app.type(app.line(2).getByLabel('Product'), 'Cake')
      await app.typeOver(app.line(2).getByLabel('Price'), '2.5')
      await app.line(1).getByRole('button', { name: 'Remove' }).click()
      await app.press('Save')
      await app.expectText('Up to date')
      const { order } = await (await fetch(`${server.url}api/order`)).json()
      expect(order).to.include({ coupon: 'WELCOME', total: 2.5 })
      expect(order.lines.map((line) => line.product)).to.eql(['Cake'])
    })

    it('refuses a list or an object in a field of a new line', async () => {
      for (const field of ['id', 'product', 'qty', 'price']) {
        for (const value of [['1'], { x: 1 }]) {
          const line = { id: 'b', product: 'Cake', qty: 1, price: 2, [field]: value }
          const answer = JSON.parse(await put(JSON.stringify({ lines: [line] })))
          expect(answer, JSON.stringify(line)).to.have.keys('errors')
        }
      }
    })

    it('refuses a broken body, and says so when the server is gone', async () => {
      for (const body of ['{', '{"lines":null}', '{"lines":[null]}', '{"lines":[{"qty":"x"}]}']) {
        expect(JSON.parse(await put(body)), body).to.have.keys('errors')
      }
      const app = await openStep(7, { handle, allow: [/502/] })
      await app.typeOver('Customer', 'Grace')
      server.stop()
      await app.press('Save')
      await app.expectErrors('The order could not be saved')
    })
  })
})
