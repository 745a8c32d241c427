import Module, { register } from 'node:module'

const toAlias = (specifier) =>
  specifier.replace(/^(react|react-dom)(?=\/|$)/, (name) => `${name}18`)

/** The loader hook that `redirectToReact18` registers. */
export function resolve(specifier, context, next) {
  return next(toAlias(specifier), context)
}

/** Points `react` and `react-dom` at their React 18 aliases, for `import` and `require` alike. */
export function redirectToReact18() {
  register(import.meta.url)
  const resolveFilename = Module._resolveFilename
  Module._resolveFilename = function (specifier, ...rest) {
    return resolveFilename.call(this, toAlias(specifier), ...rest)
  }
}
