import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { stripVTControlCharacters } from 'node:util'

async function findFreePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs a command that serves on `PORT`, and resolves when it prints `ready` and not `broken`. */
export async function startServer(command, { cwd, env, ready, broken }) {
  const port = await findFreePort()
  const child = spawn(command, {
    cwd,
    env: { ...process.env, ...env, PORT: String(port) },
    stdio: ['ignore', 'pipe', 'pipe'],
    shell: true,
    // npm starts a shell, which starts the server: a group of their own lets one signal end them all.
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
  await new Promise((started, failed) => {
    function read(chunk) {
      output += stripVTControlCharacters(String(chunk))
      if (broken?.test(output)) failed(new Error(output))
      else if (ready.test(output)) started()
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.on('close', () => {
      running = false
      failed(new Error(`${command} ended before it was ready:\n${output}`))
    })
  })
  return { url: `http://127.0.0.1:${port}/`, stop }
}
