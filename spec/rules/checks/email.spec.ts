import { expect } from 'chai'
import { email } from '../../../lib/rules/index.js'
import { fails, passes, prefixesOf, TYPING } from '../support/run.js'

describe('email', () => {
  it('takes what people have, and refuses slips', () => {
    passes(email(), [
      "o'neil+news@mail.example.co.uk",
      'ANA@Example.COM',
      'a@bücher.example',
      'a@例え.テスト',
    ])
    fails(email(), 'email', [
      'ana@gmail',
      'ana@example.c',
      'ana@example..com',
      'ana@example.com.',
      'ana@-a.com',
      'a@b@c.com',
      'a@1.2.3.4',
      'a@example.com/x',
      'a@ｅxample.com',
      'a@exam\u00adple.com',
      `${'a'.repeat(65)}@example.com`,
    ])
  })

  it('allows and denies domains, with wildcards', () => {
    const rule = email({
      allowDomains: ['example.com', '*.example.com', 'uni.*'],
      denyDomains: ['old.example.com'],
    })
    passes(rule, ['a@EXAMPLE.com', 'a@x.y.example.com', 'a@uni.ac.uk'])
    fails(rule, 'domain.allowed', [
      'a@badexample.com',
      'a@example.com.evil.org',
      'a@examplexcom.org',
    ])
    fails(rule, 'domain.denied', ['a@Old.example.com'])
  })

  it('knows a denied domain in either spelling', () => {
    fails(email({ denyDomains: ['bücher.example'] }), 'domain.denied', [
      'a@xn--bcher-kva.example',
      'a@BÜCHER.example',
    ])
  })

  it('lets an address be typed', () => {
    passes(email({ allowDomains: ['example.com'] }), prefixesOf('a.b@example.com'), TYPING)
    fails(email(), 'email', ['a b', 'a@b@'], TYPING)
  })

  it('refuses what is no domain', () => {
    expect(() => email({ denyDomains: ['@example.com'] })).to.throw('"denyDomains" must be a list')
  })
})
