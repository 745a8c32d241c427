import { json, text } from 'node:stream/consumers'
import { expect } from 'chai'
import { filesOf, findExamples } from '../../../scripts/markdown.js'
import { describeInBrowser } from '../../support/browser.js'
import { eventually, openExample, sectionsOf } from '../../support/manual.js'

const sections = sectionsOf('docs/recipes.md')

/** Opens a recipe's component; `nth` chooses where it has several. */
function openRecipe(heading, { nth = 0, ...options } = {}) {
  const blocks = findExamples(sections.find((section) => section.startsWith(`${heading}\n`)))
  const { code } = blocks.filter(({ file }) => !file)[nth]
  return openExample(filesOf(blocks).set('App.tsx', code), 'App.tsx', options)
}

const answer = (response, status, body = {}) => response.writeHead(status).end(JSON.stringify(body))

describeInBrowser('the recipe for', () => {
  it('conditional fields asks for a shown field, and drops a hidden one', async () => {
    const app = await openRecipe('Conditional fields')
    const box = app.input('I am buying for a business')
    await box.check()
    await app.press('Save')
    await app.expectErrors('Company is required')
    await box.uncheck()
    await app.press('Save')
    await box.check()
    await app.type('Company', 'Acme')
    await app.press('Save')
    await box.uncheck()
    await app.press('Save')
    await app.expectLogs(
      { business: false },
      { business: true, company: 'Acme' },
      { business: false },
    )
  })

  it('dependent selects clears the region, and asks for one of the new country', async () => {
    const app = await openRecipe('Dependent selects')
    await app.input('Country').selectOption('Germany')
    await app.expectValue('Region', '')
    const options = await app.input('Region').locator('option').allTextContents()
    expect(options).to.eql(['Choose…', 'Bavaria', 'Saxony'])
    await app.press('Save')
    await app.expectErrors('Region is required')
    await app.input('Region').selectOption('Saxony')
    await app.press('Save')
    await app.expectLogs({ country: 'Germany', region: 'Saxony' })
  })

  it('unions submits the chosen branch alone', async () => {
    const app = await openRecipe('Unions')
    await app.type('Card holder', 'Ada')
    await app.input('Bank transfer').check()
    await app.expectErrors()
    await app.press('Save')
    await app.expectErrors('Fill this in')
    await app.type('Account', '42')
    await app.press('Save')
    await app.expectLogs({ method: 'transfer', account: '42' })
    await app.input('Card').check()
    await app.expectValue('Card holder', '')
  })

  it('unions forgets the held text of the branch that was left', async () => {
    const app = await openRecipe('Unions')
    await app.type('Card holder', 'A')
    await app.input('Card holder').press('Backspace')
    await app.expectErrors('Fill this in')
    await app.input('Bank transfer').check()
    await app.type('Account', '42')
    await app.press('Save')
    await app.expectLogs({ method: 'transfer', account: '42' })
  })

  it('tabs opens the tab with the error, even one that nobody has seen', async () => {
    const app = await openRecipe('Tabs and wizards')
    await app.type('Email', 'ada@')
    await app.press('address')
    await app.press('Save')
    await app.expectFocus('Email')
    await app.expectValue('Email', 'ada@')

    const fresh = await openRecipe('Tabs and wizards')
    await fresh.type('Email', 'ada@example.com')
    await fresh.press('Save')
    await fresh.expectFocus('City')
    await fresh.type('City', 'Oslo')
    await fresh.press('Save')
    await fresh.expectLogs({ contact: { email: 'ada@example.com' }, address: { city: 'Oslo' } })
  })

  it('wizards checks one step at a time, and keeps values on the way back', async () => {
    const app = await openRecipe('Tabs and wizards', { nth: 1 })
    await app.press('Next')
    await app.expectErrors('Email is required')
    await app.type('Email', 'ada@example.com')
    await app.input('Email').press('Enter')
    await app.expectFocus('City')
    await app.expectErrors()
    await app.type('City', 'Oslo')
    await app.press('Back')
    await app.expectValue('Email', 'ada@example.com')
    await app.press('Next')
    await app.press('Finish')
    await app.expectLogs({ email: 'ada@example.com', city: 'Oslo' })
  })

  it('virtual rows scrolls back to an error, and submits every row', async () => {
    const app = await openRecipe('Virtual rows')
    await app.typeOver('Item 2', '150')
    await app.input('Items').evaluate((list) => list.scrollTo(0, list.scrollHeight))
    await app.input('Item 2').waitFor({ state: 'detached' })
    await app.typeOver('Item 2000', '7')
    await app.press('Save')
    await app.expectFocus('Item 2')
    await app.expectValue('Item 2', '150')
    await app.typeOver('Item 2', '50')
    await app.press('Save')
    const edited = { 2: 50, 2000: 7 }
    const items = Array.from({ length: 2000 }, (_, i) => ({ id: i + 1, qty: edited[i + 1] ?? 1 }))
    await app.expectLogs({ items })
  })

  it('drag and drop moves a row with its error', async () => {
    const app = await openRecipe('Drag and drop')
    const row = (index) => app.page.getByRole('listitem').nth(index)
    await app.input('Track 1').selectText()
    await app.input('Track 1').press('Backspace')
    await row(0).getByTitle('Drag to reorder').dragTo(row(2))
    await app.expectValue('Track 1', 'Noon')
    await app.expectValue('Track 3', '')
    await row(2).getByRole('alert').waitFor()
    await app.type('Track 3', 'Night')
    await row(1).getByRole('button', { name: 'Move up' }).press('Enter')
    await app.press('Save')
    await app.expectLogs({ tracks: [{ title: 'Dusk' }, { title: 'Noon' }, { title: 'Night' }] })
  })

  it('a toolbar saves, discards and undoes from outside the form', async () => {
    const app = await openRecipe('A toolbar')
    const expectEnabled = (...names) =>
      eventually(() => app.page.locator('button:enabled').allTextContents(), names)
    await expectEnabled()
    await app.type('Title', 's')
    await expectEnabled('Save', 'Discard', 'Undo')
    await app.press('Undo')
    await app.expectValue('Title', 'Draft')

    await app.typeOver('Title', ' ')
    await expectEnabled('Discard', 'Undo')
    await app.press('Discard')
    await app.expectValue('Title', 'Draft')

    await app.typeOver('Title', 'Final')
    await app.press('Save')
    await app.expectLogs({ title: 'Final' })
    await expectEnabled('Undo')
  })

  it('unsaved changes asks before a link is followed, until they are saved', async () => {
    const app = await openRecipe('Unsaved changes')
    const follow = (name) => app.page.getByRole('link', { name }).click()
    await app.type('Name', 'm')
    await follow('Help')
    await app.press('Stay')
    await app.expectValue('Name', 'Adam')
    await follow('Help')
    await app.press('Leave')
    await follow('Settings')

    await app.type('Name', 'm')
    await app.press('Save')
    await app.expectLogs({ name: 'Adam' })
    await follow('Help')
    await app.expectText('Settings')
    await app.page.reload()
    await app.expectDialogs()
  })

  it('unsaved changes has the browser ask before a reload', async () => {
    const app = await openRecipe('Unsaved changes')
    await app.input('Name').click()
    await app.type('Name', 'm')
    await app.page.reload()
    await app.expectDialogs('beforeunload')
  })

  // spec/core/drafts/autosave.spec.ts has the timing, the order and the retries.
  it('autosave sends a burst of typing once, and no half-deleted title', async () => {
    const received = []
    async function handle(request, response) {
      received.push(await json(request))
      answer(response, 200)
    }
    const app = await openRecipe('Autosave', { handle })
    await app.page.clock.install({ time: 0 })
    await app.page.clock.pauseAt(60_000)
    await app.input('Title').press('End')
    for (const _ of 'Ideas') await app.input('Title').press('Backspace')
    await app.expectErrors('Title is required')
    await app.page.clock.runFor(5000)
    await app.type('Title', 'Plans')
    await app.page.clock.runFor(5000)
    await app.expectText('Saved “Plans”')
    expect(received).to.eql([{ title: 'Plans' }])
  })

  describe('uploads', () => {
    async function openUploads() {
      const uploads = []
      const handle = async (request, response) =>
        uploads.push({ content: await text(request), response })
      const app = await openRecipe('Uploads', { handle, allow: [/500/] })
      return {
        ...app,
        uploads,
        choose: (name, mimeType = 'application/pdf') =>
          app.input('Receipt').setInputFiles({ name, mimeType, buffer: Buffer.from(name) }),
        expectUploads: (...contents) => eventually(() => uploads.map((it) => it.content), contents),
      }
    }

    it('sends no wrong file, cancels a replaced one, and makes a submit wait', async () => {
      const app = await openUploads()
      await app.choose('notes.txt', 'text/plain')
      await app.page.getByRole('alert').waitFor()
      await app.choose('old.pdf')
      await app.expectUploads('old.pdf')
      await app.choose('new.pdf')
      await app.expectUploads('old.pdf', 'new.pdf')
      await eventually(() => app.uploads[0].response.destroyed, true)

      await app.expectText('Uploading…')
      await app.press('Save')
      answer(app.uploads[1].response, 200, { url: '/files/2' })
      await app.expectLogs({ receiptUrl: '/files/2' })

      await app.input('Receipt').setInputFiles([])
      await app.press('Save')
      await app.expectLogs({ receiptUrl: '/files/2' }, { receiptUrl: null })
    })

    it('refuses a submit after a failed upload', async () => {
      const app = await openUploads()
      await app.choose('one.pdf')
      await app.expectUploads('one.pdf')
      answer(app.uploads[0].response, 500)
      await app.expectErrors('The upload failed. Choose a file again.')
      await app.press('Save')
      await app.expectFocus('Receipt')
      await app.expectLogs()
    })
  })

  it('input masks groups digits, and keeps the caret in the middle of them', async () => {
    const app = await openRecipe('Input masks')
    const card = app.input('Card number')
    const expectCaret = (shown) =>
      eventually(
        () =>
          card.evaluate(
            ({ value, selectionStart: at }: HTMLInputElement) =>
              `${value.slice(0, at)}|${value.slice(at)}`,
          ),
        shown,
      )
    await card.pressSequentially('1234x56789')
    await expectCaret('1234 5678 9|')

    await card.press('Home')
    for (const _ of '12') await card.press('ArrowRight')
    for (const [key, shown] of [
      ['0', '120|3 4567 89'],
      ['x', '120|3 4567 89'],
      ['0', '1200| 3456 789'],
      ['7', '1200 7|345 6789'],
      ['Backspace', '1200 |3456 789'],
      ['Backspace', '1200| 3456 789'],
      ['Delete', '1200 |3456 789'],
      ['ArrowLeft', '1200| 3456 789'],
      ['Backspace', '120|3 4567 89'],
    ]) {
      await card.press(key)
      await expectCaret(shown)
    }
    await app.press('Save')
    await app.expectLogs({ card: '1203456789' })
  })

  it('server errors shows one at its field, and a failure for the whole form', async () => {
    const statuses = [422, 500, 200]
    const received = []
    async function handle(request, response) {
      received.push((await json(request)).username)
      answer(response, statuses.shift(), { errors: { username: 'That name is taken' } })
    }
    const app = await openRecipe('Server errors', { handle, allow: [/422|500/] })
    await app.type('Username', 'ada')
    await app.press('Save')
    await app.expectErrors('That name is taken')
    await app.expectFocus('Username')
    await app.type('Username', '2')
    await app.expectErrors()
    await app.press('Save')
    await app.expectErrors('Your account could not be saved. Try again.')
    await app.press('Save')
    await eventually(() => received, ['ada', 'ada2', 'ada2'])
    await app.expectErrors()
  })
})
