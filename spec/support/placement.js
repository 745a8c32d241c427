/**
 * Says where a spec runs, given its path (or its folder's) from the root of the project.
 *
 * @returns {'package' | 'browser' | 'node' | 'enzyme' | 'dom'}
 */
export function placementOf(path) {
  const [top, folder] = path.split(/[\\/]/)
  if (top === 'stacks') return 'package'
  if (['package', 'browser', 'enzyme'].includes(folder)) return folder
  if (['core', 'rules', 'server'].includes(folder) || path.includes('.node.spec.')) return 'node'
  return 'dom'
}
