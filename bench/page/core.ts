import { createForm, getPath, guard, transform, validate } from 'react-formular/core'
import { sample, timed } from './clock.js'
import { each, expectSame, MESSAGE, nextText, rule } from './task.js'

/** Long enough for the clock's steps of 5 µs not to matter. */
const BATCH_MS = 2

/** Nested paths are three deep at every size, and their objects equally wide at each level. */
function pathsOf(size: number, nested: boolean) {
  const width = Math.ceil(Math.cbrt(size))
  const digit = (i, place) => Math.floor(i / width ** place) % width
  return Array.from({ length: size }, (_, i) =>
    nested ? `s${digit(i, 2)}.g${digit(i, 1)}.f${digit(i, 0)}` : `f${i}`,
  )
}

function dataOf(paths: string[]) {
  const data = { role: 'user' }
  for (const path of paths) {
    const keys = path.split('.')
    const leaf = keys.pop()!
    keys.reduce((parent, key) => (parent[key] ??= {}), data)[leaf] = ''
  }
  return data
}

function trim(data) {
  const trimmed = {}
  for (const path in data) trimmed[path] = data[path].trim()
  return trimmed
}

/** The steps on a form without React. */
export function scenario() {
  let form, path, heard, listens

  return {
    create({ size, nested, listening }) {
      const paths = pathsOf(size, nested)
      path = paths[size >> 1]
      listens = listening
      form = createForm({
        initialData: dataOf(paths),
        use: [
          transform({ map: trim }),
          validate({ rules: each(paths, rule) }),
          guard({ deny: ['role'] }),
        ],
        onChange: listening ? (data) => (heard = data) : undefined,
      })
    },

    /** Resolves to the microseconds per update of each batch. */
    async update(turn) {
      let text
      const samples = await sample(turn, async () => {
        let count = 0
        const ms = await timed(() => {
          const end = performance.now() + BATCH_MS
          do {
            form.update(path, (text = nextText()))
            count++
          } while (performance.now() < end)
        })
        return (1000 * ms) / count
      })
      expectSame('The value', getPath(listens ? heard : form.data, path), text)
      return samples
    },

    async check() {
      expectSame('A padded text', await form.update(path, ' right '), 'committed')
      expectSame('A wrong text', await form.update(path, 'wrong!'), 'failed')
      expectSame('A new role', await form.update('role', 'admin'), 'blocked')
      expectSame('The error', form.errors[path], MESSAGE)
      expectSame('The value', getPath(form.data, path), 'right')
    },
  }
}
