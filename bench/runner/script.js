import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle } from './bundle.js'
import { cache } from './folders.js'
import { print, target } from './report.js'

/** Runs a benchmark that is a script of its own. It tells a miss by its exit code. */
export async function runScript(path, aim) {
  // Bundled, because a TypeScript loader names each closure as it is made, which costs as much again.
  const built = join(cache, `${path}.mjs`)
  mkdirSync(cache, { recursive: true })
  writeFileSync(
    built,
    await bundle(`import './${path}'`, { platform: 'node', ignoreAnnotations: true }),
  )
  const { stdout, stderr, status, error } = spawnSync(process.execPath, [built], {
    encoding: 'utf8',
  })
  if (error || !stdout.trim()) throw error ?? new Error(`${path} printed nothing.\n${stderr}`)
  process.stderr.write(stderr)
  const isMarkdown = /^\|/m.test(stdout)
  print(isMarkdown ? stdout.trim() : `\`\`\`text\n${stdout.trim()}\n\`\`\``)
  return [target(aim, [status], () => [status === 0, `exit code ${status}`])]
}
