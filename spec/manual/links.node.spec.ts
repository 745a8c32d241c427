import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import { root } from '../../scripts/project.js'

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md') && !name.startsWith('api-report'))
    .map((name) => join('docs', name)),
]

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^ *(`{3,})[^]*?^ *\1/gm, '')

/** The anchors that GitHub gives to a page's headings. A repeated one gets a number. */
function anchorsOf(prose) {
  const slugs = [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
  return slugs.map((slug, i) => {
    const earlier = slugs.slice(0, i).filter((other) => other === slug).length
    return earlier ? `${slug}-${earlier}` : slug
  })
}

const relativeLinksOf = (prose) =>
  [...prose.replace(/`[^`\n]*`/g, '').matchAll(/\]\(([^)\s]+)/g)]
    .map(([, link]) => link)
    .filter((link) => !/^[a-z]+:/.test(link))

function resolves(link, from) {
  const [path, anchor] = link.split('#')
  const target = path ? join(dirname(from), path) : from
  return existsSync(target) && (!anchor || anchorsOf(proseOf(target)).includes(anchor))
}

describe('the links of the manual', () => {
  for (const page of pages) {
    it(`all lead to a file and a heading, in ${page}`, () => {
      const file = join(root, page)
      const broken = relativeLinksOf(proseOf(file)).filter((link) => !resolves(link, file))
      expect(broken.join(' ')).to.equal('')
    })
  }

  it('count as broken if the file or the heading is missing', () => {
    const links = relativeLinksOf('[a](api.md#entry-points) [`b`](api.md#nothing) [c](nothing.md)')
    const from = join(root, 'docs/forms.md')
    expect(links.map((link) => resolves(link, from))).to.eql([true, false, false])
  })
})
