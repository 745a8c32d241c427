import { extendPath, parsePath } from '../data/path.js'

/** The paths that contain a path, outermost first. */
export function ancestorsOf(path: string): string[] {
  const paths = ['']
  for (const segment of parsePath(path)) paths.push(extendPath(paths.at(-1)!, segment))
  return paths.slice(0, -1)
}
