import type { StageContext } from '../../contract/stage.js'

const CALL = 'unanswered call'

/** Notes that this call is judging the paths. Returns a function to call with its answer. */
export function markUnanswered(context: StageContext, paths: readonly string[]): () => void {
  const memos = paths.map((path) => context.memo(path).set(CALL, context))
  return () => memos.forEach((memo) => memo.get(CALL) === context && memo.delete(CALL))
}

/**
 * Whether another call is still judging a path, or threw or timed out on the value held there.
 * This call sees the wrong value in the first case, and would only fail too in the second.
 */
export function isUnanswered(context: StageContext, path: string, isHeld: boolean): boolean {
  const other = context.memo(path).get(CALL) as StageContext | undefined
  return !!other && other !== context && (isHeld || !other.signal.aborted)
}
