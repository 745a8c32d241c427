import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { checkDomain, DOMAINS, toHostname, type DomainOptions } from '../reading/domain.js'

/** The options of `email`. */
export interface EmailOptions<Data = Untyped> extends RuleOptions<Data>, DomainOptions {}

const ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+$/
const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/

function isEmail(text: string) {
  const [local = '', domain = '', ...rest] = text.split('@')
  if (rest.length || local.length > 64 || !local.split('.').every((atom) => ATOM.test(atom))) {
    return false
  }
  // The URL parser would quietly mend full-width letters and drop invisible ones.
  const mended =
    /[^\p{L}\p{M}\p{N}.-]|\p{DI}|\.$/u.test(domain) || domain !== domain.normalize('NFKC')
  const labels = mended ? [] : (toHostname(domain)?.split('.') ?? [])
  return labels.length > 1 && labels.every((l) => LABEL.test(l)) && /^[a-z]./.test(labels.at(-1)!)
}

/**
 * One email address, whose domain has a dot and may be in any script.
 *
 * @example
 * email({ allowDomains: ['example.com', '*.example.com'] })
 */
export function email<Data = Untyped>(options: EmailOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('email', options, { allowDomains: DOMAINS, denyDomains: DOMAINS })
  return defineFormat(options, {
    longest: 254,
    test: isEmail,
    stray: /[\s"(),:;<>[\\\]]|@.*@/,
    issue: () => fault('email', 'must be an email address, such as name@example.com'),
    refine: (text) => checkDomain(text.split('@')[1]!, options),
  })
}
