import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path in the environment `variable`, or else the first of `names` on `PATH`, or else nothing. */
export function findExecutable(variable, names) {
  const { [variable]: given, PATH = '' } = process.env
  if (given) {
    if (existsSync(given)) return given
    throw new Error(`${variable} is set to "${given}", but there is no such file.`)
  }
  return names
    .flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path))
}
