import type { IssueInput } from '../../core/index.js'
import { alternatives, fault } from '../define/english.js'
import { listOf, type Expectation } from '../define/options.js'
import { escapeRegExp } from './text.js'

/** The limits on a domain that `email` and `url` take. */
export interface DomainOptions {
  /** Only these domains pass. `*` stands for any text, as in `*.example.com`. */
  allowDomains?: readonly string[]
  /** These domains fail, even where `allowDomains` has them. */
  denyDomains?: readonly string[]
}

/** The name that is looked up, so that no other spelling of a denied domain gets by. */
export function toHostname(domain: string): string | undefined {
  if (/[\s/\\?#@:%]/.test(domain)) return undefined
  try {
    return new URL(`http://${domain}`).hostname.replace(/\.$/, '')
  } catch {
    return undefined
  }
}

// Browsers disagree on whether a host may hold a `*`, so a word stands in for it.
const STAR = 'x0any0x'
const toGlob = (domain: string) => toHostname(domain.replaceAll('*', STAR))?.split(STAR)

export const DOMAINS: Expectation = /* @__PURE__ */ listOf([
  (value) => typeof value === 'string' && !!toGlob(value) && !value.startsWith('.'),
  'a domain such as example.com or *.example.com',
])

export function checkDomain(hostname: string, options: DomainOptions): IssueInput | undefined {
  const { allowDomains, denyDomains } = options
  const domain = toHostname(hostname) ?? hostname
  const covers = (glob: string) =>
    new RegExp(`^${toGlob(glob)!.map(escapeRegExp).join('.*')}$`).test(domain)
  if (denyDomains?.some(covers)) {
    return fault('domain.denied', `must not use the domain ${domain}`, { domain })
  }
  if (allowDomains && !allowDomains.some(covers)) {
    const domains = [...allowDomains]
    return fault('domain.allowed', `must use the domain ${alternatives(domains)}`, { domains })
  }
  return undefined
}
