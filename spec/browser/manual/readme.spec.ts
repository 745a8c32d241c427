import { findExamples } from '../../../scripts/markdown.js'
import { describeInBrowser } from '../../support/browser.js'
import { openExample, sectionsOf } from '../../support/manual.js'

describeInBrowser('the README’s example', () => {
  for (const react of [18, 19]) {
    it(`holds, lower-cases and guards as the README says, on React ${react}`, async () => {
      const [{ code }] = findExamples(sectionsOf('README.md')[0])
      const app = await openExample([['App.tsx', code]], 'App.tsx', { react })
      await app.typeOver('Name', 'Grace')

      await app.typeOver('Email', 'GRACE')
      await app.expectErrors('Not an address yet')
      await app.press('Save')
      await app.expectFocus('Email')
      await app.expectValue('Email', 'GRACE')

      await app.type('Email', '@NAVY.MIL')
      await app.expectValue('Email', 'grace@navy.mil')
      await app.expectErrors()

      await app.typeOver('Role', 'admin')
      await app.expectValue('Role', 'editor')
      await app.press('Save')
      await app.expectDialogs('{"name":"Grace","email":"grace@navy.mil","role":"editor"}')
    })
  }
})
