import { format } from 'node:util'
import sinon from 'sinon'

/** What to unmount after each spec, while its stubs and fake clock are still in place. */
export const cleanups = []

/** Hooks that tidy up after each spec, and fail it if it logged an error or a warning. */
export function createRootHooks() {
  const logged = []
  for (const method of ['error', 'warn']) {
    console[method] = (...message) => logged.push(`console.${method}: ${format(...message)}`)
  }

  // What no spec has answered for, such as mocha's own report of a file that failed to load.
  process.once('exit', () => logged.forEach((message) => process.stderr.write(`${message}\n`)))

  function takeLogged() {
    if (logged.length === 0) return undefined
    return new Error(`Unexpected ${logged.splice(0).join('\n\n')}`)
  }

  return {
    afterEach() {
      let failure
      try {
        for (const cleanup of cleanups) cleanup()
      } catch (error) {
        failure = error
      }
      sinon.restore()
      const unexpected = takeLogged()
      // Throwing here would end the whole run; this fails the one spec.
      if (failure ?? unexpected) this.test.error(failure ?? unexpected)
    },
    afterAll() {
      const unexpected = takeLogged()
      if (unexpected) throw unexpected
    },
  }
}
