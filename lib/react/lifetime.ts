import { useEffect, useImperativeHandle, useInsertionEffect, version } from 'react'
import type { Attachable } from '../core/host.js'

/**
 * Keeps a handle attached to its form for as long as its component exists, even while React hides or
 * rehearses it. Only insertion effects live that long, but they may not cause a render, so the
 * second half of attaching and of detaching runs in a passive effect.
 */
export class Lifetime<Handle extends Attachable = Attachable> {
  #state: 'out' | 'in' | 'leaving' = 'out'
  #shown = false

  constructor(readonly handle: Handle) {}

  /** For `useInsertionEffect`. */
  attach = () => {
    this.#state = 'in'
    this.handle.attach()
    return () => this.#detach()
  }

  /** For a passive effect, and its clean-up. */
  connect() {
    this.#shown = true
    this.handle.afterAttach?.()
  }

  disconnect() {
    this.#shown = false
    this.#finish()
    // Before 19.2, React skips the insertion effects of what unmounts while suspended. As it
    // has no Activity, whatever stays disconnected there is gone.
    if (this.#state === 'in' && /^(18|19\.[01])\./.test(version)) {
      void Promise.resolve().then(() => this.#shown || this.#detach())
    }
  }

  #detach() {
    if (this.#state !== 'in') return
    this.#state = 'leaving'
    this.handle.detach()
    // What unmounts while hidden has no passive clean-up to come.
    void Promise.resolve().then(() => this.#finish())
  }

  #finish() {
    if (this.#state !== 'leaving') return
    this.#state = 'out'
    this.handle.afterDetach?.()
  }
}

export function useLifetime(lifetime: Lifetime) {
  useInsertionEffect(() => lifetime.attach(), [lifetime])
  useEffect(() => {
    lifetime.connect()
    return () => lifetime.disconnect()
  }, [lifetime])
}

const discard = () => {}

/** A layout effect with no clean-up, about which React 18 does not warn on the server. */
export function useCommit(effect: () => void, dependencies?: readonly unknown[]) {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller's list
  useImperativeHandle(discard, () => (effect(), null), dependencies)
}
