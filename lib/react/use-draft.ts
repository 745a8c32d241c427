import { useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react'
import { observerOf } from '../core/host.js'
import { keepDraft, type Draft, type DraftOptions, type FormHandle } from '../core/index.js'

/** What `useDraft` returns. */
export interface DraftState {
  /** A stored draft was brought back, and has not been cleared, reset or submitted since. */
  readonly restored: boolean
  /** Removes the stored draft. The form keeps its data: `form.reset()` discards both. */
  clear(): void
}

/** The options of `useDraft`: those of `keepDraft`, with `localStorage` as the default `storage`. */
export type UseDraftOptions = Omit<DraftOptions, 'storage'> & Partial<Pick<DraftOptions, 'storage'>>

const PAGE_EVENTS = ['pagehide', 'visibilitychange']

/**
 * Keeps a form's edits in `localStorage`, or another `storage`, and restores them after hydration.
 *
 * @example
 * const { restored } = useDraft(form, { key: `order:${id}` })
 */
export function useDraft<Data, Output>(
  form: FormHandle<Data, Output>,
  options: UseDraftOptions,
): DraftState {
  const { reportError, recordId } = observerOf(form)
  const { key } = options ?? {}
  if (typeof key !== 'string' || !key) {
    throw new TypeError(`useDraft() needs a key to store the draft under: { key: 'order' }.`)
  }
  const [restored, setRestored] = useState(false)
  const latest = useRef(options)
  const draft = useRef<Draft>(undefined)
  useInsertionEffect(() => void (latest.current = options))
  const exclude = JSON.stringify(options.exclude)

  useEffect(() => {
    let wanted = true
    // A tick later, so that StrictMode's rehearsal restores nothing.
    void Promise.resolve()
      .then(() => {
        if (!wanted) return
        draft.current = keepDraft(form, {
          ...latest.current,
          storage: latest.current.storage ?? (() => localStorage),
          onError: (error) => (latest.current.onError ?? reportError)(error),
          onRestore(paths) {
            setRestored(true)
            latest.current.onRestore?.(paths)
          },
        })
      })
      .catch(reportError)
    const events = form.events$.subscribe(({ outcome, source }) => {
      if (outcome === 'submitted' || (source === 'reset' && !form.state.dirty)) setRestored(false)
    })
    // What was restored stays with the record that the form has left.
    let record = recordId()
    events.add(
      form.subscribe(() => {
        if (record && record !== recordId()) setRestored(false)
        record = recordId()
      }),
    )
    const flush = () => draft.current?.flush()
    for (const type of PAGE_EVENTS) globalThis.addEventListener?.(type, flush)
    return () => {
      wanted = false
      for (const type of PAGE_EVENTS) globalThis.removeEventListener?.(type, flush)
      events.unsubscribe()
      draft.current?.stop()
      draft.current = undefined
      setRestored(false)
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `reportError` and `recordId` belong to the form
  }, [form, key, exclude])

  return useMemo(
    () => ({
      restored,
      clear() {
        draft.current?.clear()
        setRestored(false)
      },
    }),
    [restored],
  )
}
