import { expect } from 'chai'
import { url } from '../../../lib/rules/index.js'
import { fails, message, passes, prefixesOf, TYPING } from '../support/run.js'

describe('url', () => {
  it('takes http and https by default', () => {
    passes(url(), [
      'https://example.com',
      'HTTP://localhost:3000/a?b#c',
      'http://[::1]/',
      'https://bücher.example/ä',
    ])
    fails(url(), 'url', ['example.com', 'javascript:alert(1)', 'ftp://example.com', 'https://'])
    expect(message(url(), 'example.com', 'Site')).to.equal(
      'Site must be a URL that begins with http:// or https://',
    )
  })

  it('refuses what the parser would quietly mend', () => {
    fails(url(), 'url', [
      'http:example.com',
      'http://https://example.com',
      'http:/example.com',
      'http:///example.com',
      'http://a.com\\@b.com',
      'http://a.com/a b',
      'ht\ntp://a.com',
      'http://a..com',
      'http://a%20b.com',
      'http://a*b.com',
    ])
  })

  it('takes other protocols', () => {
    const rule = url({ protocols: ['mailto', 'FTP:'] })
    passes(rule, ['mailto:a@example.com', 'ftp://example.com'])
    fails(rule, 'url', ['https://example.com', 'mailto:'])
    expect(() => url({ protocols: ['https://'] })).to.throw('a protocol such as "https"')
  })

  it('requires or forbids each part', () => {
    const parts = {
      credentials: 'a:b@host',
      ip: '10.0.0.1',
      tld: 'host.com',
      port: 'host:80',
      path: 'host/a',
      query: 'host?a',
      hash: 'host#a',
    }
    for (const [part, rest] of Object.entries(parts)) {
      passes(url({ [part]: 'required' }), [`http://${rest}`])
      fails(url({ [part]: 'required' }), `url.${part}.required`, ['http://host/'])
      fails(url({ [part]: 'forbidden' }), `url.${part}.forbidden`, [`http://${rest}`])
    }
    fails(url(), 'url.credentials.forbidden', ['https://bank.example@evil.example'])
  })

  it('knows a denied domain however it is spelled', () => {
    fails(url({ denyDomains: ['evil.example'] }), 'domain.denied', [
      'http://EVIL.example./',
      'http://ｅvil.example',
      'http://%65vil.example',
    ])
  })

  it('lets a URL be typed', () => passes(url(), prefixesOf('https://example.com/a'), TYPING))
})
