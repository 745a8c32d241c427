import { openForm } from '../runner/form-trial.js'
import { floor, hookForm, ours } from '../runner/libraries.js'
import { atMost, figure, print, printTable, target, whole, withRatio } from '../runner/report.js'

export const title = 'Heap'

const SMALL = { size: 10, tag: 'form' }
/** V8's caches move the heap a little. One pointer kept by each of 100,000 updates is 400 kB. */
const NOISE_KB = 100
/** Long work goes in parts, so that no step meets the time limit. */
const PARTS = 10

/** Against a small form, so that what the form needs only once does not count. */
async function bytesPerField(library, size, options) {
  const trial = await openForm(library, { ...SMALL, tag: 'div' }, options)
  const before = await trial.heap()
  await trial.run('unmount')
  await trial.run('mount', { size: SMALL.size + size, tag: 'div' })
  await trial.run('check')
  const after = await trial.heap()
  await trial.close()
  return trial.ended?.text ?? (after - before) / size
}

async function growthInKb({ step, count }, options) {
  const trial = await openForm(ours, SMALL, options)
  const work = async (parts) => {
    for (let i = 0; i < parts; i++) await trial.run(step, count / PARTS)
    await trial.run('check')
    return trial.heap()
  }
  const warm = await work(2)
  const after = await work(PARTS)
  await trial.close()
  return trial.ended?.text ?? (after - warm) / 1000
}

export async function run(options) {
  const { sizes = [1000], libs } = options
  const size = sizes.at(-1)
  const bytes = new Map()
  for (const library of libs) bytes.set(library, await bytesPerField(library, size, options))
  print(
    `Bytes of JavaScript heap per field, over ${whole(size)} fields, and the ratio to the floor.`,
  )
  printTable(
    ['library', 'bytes'],
    libs.map((library) => [library.name, withRatio(bytes.get(library), bytes.get(floor))]),
  )

  const [updates, mounts] = [options.updates, options.updates / 100].map(
    (count) => Math.ceil(count / PARTS) * PARTS,
  )
  const loads = [
    { step: 'churn', count: updates, text: `${whole(updates)} updates` },
    { step: 'remountForm', count: mounts, text: `${whole(mounts)} mounts of the form` },
    { step: 'remountFields', count: mounts, text: `${whole(mounts)} mounts of its fields` },
  ]
  const growth = []
  if (libs.includes(ours)) {
    for (const load of loads) growth.push(await growthInKb(load, options))
    print(`Growth of ${ours.name}'s heap, in a form of ${SMALL.size} fields.`)
    printTable(
      ['over', 'kB'],
      loads.map(({ text }, i) => [text, figure(growth[i])]),
    )
  }

  return [
    atMost(`Heap per field: at most ${hookForm.name}`, 1, bytes.get(ours), bytes.get(hookForm)),
    ...loads.map(({ text }, i) =>
      target(`Heap: no growth (under ${NOISE_KB} kB) over ${text}`, [growth[i]], (kb) => [
        kb < NOISE_KB,
        `${figure(kb)} kB`,
      ]),
    ),
  ]
}
