import { expect } from 'chai'
import fc from 'fast-check'
import { formatPath } from 'react-formular/core'
import { PathSet } from '../../../lib/core/history/path-set.js'

describe('PathSet', () => {
  const segments = fc.array(fc.constantFrom('a', 'ab', 'a.b', '*', 0, '0', 1), { maxLength: 3 })
  const isAtOrAbove = (outer, inner) =>
    outer.length <= inner.length && outer.every((key, i) => `${key}` === `${inner[i]}`)

  it('answers as a comparison with each of its paths would', () => {
    fc.assert(
      fc.property(fc.array(segments, { maxLength: 5 }), segments, (members, asked) => {
        const set = new PathSet(members.map(formatPath))
        const path = formatPath(asked)
        const outer = members.filter((member) => isAtOrAbove(member, asked))
        const inner = members.filter((member) => isAtOrAbove(asked, member))
        expect(set.covers(path)).to.equal(outer.length > 0)
        expect(set.overlaps(path)).to.equal(outer.length + inner.length > 0)
        expect(set.hasAbove(path)).to.equal(outer.some(({ length }) => length < asked.length))
        expect(set.hasBeneath(path)).to.equal(inner.some(({ length }) => length > asked.length))
      }),
      { numRuns: 1000 },
    )
  })
})
