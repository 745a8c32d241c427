import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { expect } from 'chai'
import { createForm, guard, validate } from 'react-formular/core'
import { createMessages, date, required } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'
import { root } from '../scripts/project.js'
import { describeInBrowser, openFixture } from '../spec/support/browser.js'
import { run } from '../spec/support/package.js'
import { installCopy } from './support/project.js'

const input = (page) => page.locator('#control input:not([type=hidden]):visible').first()
const text = (page) => page.locator('#control').innerText()
const typed = (page) => input(page).inputValue()
const button = (page) => page.locator('#control button').first()
const checked = (page) => button(page).getAttribute('aria-checked')
const force = { force: true }

async function retype(page, target, keys) {
  await target.click(force)
  await page.keyboard.press('Control+A')
  await page.keyboard.type(keys)
}

const toggle = {
  values: [true, false],
  texts: ['true', 'false'],
  shown: checked,
  enter: (page) => button(page).click(force),
}
const fruit = ['apple', 'pear']
async function search(page, word, option) {
  await retype(page, page.locator('#control [role=combobox]'), word)
  if (await page.locator('#control [aria-expanded=true]').count())
    await page.locator(option).filter({ hasText: word }).last().click()
}

/** For each control: two values, how each shows, and how a person enters the one at an index. */
const controls = {
  'Radix Select': {
    values: fruit,
    texts: fruit,
    shown: (page) => button(page).innerText(),
    async enter(page, i) {
      await button(page).click(force)
      if (await button(page).isEnabled()) await page.getByRole('option', { name: fruit[i] }).click()
      await page.getByRole('listbox').waitFor({ state: 'detached' })
      if (await button(page).isEnabled()) await page.locator('#control button:focus').waitFor()
    },
  },
  'Radix Checkbox': toggle,
  'Radix Switch': toggle,
  'React Aria NumberField': {
    values: [5, 1234],
    texts: ['5', '1,234'],
    shown: typed,
    enter: (page, i) => retype(page, input(page), ['5', '1234'][i]),
  },
  'React Aria DatePicker': {
    values: ['2024-03-01', '2024-03-15'],
    texts: ['3/1/2024', '3/15/2024'],
    shown: async (page) => (await text(page)).replace(/[^\d/]/g, ''),
    async enter(page, i) {
      await page.locator('[data-type=day]').click(force)
      await page.keyboard.type(['01', '15'][i])
    },
  },
  'React Aria ComboBox': {
    values: [1, 2],
    texts: fruit,
    shown: typed,
    enter: (page, i) => search(page, fruit[i], '[role=option]'),
  },
  'Ant Design Select': {
    values: [1, 2],
    texts: fruit,
    shown: text,
    async enter(page, i) {
      await page.locator('.ant-select').click(force)
      if (await input(page).isEnabled())
        await page.locator(`.ant-select-item[title=${fruit[i]}]`).click()
    },
  },
  'Ant Design DatePicker': {
    values: ['2024-03-01', '2024-03-15'],
    texts: ['01.03.2024', '15.03.2024'],
    shown: typed,
    async enter(page, i) {
      await input(page).click(force)
      if (await input(page).isEnabled()) await page.locator(`td[title="${this.values[i]}"]`).click()
    },
  },
  'react-select': {
    values: fruit.map((label, i) => ({ value: i + 1, label })),
    texts: fruit,
    shown: (page) => page.locator('[class*=singleValue]').innerText(),
    async enter(page, i) {
      await page.locator('#control').click(force)
      if (await page.locator('#control input:enabled').count())
        await page.getByRole('option', { name: fruit[i] }).click()
    },
  },
  NumericFormat: {
    values: [50, 1234.05],
    texts: ['$50', '$1,234.05'],
    shown: typed,
    enter: (page, i) => retype(page, input(page), ['50', '1234.05'][i]),
  },
  PatternFormat: {
    values: ['123456', '654321'],
    texts: ['123-456', '654-321'],
    shown: typed,
    enter: (page, i) => retype(page, input(page), ['123456', '654321'][i]),
  },
  Tiptap: {
    values: ['<p>one</p>', '<p>two</p>'],
    texts: ['one', 'two'],
    shown: text,
    enter: (page, i) => retype(page, page.locator('.tiptap'), ['one', 'two'][i]),
  },
}

/** Kits settle in effects and timers, so this asks until the answer is the expected one. */
async function eventually(page, read, expected) {
  for (let tries = 0; tries < 100 && !isDeepStrictEqual(await read(), expected); tries++)
    await page.waitForTimeout(50)
  expect(await read()).to.eql(expected)
}

