import { markSecret } from '../../core/pipeline/bindings.js'
import { pathOf } from '../../core/store/view.js'
import { originOf } from './origin.js'
import type { Page } from './page.js'

/**
 * A wrapped component may set `type="password"` itself, where no prop shows it. Makes a listener
 * that marks the field of such an input as secret.
 */
export function createPasswordFinder(page: Page) {
  const { engine } = page
  /** A path stays secret, so the keys after the first need no search of all fields. */
  let found: string | undefined

  return (event: Event) => {
    if ((originOf(event) as HTMLInputElement).type !== 'password') return
    // Not `closest`, which stops at the shadow root of a custom element.
    const path = event.composedPath() as Partial<HTMLElement>[]
    const id = path.find(({ dataset }) => dataset?.field)?.dataset!.field
    if (id === found || !id?.startsWith(page.id)) return
    for (const { slot } of engine.bindings) {
      if (page.idOf(pathOf(slot, engine.claims)) !== id) continue
      markSecret(engine, slot)
      found = id
    }
  }
}
