import type { StageContext } from '../contract/stage.js'

/** Waits, but no longer than until the change is flushed or aborted. */
export function pause(ms: number, { flush, signal }: StageContext): Promise<void> {
  return new Promise((resolve) => {
    if (flush.aborted || signal.aborted) return resolve()
    const end = () => {
      clearTimeout(timer)
      resolve()
    }
    const timer = setTimeout(end, ms)
    flush.addEventListener('abort', end)
    signal.addEventListener('abort', end)
  })
}
