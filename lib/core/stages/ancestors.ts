import { extendPath, parsePath } from '../data/path.js'

/** The paths that contain a path, outermost first. */
export function ancestorsOf(path: string): string[] {
  const segments = parsePath(path)
  const paths: string[] = []
  for (let i = 0; i < segments.length; i++) {
    paths.push(i ? extendPath(paths[i - 1]!, segments[i - 1]!) : '')
  }
  return paths
}
