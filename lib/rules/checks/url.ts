import type { Rule } from '../../core/index.js'
import { withoutInvisible } from '../../core/text/characters.js'
import { because } from '../define/cause.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { alternatives, fault } from '../define/english.js'
import { among, listOf } from '../define/options.js'
import { checkDomain, DOMAINS, type DomainOptions } from '../reading/domain.js'

type Presence = 'required' | 'allowed' | 'forbidden'

/** The options of `url`. */
export interface UrlOptions<Data = Untyped> extends RuleOptions<Data>, DomainOptions {
  /** The protocols that pass. By default `['http', 'https']`. */
  protocols?: readonly string[]
  /**
   * A user name or password before the host. It is `'forbidden'` by default, because
   * `https://bank.example@evil.example` misleads its reader.
   */
  credentials?: Presence
  /** An IP address as the host. `'allowed'` by default. */
  ip?: Presence
  /** A top-level domain, which `localhost` lacks. `'allowed'` by default. */
  tld?: Presence
  /** A port, such as `:8080`. `'allowed'` by default. */
  port?: Presence
  /** A path, such as `/shop`. `'allowed'` by default. */
  path?: Presence
  /** A query, such as `?page=2`. `'allowed'` by default. */
  query?: Presence
  /** A fragment, such as `#top`. `'allowed'` by default. */
  hash?: Presence
}

const SPECIAL = /^(?:https?|wss?|ftp):/i
// What the parser would drop or turn into something else, while the data kept it.
const STRAY = /[\s\\\p{Cc}\u200b]/u
const LONGEST_AUTHORITY = 512

const authorityOf = (text: string) => /^[^/?#]*\/\/([^/?#]*)/.exec(text)?.[1] ?? ''
const isIp = ({ hostname }: URL) => /^(?:\[|[\d.]+$)/.test(hostname)

const PARTS = [
  ['credentials', 'a user name or password', (url: URL) => url.username || url.password],
  ['ip', 'an IP address', isIp],
  ['tld', 'a domain ending such as .com', (url: URL) => !isIp(url) && /\../.test(url.hostname)],
  // The parser forgets a port that is the protocol's default.
  ['port', 'a port', (_: URL, text: string) => /:\d+$/.test(authorityOf(text))],
  ['path', 'a path', (url: URL) => url.pathname.replace('/', '')],
  ['query', 'a query', (url: URL) => url.search],
  ['hash', 'a fragment', (url: URL) => url.hash],
] as const

/** The parser takes a comma or a hyphen anywhere in a name, and reads `192.168.1` as 192.168.0.1. */
function hasRealHost(url: URL, authority: string) {
  const { hostname } = url
  if (hostname.startsWith('[')) return true
  if (isIp(url)) return authority.split('@').at(-1)!.split(':')[0] === hostname
  return hostname
    .replace(/\.$/, '')
    .split('.')
    .every((label) => /^(?!-)[\w-]{1,63}(?<!-)$/.test(label))
}

function parse(text: string): URL | undefined {
  const authority = authorityOf(text)
  // Encoding a host takes quadratic time, and no real one is this long.
  if (STRAY.test(text) || withoutInvisible(text) !== text || authority.length > LONGEST_AUTHORITY)
    return undefined
  if (SPECIAL.test(text) && !(authority && /^\w+:\/\//.test(text))) return undefined
  try {
    const url = new URL(text)
    const hollow = /^\.|\.\./.test(url.hostname) || !(url.host || url.pathname)
    return hollow || (SPECIAL.test(text) && !hasRealHost(url, authority)) ? undefined : url
  } catch {
    return undefined
  }
}

/**
 * An absolute URL, as the platform's parser reads it.
 *
 * @example
 * url({ protocols: ['https'], tld: 'required', query: 'forbidden' })
 */
export function url<Data = Untyped>(options: UrlOptions<Data> = {}): Rule<Untyped, Data> {
  const presence = among(['required', 'allowed', 'forbidden'])
  checkRuleOptions('url', options, {
    protocols: listOf([
      (value) => typeof value === 'string' && /^[a-z][a-z\d+.-]*:?$/i.test(value),
      'a protocol such as "https"',
    ]),
    allowDomains: DOMAINS,
    denyDomains: DOMAINS,
    credentials: presence,
    ip: presence,
    tld: presence,
    port: presence,
    path: presence,
    query: presence,
    hash: presence,
  })
  const protocols = (options.protocols ?? ['http', 'https']).map((protocol) =>
    protocol.toLowerCase().replace(':', ''),
  )
  const issue = (text = '') => {
    const prefixes = protocols.map((name) => (SPECIAL.test(`${name}:`) ? `${name}://` : `${name}:`))
    const words = `must be a URL that begins with ${alternatives(prefixes)}`
    const general = fault('url', words, { protocols, prefixes })
    const authority = authorityOf(text)
    const isHost = authority && test(text.replace(`//${authority}`, '//host'))
    return isHost ? because(general, 'host', 'must have a valid domain or IP address') : general
  }

  function refine(text: string) {
    const url = parse(text)!
    for (const [part, noun, has] of PARTS) {
      const wanted = options[part] ?? (part === 'credentials' ? 'forbidden' : 'allowed')
      if (wanted === (has(url, text) ? 'forbidden' : 'required')) {
        const verb = wanted === 'required' ? 'must' : 'must not'
        return fault(`url.${part}.${wanted}`, `${verb} include ${noun}`)
      }
    }
    return checkDomain(url.hostname, options)
  }

  // Pasted after a ready-made prefix, `https:` would pass for a host with an empty port.
  const test = (text: string) =>
    protocols.includes(parse(text)?.protocol.slice(0, -1) ?? '') && !/^\w+:\/\/\w+:\/\//.test(text)
  return defineFormat(options, { test, stray: STRAY, issue, refine })
}
