// Times a piece of work with all that it sets off, and without the frames that the browser draws
// in between. What would run "as soon as possible" is queued here: React's scheduler takes
// `setImmediate` where there is one, and libraries use timers without a delay.

if (!crossOriginIsolated) throw new Error('The page is not isolated, so its clock is too coarse.')

const due = new Map<number, () => void>()
const { setTimeout: setTimer, clearTimeout: clearTimer } = window
let lastId = 0

function enqueue(callback) {
  due.set(--lastId, callback)
  wake()
  return lastId
}

Object.assign(window, {
  setImmediate: enqueue,
  setTimeout: (callback, delay, ...args) =>
    delay > 0 ? setTimer(callback, delay, ...args) : enqueue(() => callback(...args)),
  clearTimeout: (id) => due.delete(id) || clearTimer(id),
})

const { port1, port2 } = new MessageChannel()
let awake = false
let start = 0
let elapsed = 0
let onIdle: ((ms: number) => void) | undefined

function wake() {
  if (!awake) port2.postMessage(null)
  awake = true
}

// The browser empties the microtask queue after each listener, so the second one runs when all the
// promises that the first started are done, and before anything else can.
port1.addEventListener('message', () => {
  const ids = [...due.keys()]
  start = performance.now()
  for (const id of ids) {
    const callback = due.get(id)
    due.delete(id)
    callback?.()
  }
})
port1.addEventListener('message', () => {
  elapsed += performance.now() - start
  awake = false
  if (due.size > 0) wake()
  else onIdle?.(elapsed)
})
port1.start()

/** Resolves to the milliseconds that `work` cost, once nothing that it set off is left. */
export function timed(work: () => void) {
  return new Promise<number>((resolve) => {
    elapsed = 0
    onIdle = resolve
    enqueue(work)
  })
}

/** Takes `count` samples, or as many as fit in `ms`, but at least three. */
export async function sample<Sample>({ count, ms }, take: () => Promise<Sample>) {
  const samples: Sample[] = []
  const end = performance.now() + ms
  while (samples.length < 3 || (samples.length < count && performance.now() < end)) {
    samples.push(await take())
  }
  return samples
}
