import { expect } from 'chai'
import { describeInBrowser, openFixture } from '../support/browser.js'
import { inFirefox } from '../support/firefox.js'

for (const [react, builtIn] of [
  [19, false],
  [18, false],
  [19, true],
  [18, true],
]) {
  describeInBrowser(
    `typing in a ${builtIn ? 'built-in' : 'wrapped'} input, on React ${react}`,
    () => {
      let page

      /** In `marked`, `|` is the caret, and a second one ends a selection. */
      async function start(marked, props, component?) {
        const [before, ...rest] = marked.split('|')
        const text = before + rest.join('')
        page = await openFixture('typing.tsx', {
          react,
          component,
          props: { text, builtIn, ...props },
        })
        await page.getByLabel('Text').focus()
        await page.keyboard.press('Control+Home')
        for (const _ of before) await page.keyboard.press('ArrowRight')
        for (const _ of rest.length > 1 ? rest[0] : '')
          await page.keyboard.press('Shift+ArrowRight')
      }
      const marked = () =>
        page.getByLabel('Text').evaluate(({ value, selectionStart: start, selectionEnd: end }) => {
          const selected = start < end ? `${value.slice(start, end)}|` : ''
          return `${value.slice(0, start)}|${selected}${value.slice(end)}`
        })
      const committed = () => page.locator('output[aria-busy=false]').textContent()
      const answer = () => page.evaluate('window.answer()').then(committed)

      it('keeps the caret while a stage awaits, and after it has answered', async () => {
        await start('A|na', { stage: 'pass', slow: true })
        await page.keyboard.type('xy')
        expect(await marked()).to.equal('Axy|na')
        expect(await answer()).to.equal('Axyna')
        expect(await marked()).to.equal('Axy|na')
      })

      for (const [what, before, props, keys, after] of [
        ['an upper-casing stage', 'AB|CD', { stage: 'upper' }, ['x', 'y'], 'ABXY|CD'],
        [
          'an input that spreads nothing',
          'AB|CD',
          { stage: 'upper', spread: false },
          ['x'],
          'ABX|CD',
        ],
        ['a textarea', 'A\nB|\nC', { stage: 'upper', tag: 'textarea' }, ['x'], 'A\nBX|\nC'],
        ['a stage that rewrites both sides', 'ab|cd', { stage: 'upper' }, ['x'], 'ABX|CD'],
        ['a replaced selection', 'A|BC|D', { stage: 'upper' }, ['x'], 'AX|D'],
        ['a stage that strips the key', 'AB|CD', { stage: 'letters' }, ['1'], 'AB|CD'],
        ['a stage that regroups', '12|34 5678', { stage: 'groups' }, ['x'], '12x|3 4567 8'],
        [
          'a separator put before the key',
          '1234| 5678',
          { stage: 'groups' },
          ['x'],
          '1234 x|567 8',
        ],
        ['a separator that goes', '1234 56|78 9', { stage: 'groups' }, ['Backspace'], '1234 5|789'],
        ['a blocked key', 'AB|CD', { stage: 'block' }, ['x'], 'AB|CD'],
        ['a blocked backspace', 'AB|CD', { stage: 'block' }, ['Backspace'], 'AB|CD'],
        ['a blocked delete', 'AB|CD', { stage: 'block' }, ['Delete'], 'AB|CD'],
        ['a blocked replacement', 'A|BC|D', { stage: 'block' }, ['x'], 'A|BC|D'],
        ['a slow transform', 'AB|CD', { stage: 'upper', slow: true }, ['x', 'y'], 'ABXY|CD'],
        ['a slow block', 'AB|CD', { stage: 'block', slow: true }, ['x', 'y'], 'AB|CD'],
        [
          'a move during a slow transform',
          'AB|CD',
          { stage: 'upper', slow: true },
          ['x', 'Home'],
          '|ABXCD',
        ],
      ]) {
        it(`keeps the caret with ${what}`, async () => {
          await start(before, props)
          for (const key of keys) await page.keyboard.press(key)
          // An older change that a blocked one had displaced is asked again.
          for (const _ of keys) await page.evaluate('window.answer()')
          expect(await committed()).to.equal(after.replaceAll('|', ''))
          expect(await marked()).to.equal(after)
        })
      }

      it('keeps the caret in a shadow root', async () => {
        await start('AB|CD', { stage: 'upper' }, 'InShadowRoot')
        await page.keyboard.type('xy')
        expect(await committed()).to.equal('ABXYCD')
        expect(await marked()).to.equal('ABXY|CD')
      })

      it('keeps the caret in an email input, which hides it from scripts', async () => {
        await start('AB|@CD', { stage: 'upper', type: 'email' })
        await page.keyboard.type('xy')
        expect(await committed()).to.equal('ABXY@CD')
        expect(await page.getByLabel('Text').getAttribute('type')).to.equal('email')
      })

      it('keeps the caret in an email input when a key is blocked', async () => {
        await start('AB|@CD', { stage: 'address', type: 'email' })
        for (const key of ['Delete', '1', 'x']) await page.keyboard.press(key)
        expect(await committed()).to.equal('ABx@CD')
      })

      // Only Chromium lets a driver act as an input method.
      for (const slow of inFirefox ? [] : [false, true]) {
        it(`leaves an input method alone under a ${slow ? 'slow ' : ''}transform`, async () => {
          await start('A|B', { stage: 'upper', slow })
          const cdp = await page.context().newCDPSession(page)
          await page.keyboard.type('x')
          for (const text of ['k', 'ka', 'かn']) {
            const caret = { selectionStart: text.length, selectionEnd: text.length }
            await cdp.send('Input.imeSetComposition', { text, ...caret })
            await answer()
            expect(await marked()).to.equal(`A${slow ? 'x' : 'X'}${text}|B`)
          }
          await cdp.send('Input.insertText', { text: '漢z' })
          expect(await answer()).to.equal('AX漢ZB')
          expect(await marked()).to.equal('AX漢Z|B')
          expect(await page.evaluate('window.seen.length')).to.equal(2)
        })
      }
    },
  )
}
