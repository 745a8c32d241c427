import { expect } from 'chai'
import { absent, accepted, required } from '../../../lib/rules/index.js'
import { fails, fileOf, passes, TYPING } from '../support/run.js'

describe('required', () => {
  it('finds 0 and false present, and NaN, a space and an empty list missing', () => {
    passes(required(), [0, false, 'a', [0], {}, new Date(0), fileOf('empty.txt', 0)])
    fails(required(), 'required', [NaN, ' ', [], '', null, undefined])
  })

  it('finds invisible text, an invalid date and an unchosen file missing', () => {
    fails(required(), 'required', ['\u00a0\u200b\n', new Date(NaN), new Set(), fileOf('', 0)])
  })

  it("takes the caller's own test of emptiness", () => {
    const rule = required({ isEmpty: (html) => html === '<p></p>' })
    fails(rule, 'required', ['<p></p>'])
    passes(rule, [' '])
    expect(() => required({ isEmpty: true as never })).to.throw('"isEmpty" must be a function')
  })

  it('blocks no keystroke', () => passes(required(), [' '], TYPING))
})

describe('absent', () => {
  it('is the opposite of required', () => {
    passes(absent(), [' ', [], NaN])
    fails(absent(), 'absent', [0, 'a', [1]])
  })
})

describe('accepted', () => {
  it('takes true, and what a posted form has for it', () => {
    passes(accepted(), [true, 'on', 'TRUE', 'yes', '1', 1])
    fails(accepted(), 'accepted', [false, 'false', 'off', 0, '', ['on']])
  })
})