describe("other people's controls and values", function () {
  this.timeout(600_000)
  let project, kits

  before(async () => {
    project = await installCopy('stacks/projects/kits')
    kits = await import(pathToFileURL(join(project, 'values.js')).href)
  })

  it('are wrapped as the manual shows', () => {
    const manual = readFileSync(join(root, 'docs/ui-libraries.md'), 'utf8')
    const wrappers = readdirSync(project).filter((file) => /(?<!page)\.tsx$/.test(file))
    expect(wrappers).to.have.length(6)
    for (const file of wrappers)
      expect(manual, file).to.contain(readFileSync(join(project, file), 'utf8'))
  })

  it('have wrappers that compile', () => {
    const options =
      '--strict --noEmit --skipLibCheck --jsx react-jsx --module esnext --moduleResolution bundler'
    return run(
      `node "${join(root, 'node_modules/typescript/bin/tsc')}" --ignoreConfig ${options} page.tsx`,
      project,
    )
  })

  for (const [control, { values, texts, ...steps }] of Object.entries(controls)) {
    describeInBrowser(control, () => {
      async function open(props) {
        const page = await openFixture(pathToFileURL(join(project, 'page.tsx')), {
          props: { control, ...props },
          locale: 'en-US',
        })
        const leave = async () => {
          await page.getByLabel('Next', { exact: true }).focus()
          await page.keyboard.press('Escape')
        }
        return {
          page,
          enter: async (i) => (await steps.enter.call({ values }, page, i), leave()),
          press: (name) => page.getByRole('button', { name }).press('Enter'),
          has: (i) =>
            eventually(
              page,
              async () => [await page.evaluate('form.data.it'), (await steps.shown(page)).trim()],
              [values[i], texts[i]],
            ),
        }
      }

      it('shows, edits, posts, reverts and resets its value', async () => {
        const { page, enter, press, has } = await open({ value: values[0] })
        await has(0)
        await page.locator('[data-touched=false][data-dirty=false]').waitFor({ state: 'attached' })
        await enter(1)
        await has(1)
        await page.locator('[data-touched=true][data-dirty=true]').waitFor({ state: 'attached' })

        await press('Save')
        const body = new URLSearchParams(
          await (await page.waitForFunction('window.sent')).jsonValue(),
        )
        for (const current of [{ it: values[0] }, {}])
          expect((await processSubmission(body, { current })).data).to.eql({ it: values[1] })
        await page.waitForFunction('form.state.submitted')
        await has(1)

        await enter(0)
        await has(0)
        await page.locator('[data-dirty=false]').waitFor({ state: 'attached' })
        await page.evaluate((it) => window.form.load({ it }), values[1])
        await has(1)
        await enter(0)
        await press('Reset')
        await has(1)
      })

      it('shows its error, and takes the focus, at a refused submit', async () => {
        const { page, press } = await open({ value: values[0], mode: 'refused' })
        await press('Save')
        await page.getByText('Wrong').waitFor()
        await page.locator('#control:focus-within').waitFor()
        await page.locator('#control :is([aria-invalid=true], [data-invalid])').first().waitFor()
      })

      for (const mode of ['locked', 'blocked']) {
        it(`keeps its value when ${mode}`, async () => {
          const { page, enter, has } = await open({ value: values[0], mode })
          const lock =
            '#control :is(:disabled, [readonly], [aria-readonly=true], .tiptap[contenteditable=false])'
          await eventually(
            page,
            async () => (await page.locator(lock).count()) > 0,
            mode === 'locked' || control === 'Ant Design Select',
          )
          await enter(1)
          await has(0)
        })
      }

      if (control === 'NumericFormat') {
        it('keeps a zero after the point while the person types', async () => {
          const { page } = await open({ value: 1.05 })
          // The control sets its caret in a timer after the focus, and in another after that.
          await input(page).focus()
          await page.evaluate('new Promise((done) => setTimeout(() => setTimeout(done)))')
          await page.keyboard.press('End')
          await page.keyboard.press('Backspace')
          await page.keyboard.type('7')
          expect([await typed(page), await page.evaluate('form.data.it')]).to.eql(['$1.07', 1.07])
        })
      }

      if (/Radix Select|DatePicker/.test(control)) {
        it('is not left while the focus is in its popup', async () => {
          const { page } = await open({ mode: 'required' })
          if (control.startsWith('Ant')) {
            await input(page).click()
            await page.locator('.ant-picker-header-next-btn').click()
          } else {
            await button(page).click()
            await page.locator(':is([role=listbox], [role=dialog]):focus-within').waitFor()
          }
          expect(await page.locator('output').getAttribute('data-touched')).to.equal('false')
          await page.keyboard.press('Escape')
          if (!control.startsWith('Ant')) await page.locator('#control:focus-within').waitFor()
          await page.getByLabel('Next', { exact: true }).click()
          await page.getByText('Wrong').waitFor()
        })
      }
    })
  }

  const makers = {
    dayjs: (day) => kits.dayjs(`2024-03-0${day}`),
    Luxon: (day) => kits.DateTime.fromISO(`2024-03-0${day}`, { zone: 'Pacific/Auckland' }),
    Temporal: (day) => kits.Temporal.PlainDate.from(`2024-03-0${day}`),
    CalendarDate: (day) => new kits.CalendarDate(2024, 3, day),
    ZonedDateTime: (day) => kits.parseZonedDateTime(`2024-03-0${day}T00:30[Asia/Tokyo]`),
    Decimal: (day) => new kits.Decimal(`${day}.10`),
  }
  const parsers = {
    dayjs: (text) => kits.dayjs(text),
    Luxon: (text) => kits.DateTime.fromISO(text, { setZone: true }),
    Temporal: (text) => kits.Temporal.PlainDate.from(text),
    CalendarDate: (text) => kits.parseDate(text),
    ZonedDateTime: (text) => kits.parseZonedDateTime(text),
    Decimal: (text) => new kits.Decimal(text),
  }
  for (const [name, make] of Object.entries(makers)) {
    it(`compares a ${name} by value`, async () => {
      const form = createForm({ initialData: { it: make(1) } })
      await form.update('it', make(2))
      expect(form.state.dirty).to.equal(true)
      await form.update('it', make(1))
      expect(form.state.dirty).to.equal(false)
    })

    it(`accepts the post of a locked ${name}, unless it differs`, async () => {
      const post = async (it) => {
        const body = new URLSearchParams({ '$formular:it': `value:"${it.toJSON?.() ?? it}"` })
        return (
          await processSubmission(body, {
            current: { it: make(1) },
            use: [guard({ deny: ['it'] })],
          })
        ).ok
      }
      expect([await post(make(1)), await post(make(2))]).to.eql([true, false])
    })

    it(`makes a ${name} of an edited one's post, by its function in types`, async () => {
      const post = (text, types) =>
        processSubmission(new URLSearchParams({ '$formular:it': `value:"${text}"` }), {
          current: { it: make(1) },
          types,
        })
      const [edited, types] = [make(2).toJSON?.() ?? make(2), { it: parsers[name] }]
      const { data } = await post(edited, types)
      expect([data.it.constructor, `${data.it}`]).to.eql([make(2).constructor, `${make(2)}`])
      expect((await post('nonsense', types)).errors).to.eql({ it: 'This field is not valid' })
      expect((await post(edited)).errors.it).to.contain('In types, give it a function')
    })

    if (name === 'Decimal') continue
    it(`takes a ${name} for a date, and for a bound`, async () => {
      const errorOf = async (it) => {
        const use = [validate({ rules: { it: date({ min: make(2) }) } })]
        return (await createForm({ initialData: { it }, use }).submit()).errors.it
      }
      expect(await errorOf(make(2))).to.equal(undefined)
      expect(await errorOf(make(1))).to.contain('must not be before 2024-03-02')
    })
  }

  const translators = {
    async i18next() {
      const translation = { address: { city: 'By' }, validation: { required: '{{label}} mangler' } }
      return kits.createInstance().init({ lng: 'nb', resources: { nb: { translation } } })
    },
    'react-intl'() {
      const messages = { 'address.city': 'By', 'validation.required': '{label} mangler' }
      const intl = kits.createIntl({ locale: 'nb', messages })
      return (id, values) =>
        Object.hasOwn(intl.messages, id) ? intl.formatMessage({ id }, values) : undefined
    },
  }
  for (const [name, make] of Object.entries(translators)) {
    it(`translates with ${name}, and leaves as given what that has no text for`, async () => {
      const rules = {
        a: required(),
        b: required(),
        c: required({ message: 'hh:mm' }),
        d: required({ message: 'Use: hh:mm' }),
      }
      const form = createForm({
        use: [validate({ rules, labels: { a: 'address.city', b: 'address' } })],
        messages: createMessages({ locale: 'nb', translate: await make() }),
      })
      expect((await form.submit()).errors).to.eql({
        a: 'By mangler',
        b: 'address mangler',
        c: 'hh:mm',
        d: 'Use: hh:mm',
      })
    })
  }
})
