import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from '../../scripts/project.js'
import { copySource, createFolder, install, pack, run } from '../../spec/support/package.js'

export const REACT = 'react@19.3.1 react-dom@19.3.1'

/** Copies a project out of the checkout, and installs what its lockfile lists and the tarball. */
export async function installCopy(path) {
  const project = createFolder(basename(path))
  copySource(join(root, path), project)
  await run(`${install} --include=dev "${await pack()}"`, project)
  return project
}

/** Makes an app that has `packages` already, and then adds the tarball to it. */
export async function installBeside(name, packages, add = install) {
  const project = createFolder(name)
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }')
  await run(`${add} --save-exact ${packages}`, project)
  await run(`${add} "${await pack()}"`, project)
  return project
}

/** Runs an ES module in a project, and resolves to what it printed. */
export function runModule(code, project) {
  writeFileSync(join(project, 'main.js'), code)
  return run('node main.js', project)
}
