import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

async function findFreePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs `npm start` on a free port, and resolves when webpack has built the demo. */
export async function startDemo() {
  const port = await findFreePort()
  // A file that is saved meanwhile must not reload a page under a spec.
  const child = spawn('npm start -- --no-live-reload', {
    cwd: resolve(import.meta.dirname, '../..'),
    env: { ...process.env, PORT: String(port) },
    stdio: ['ignore', 'pipe', 'pipe'],
    shell: true,
    // npm starts a shell, which starts webpack: a group of their own lets one signal end them all.
    detached: true,
  })

  let running = true
  function stop() {
    if (running && process.platform === 'win32') spawn('taskkill', ['/t', '/f', '/pid', child.pid])
    else if (running) process.kill(-child.pid, 'SIGKILL')
    running = false
  }
  process.once('exit', stop)
  process.once('SIGTERM', () => process.exit(143))
  process.once('SIGINT', () => process.exit(130))

  let output = ''
  await new Promise((built, failed) => {
    function read(chunk) {
      output += stripVTControlCharacters(String(chunk))
      if (/compiled with \d+ error/.test(output)) failed(new Error(output))
      else if (/compiled (successfully|with)/.test(output)) built()
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.on('close', () => {
      running = false
      failed(new Error(`npm start ended before the demo was built:\n${output}`))
    })
  })
  return { url: `http://127.0.0.1:${port}/`, stop }
}
