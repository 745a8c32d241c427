import { text } from 'node:stream/consumers'
import { expect } from 'chai'
import { processSubmission } from 'react-formular/server'
import { describeInBrowser, openFixture } from '../support/browser.js'

let posts
async function handle(request, response) {
  posts.push([request.method, request.url, await text(request)])
  response.end('Thanks')
}
const open = (options) => (
  (posts = []),
  openFixture('posting.tsx', { react: 19, handle, ...options })
)
const sent = async (page) => (await page.waitForFunction('window.sent')).jsonValue()
const click = (page, name) => page.getByRole('button', { name, exact: true }).click()
const posted = (page) =>
  page
    .getByText('Thanks')
    .waitFor()
    .then(() => posts)

describeInBrowser('a submit, beside that of a plain React form', () => {
  async function compare(props, steps) {
    const plain = await steps(await open({ props: { ...props, plain: true } }))
    // Only ours adds fields for the server, and they come last.
    const ours = JSON.stringify(await steps(await open({ props })))
    expect(
      JSON.parse(ours.replace(/,\["\$formular:a","value:\\"x\\""\]|&%24formular[^"]*/g, '')),
    ).to.eql(plain)
    return plain
  }

  for (const spinner of [false, true]) {
    for (const name of ['Named', 'Map', 'Other']) {
      const when = spinner ? ', though a spinner takes its place' : ''
      it(`hands the same fields to the same action from "${name}"${when}`, async () => {
        const calls = await compare({ spinner }, (page) => click(page, name).then(() => sent(page)))
        expect(calls.map(([by]) => by)).to.eql([name === 'Other' ? 'other' : 'main'])
      })

      it(`posts the same with method="post" and no action from "${name}"${when}`, async () => {
        const props = { spinner, url: true, method: 'post' }
        const [[method, url]] = await compare(props, (page) =>
          click(page, name).then(() => posted(page)),
        )
        expect([method, url]).to.eql(['POST', name === 'Other' ? '/other' : '/'])
      })
    }
  }

  for (const [method, name, result] of [
    ['dialog', 'Named', 'button'],
    [undefined, 'Close', 'closed'],
  ]) {
    it(`closes a dialog with the value of "${name}"`, async () => {
      const returned = await compare({ url: true, method }, async (page) => {
        await click(page, name)
        await page.locator('dialog').waitFor({ state: 'hidden' })
        return page.evaluate('document.querySelector("dialog").returnValue')
      })
      expect(returned).to.equal(result)
    })
  }

  it("resets during a button's action, and keeps what is typed afterwards", async () => {
    const page = await open({})
    await page.getByLabel('A', { exact: true }).pressSequentially('y')
    await click(page, 'Other')
    await sent(page)
    await click(page, 'Reset')
    expect(await page.locator('input[name=a]').inputValue()).to.equal('x')
    await page.locator('input[name=a]').fill('later')
    await page.evaluate('answer()')
    await page.locator('[data-pending=false]').waitFor({ state: 'attached' })
    expect(await page.locator('input[name=a]').inputValue()).to.equal('later')
  })

  it('obeys requestFormReset', () =>
    compare({}, async (page) => {
      await page.locator('input[name=a]').fill('typed')
      await click(page, 'Resetting')
      await page.waitForFunction('document.querySelector("input[name=a]").value === "x"')
      await page.locator('input[name=outside]:enabled').waitFor()
      await click(page, 'Named')
      return (await page.waitForFunction('window.sent[1]')).jsonValue()
    }))

  it('is pending for useFormStatus after submit()', async () => {
    const page = await open({})
    await click(page, 'From code')
    await page.locator('[data-pending=true]').waitFor({ state: 'attached' })
    expect(await sent(page)).to.have.length(1)
    await page.evaluate('answer()')
    await page.locator('[data-pending=false]').waitFor({ state: 'attached' })
  })
})

describeInBrowser('what a form posts', () => {
  it('has nothing of an inner form, which has its own Enter and required', async () => {
    const page = await open({ component: 'Nested' })
    await page.getByLabel('Inner').press('Enter')
    await page.getByLabel('Outer').pressSequentially('o')
    await page.keyboard.press('Enter')
    expect(await sent(page)).to.eql([['outer', ['outer', 'o']]])
    await page.getByLabel('Inner').pressSequentially('i')
    await page.keyboard.press('Enter')
    expect(await (await page.waitForFunction('sent[1]')).jsonValue()).to.eql([
      'inner',
      ['inner', 'i'],
    ])
  })

  for (const kit of ['native', 'mui']) {
    for (const javaScriptEnabled of [false, true]) {
      const how = javaScriptEnabled ? 'once hydrated' : 'without JavaScript'
      it(`has none of an inner form's ${kit} inputs, ${how}`, async () => {
        posts = []
        const options = { props: { kit }, ssr: true, javaScriptEnabled, handle }
        const page = await openFixture('inner-form.tsx', options)
        await page.getByLabel('Outer').press('Enter')
        expect(await posted(page)).to.eql([['POST', '/save', 'outer=o']])
      })
    }
  }

  it('leaves an inner form that the server rendered its own button', async () => {
    const page = await openFixture('inner-form.tsx', { props: { kit: 'native' }, ssr: true })
    await page.getByLabel('Inner').pressSequentially('i')
    await click(page, 'Add')
    expect(await sent(page)).to.equal('i')
  })

  it('has the rows that are off the page, and no disabled field', async () => {
    const page = await open({ component: 'Paged' })
    await page.getByLabel('Qty').fill('7')
    for (const name of ['Remove', 'Next', 'Save']) await click(page, name)
    const [[, ...entries]] = await sent(page)
    const current = { lines: [1, 2, 3].map((id) => ({ id, qty: id, cost: id })), off: 5 }
    expect((await processSubmission(new URLSearchParams(entries), { current })).data).to.eql({
      lines: [
        { id: 1, qty: 7, cost: 1 },
        { id: 3, qty: 3, cost: 3 },
      ],
      off: 5,
    })
  })

  for (const keepErrors of [true, false]) {
    it(`has ${keepErrors ? 'an' : 'no'} unmounted field, with keepErrors=${keepErrors}`, async () => {
      const page = await open({ component: 'Tabs', props: { keepErrors } })
      for (const name of ['More', 'Next', 'Save']) await click(page, name)
      const [[, ...entries]] = await sent(page)
      const { data } = await processSubmission(new URLSearchParams(entries))
      expect(data).to.eql(keepErrors ? { a: 2, b: 1 } : { b: 1 })
    })
  }

  it('leaves the parts of an object that only the server has, if its control posts parts', async () => {
    const page = await open({ component: 'InParts' })
    await click(page, 'Save')
    const [[, ...entries]] = await sent(page)
    const current = { range: { from: 0, by: 'Ada' } }
    const { data } = await processSubmission(new URLSearchParams(entries), { current })
    expect(data).to.eql({ range: { from: 1, by: 'Ada' } })
  })

  const pages = {
    'in the browser': {},
    hydrated: { ssr: true },
    'without JavaScript': { ssr: true, javaScriptEnabled: false },
  }
  for (const [how, options] of Object.entries(pages)) {
    for (const method of ['post', 'get']) {
      it(`has an Icelandic 1.234 as that, rendered ${how}, by ${method}`, async () => {
        const page = await open({ component: 'Icelandic', props: { method }, ...options })
        await click(page, 'Save')
        const [[, url, body]] = await posted(page)
        expect(url).not.to.contain('value')
        const fields = new URLSearchParams(body || url.split('?')[1])
        expect((await processSubmission(fields)).data).to.eql({ n: 1.234 })
      })
    }
  }
})
