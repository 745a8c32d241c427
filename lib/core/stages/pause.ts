import type { StageContext } from '../pipeline/stage.js'

/** Waits, but no longer than until the change is flushed or aborted. */
export function pause(ms: number, { flush, signal }: Pick<StageContext, 'flush' | 'signal'>) {
  return new Promise<void>((resolve) => {
    const end = () => {
      clearTimeout(timer)
      resolve()
    }
    const timer = setTimeout(end, ms)
    for (const cue of [flush, signal]) {
      if (cue.aborted) end()
      cue.addEventListener('abort', end)
    }
  })
}
