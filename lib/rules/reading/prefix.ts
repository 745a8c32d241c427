const ESCAPE = String.raw`\\(?:k<[^>]+>|[1-9]\d*|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])`
const UNICODE_ESCAPE = String.raw`\\[pPu]\{[^}]+\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w`
const GROUP = String.raw`\((?:\?(?:<?[=!]|<[^>]+>|[a-z-]*:))?`
const QUANTIFIER = String.raw`\{\d+(?:,\d*)?\}`
const END = '(?![^])'

/**
 * A pattern that also matches the beginnings of what `regexp` matches: each of its atoms may meet
 * the end of the text instead. `/^\d{5}$/` becomes, in effect, `/^(\d|$){5}$/`.
 */
export function prefixPattern({ source, flags }: RegExp): RegExp {
  const unicode = /[uv]/.test(flags)
  const tokens = new RegExp(
    [...(unicode ? [UNICODE_ESCAPE] : []), ESCAPE, GROUP, QUANTIFIER, '[^]'].join('|'),
    unicode ? 'gu' : 'g',
  )
  let result = ''
  // A class, or a lookaround that must not be loosened, is gathered into one atom.
  let atom = ''
  let classes = 0
  let groups = 0
  for (const [token] of source.matchAll(tokens)) {
    if (token === '[' && (!classes || flags.includes('v'))) classes++
    else if (token === ']' && classes) classes--
    else if (!classes && token[0] === '(' && (groups || /^\(\?(!|<[=!])/.test(token))) groups++
    else if (!classes && token === ')' && groups) groups--
    else if (!atom && /^([()|*+?^$]|\{\d)/.test(token)) {
      result += token
      continue
    }
    atom += token
    if (classes || groups) continue
    // What a backreference stands for is not known here, so any rest may be its beginning.
    result += `(?:${atom}|${/^\\[k1-9]/.test(atom) ? '[^]*' : END})`
    atom = ''
  }
  return new RegExp(result, flags)
}
