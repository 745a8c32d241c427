import { buffer } from 'node:stream/consumers'
import { expect } from 'chai'
import { processSubmission } from 'react-formular/server'
import { describeInBrowser, expectAccessible, openFixture } from '../support/browser.js'
import { editAll, edited, label, save, shown } from './fixtures/every-input-steps.js'
import { initialData, stagesFor } from './fixtures/every-input.js'

const MULTIPART = 'multipart/form-data'

/** Opens the form with a real endpoint behind it. `send` submits, and gives the endpoint's result. */
async function open(given = {}, javaScriptEnabled = false) {
  const props = { action: '/save', method: 'post', ...given }
  let result
  const page = await openFixture('every-input.tsx', {
    ssr: true,
    javaScriptEnabled,
    props,
    async handle(request, response, renderPage) {
      const headers = { 'content-type': request.headers['content-type'] }
      const body = await new Response(await buffer(request), { headers }).formData()
      result = await processSubmission(body, { current: initialData, use: stagesFor(given) })
      const { errors, values } = result
      response.setHeader('content-type', 'text/html')
      response.end(renderPage({ ...props, result: { errors, values } }))
    },
  })
  const send = () => Promise.all([page.waitForEvent('load'), save(page)]).then(() => result)
  return { page, send }
}

describeInBrowser('a post from the browser with JavaScript off', () => {
  for (const encType of ['application/x-www-form-urlencoded', MULTIPART]) {
    it(`reads as the data that the page would hold, as ${encType}`, async () => {
      const { page, send } = await open({ encType })
      await editAll(page)
      const { errors, data } = await send()
      expect(errors).to.deep.equal({})
      expect(data).to.deep.equal(edited)
    })

    it(`changes nothing when every input is locked, as ${encType}`, async () => {
      const { send } = await open({ encType, locked: true })
      expect((await send()).data).to.equal(initialData)
    })
  }

  it('changes nothing when every input is disabled', async () => {
    const { send } = await open({ disabled: true })
    expect((await send()).data).to.equal(initialData)
  })

  it('empties what was emptied', async () => {
    const { page, send } = await open()
    for (const name of ['Notes', 'Price', 'Date']) await label(page, name).fill('')
    for (const name of ['Monday', 'Tuesday']) await label(page, name).uncheck()
    await label(page, 'Fit').selectOption('')
    await label(page, 'Tags').selectOption([])
    expect((await send()).data).to.deep.equal({
      ...initialData,
      ...{ notes: '', price: null, day: null, days: [], size: null, tags: ['fixed'] },
    })
  })

  it('carries a file', async () => {
    const { page, send } = await open({ encType: MULTIPART })
    await label(page, 'Photo').setInputFiles({
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('hi'),
    })
    const { data, values } = await send()
    expect([data.photo.name, await data.photo.text()]).to.deep.equal(['a.txt', 'hi'])
    expect(values).not.to.have.property('photo')
  })

  it('comes back with its errors and its text but no password, and then goes through', async () => {
    const { page, send } = await open()
    await editAll(page)
    await label(page, 'Name').fill('')
    await label(page, 'Count').fill('7,45')
    const typed = await shown(page)
    expect((await send()).errors).to.have.keys('name', 'count')
    expect(await shown(page)).to.deep.equal({ ...typed, pin: [''], price: ['1007,45'] })
    expect(await page.content()).not.to.include('"1234"')
    expect(await page.locator('li').first().textContent()).to.equal('Enter a name')

    await page.getByRole('link', { name: 'Enter a name' }).click()
    await page.keyboard.type('Bø')
    await label(page, 'Count').fill('0')
    expect((await send()).data).to.deep.equal({ ...edited, pin: '' })
  })

  it('is refused for a locked checkbox, which then shows the stored value again', async () => {
    const { page, send } = await open({ locked: true })
    await label(page, 'News').click({ force: true })
    expect((await send()).errors).to.deep.equal({ news: 'This may not be changed.' })
    expect(await label(page, 'News').isChecked()).to.be.true
  })
})

describeInBrowser('a post from the browser with JavaScript on', () => {
  it('carries a removed row, and an emptied list', async () => {
    for (const lines of [[initialData.lines[1]], []]) {
      const { page, send } = await open({}, true)
      for (let n = 2; n > lines.length; n--)
        await page.getByRole('button', { name: 'Remove 1' }).click()
      expect((await send()).data).to.deep.equal({ ...initialData, lines })
    }
  })

  it('hydrates the answer with its errors, and keeps what was never posted', async () => {
    const result = { errors: { name: 'Taken' }, values: { name: 'Bo', lines: [{ id: 2, qty: 5 }] } }
    const page = await openFixture('every-input.tsx', { ssr: true, props: { result } })
    await page.getByRole('link', { name: 'Taken' }).waitFor()
    await expectAccessible(page)
    await save(page)
    expect(JSON.parse(await page.locator('output').textContent())).to.deep.equal({
      ...initialData,
      name: 'Bo',
      lines: [{ id: 2, qty: 5, sku: 'ink' }],
    })
  })
})
