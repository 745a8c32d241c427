import { spawnSync } from 'node:child_process'
import { root } from './folders.js'
import { print, target } from './report.js'

/** Runs a benchmark that is a script of its own. It tells a miss by its exit code. */
export function runScript(path, aim) {
  const { stdout, stderr, status, error } = spawnSync(`npx tsx ${path}`, {
    cwd: root,
    shell: true,
    encoding: 'utf8',
  })
  if (error || !stdout.trim()) throw error ?? new Error(`${path} printed nothing.\n${stderr}`)
  process.stderr.write(stderr)
  const isMarkdown = /^\|/m.test(stdout)
  print(isMarkdown ? stdout.trim() : `\`\`\`text\n${stdout.trim()}\n\`\`\``)
  return [target(aim, [status], () => [status === 0, `exit code ${status}`])]
}
