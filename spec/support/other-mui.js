import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/** A project whose Material UI the specs are to use in place of this one's. */
export const muiProject = process.env.MUI_PROJECT

const MUI = /^@mui\/material(\/|$)/

/** A loader hook for Node. */
export function resolve(specifier, context, next) {
  const parentURL = pathToFileURL(join(muiProject, 'package.json')).href
  return next(specifier, MUI.test(specifier) ? { ...context, parentURL } : context)
}

/** The same for esbuild. */
export const otherMuiPlugin = {
  name: 'other-mui',
  setup(build) {
    build.onResolve({ filter: MUI }, ({ path, kind, resolveDir }) =>
      resolveDir === muiProject ? undefined : build.resolve(path, { kind, resolveDir: muiProject }),
    )
  },
}
