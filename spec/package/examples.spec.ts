import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { createFolder, run } from '../support/package.js'

describe('the examples in the manual', function () {
  this.timeout(600_000).slow(60_000)

  it('each compile as a strict module of their own', async () => {
    expect(await run('node scripts/examples.js')).to.match(/^([1-9]\d*) of \1 examples compile$/)
  })

  it('may not lean on one another, and a fault is reported at its line', async () => {
    const page = join(createFolder('manual'), 'page.md')
    writeFileSync(page, '```ts\nconst city = "Oslo"\n```\n\n```tsx\n<p>{city}</p>\n```\n')
    const report = await run(`node scripts/examples.js "${page}"`).catch((error) => error.message)
    expect(report).to.contain('failed').and.contain("page.md:6: TS2304 Cannot find name 'city'")
  })
})
