// Runs `npm ci` unless node_modules already holds what the lockfile lists.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './project.js'

const read = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'))

function isInstalled([path, { version, optional, devOptional }]) {
  if (path === '' || optional || devOptional) return true
  try {
    return read(path, 'package.json').version.replace(/^v/, '') === version
  } catch {
    return false
  }
}

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing dependencies…')
  // No dependency needs its install script, and neither the demo nor the specs need `prepare`.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  })
  process.exitCode = status ?? 1
}
