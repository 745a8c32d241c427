import { exec } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { findExamples } from '../../scripts/markdown.js'
import { manifest, root } from '../../scripts/project.js'

export const install = 'npm install --prefer-offline --no-audit --no-fund'

const scratch = mkdtempSync(join(tmpdir(), 'react-formular-'))
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** Makes an empty folder outside the checkout, which goes when the run ends. */
export function createFolder(name) {
  mkdirSync(join(scratch, name))
  return join(scratch, name)
}

/** Runs a shell command. Resolves to what it printed, or rejects with that if it fails. */
export function run(command, cwd = root, env = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: Infinity }
    exec(command, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`\`${command}\` failed:\n${stdout}${stderr}`))
      else resolve(stdout.trim())
    })
  })
}

// The checks of stacks/ run side by side, and share one tarball.
let packed = process.env.SPEC_TARBALL && Promise.resolve(process.env.SPEC_TARBALL)

/** Runs `npm pack` once, which also builds dist/, and resolves to the path of the tarball. */
export function pack(): Promise<string> {
  return (packed ??= run(`npm pack --pack-destination "${scratch}"`).then(() =>
    join(scratch, `${manifest.name}-${manifest.version}.tgz`),
  ))
}

const GENERATED = ['.git', '.cache', '.next', '.react-router', 'node_modules', 'build', 'dist']

/** Copies a folder without what installing and building have left in it. */
export function copySource(from, to) {
  const filter = (path) => path === from || !GENERATED.includes(basename(path))
  cpSync(from, to, { recursive: true, filter })
}

/** Commits the working tree, as it is now, to a new repository, and resolves to its folder. */
export async function createRepository() {
  const folder = createFolder('repository')
  copySource(root, folder)
  const author = '-c user.name=spec -c user.email=spec@example.com -c commit.gpgsign=false'
  await run(`git init && git add . && git ${author} commit --message Snapshot`, folder)
  return folder
}

export function readFirstExample() {
  const examples = findExamples(readFileSync(join(root, 'README.md'), 'utf8'))
  const example = examples.find(({ extension }) => extension === 'tsx')
  if (!example) throw new Error('README.md has no tsx block.')
  return example.code
}
