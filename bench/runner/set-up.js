import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bench, cache, root } from './folders.js'

function install(cwd) {
  console.error(`Installing dependencies in ${cwd}…`)
  // All of npm's output goes to stderr, so that stdout is the report alone.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd, stdio: [0, 2, 2] })
}

/** Installs the project's tools if they are missing, and the peers if their lockfile has changed. */
export function setUp() {
  if (!existsSync(join(root, 'node_modules'))) install(root)
  const lockfile = readFileSync(join(bench, 'package-lock.json'), 'utf8')
  const installed = join(bench, 'node_modules', '.installed-lockfile')
  if (!existsSync(installed) || readFileSync(installed, 'utf8') !== lockfile) {
    install(bench)
    writeFileSync(installed, lockfile)
  }
  mkdirSync(cache, { recursive: true })
}
