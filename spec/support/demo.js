import { resolve } from 'node:path'
import { startServer } from './server.js'

/** Runs `npm start` on a free port, and resolves when webpack has built the demo. */
export function startDemo() {
  // A file that is saved meanwhile must not reload a page under a spec.
  return startServer('npm start -- --no-live-reload', {
    cwd: resolve(import.meta.dirname, '../..'),
    ready: /compiled (successfully|with)/,
    broken: /compiled with \d+ error/,
  })
}
