import { parsePath, type Patch } from '../core/index.js'
import type { IsSecret } from './mask.js'
import { preview } from './preview.js'

const MAX_PATHS = 20

export const nameOf = (path: string) => path || '(form)'

/** A patch, one path to a line. */
export function Values({ patch, isSecret }: { patch: Patch; isSecret: IsSecret }) {
  const paths = Object.keys(patch)
  return (
    <>
      {paths.slice(0, MAX_PATHS).map((path) => (
        <code key={path}>
          <b>{nameOf(path)}</b> {preview(patch[path], parsePath(path), isSecret)}
        </code>
      ))}
      {paths.length > MAX_PATHS && <code>… {paths.length - MAX_PATHS} more</code>}
      {!paths.length && <code>nothing</code>}
    </>
  )
}
