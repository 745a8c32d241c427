import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { entries, root } from '../../scripts/project.js'

/** What API Extractor marks `(undocumented)`, among the exports and their options and props. */
function undocumentedIn(report) {
  const declarations = report
    .split(/^\/\/ @public/m)
    .slice(1)
    .map((text) => {
      const [mark, head] = text.split('\n')
      const [, name] = head.match(/(?:function|const|class|interface|type) (\w+)/)
      const isExported = head.startsWith('export') || text.includes(`export { ${name} as`)
      return { text, head, name, isExported, isBare: mark.includes('(undocumented)') }
    })

  // A type that is not exported still shows in a tooltip, through the type that extends it.
  const shown = new Set<any>(
    declarations.filter(({ name, isExported }) => isExported || /(Options|Props)$/.test(name)),
  )
  for (const { head } of shown) {
    const words = head.includes('interface ') ? head.match(/\w+/g) : []
    for (const base of declarations) if (words.includes(base.name)) shown.add(base)
  }

  return [...shown].flatMap(({ text, name, isExported, isBare }) => [
    ...(isExported && isBare ? [name] : []),
    ...[...text.matchAll(/\/\/ \(undocumented\)\n\s*(?:readonly )?([\w$'~-]*)/g)].map(
      ([, member]) => (member ? `${name}.${member}` : `${name}()`),
    ),
  ])
}

describe('the public API', () => {
  it('has JSDoc on every export, and on every member of its types', () => {
    const missing = entries.flatMap(({ name }) =>
      undocumentedIn(readFileSync(join(root, `docs/api-report/${name}.api.md`), 'utf8')),
    )
    const names = [...new Set(missing)]
    expect(names, `${names.length} lack JSDoc. Add it, and run npm run api`).to.eql([])
  })
})
