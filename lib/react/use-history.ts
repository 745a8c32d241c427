import { useMemo, useSyncExternalStore } from 'react'
import { historyOf, type FormHandle, type FormHistory, type HistoryOptions } from '../core/index.js'

const never = () => false

/**
 * A form's undo and redo. Renders only when `canUndo` or `canRedo` changes.
 *
 * @example
 * const { undo, canUndo } = useHistory(form)
 * return <button type="button" disabled={!canUndo} onClick={undo}>Undo</button>
 */
export function useHistory<Data, Output>(
  form: FormHandle<Data, Output>,
  options?: HistoryOptions,
): Omit<FormHistory, 'subscribe'> {
  const history = historyOf(form, options)
  const { undo, redo, clear, subscribe } = history
  const canUndo = useSyncExternalStore(subscribe, () => history.canUndo, never)
  const canRedo = useSyncExternalStore(subscribe, () => history.canRedo, never)
  return useMemo(
    () => ({ undo, redo, clear, canUndo, canRedo }),
    [undo, redo, clear, canUndo, canRedo],
  )
}
