import type { Inputs } from './inputs.js'
import { originOf } from './origin.js'

/**
 * A wrapped component may set `type="password"` itself, where no prop shows it. Makes a listener
 * that marks the field of such an input as secret.
 */
export function createPasswordFinder(inputs: Inputs) {
  /** A path stays secret, so the keys after the first need no search of all fields. */
  let found: string | undefined

  return (event: Event) => {
    if ((originOf(event) as HTMLInputElement).type !== 'password') return
    // Not `closest`, which stops at the shadow root of a custom element.
    const elements = event.composedPath() as Partial<HTMLElement>[]
    const id = elements.find(({ dataset }) => dataset?.field)?.dataset!.field
    if (id === found || !id?.startsWith(inputs.id)) return
    for (const { slot, path } of inputs.host.fields) {
      if (inputs.idOf(path()) !== id) continue
      inputs.host.markSecret(slot)
      found = id
    }
  }
}
