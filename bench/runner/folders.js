import { join } from 'node:path'
import { root } from '../../scripts/project.js'

export { root }
export const bench = join(root, 'bench')
/** Generated files and profiles. Git ignores it. */
export const cache = join(bench, '.cache')
