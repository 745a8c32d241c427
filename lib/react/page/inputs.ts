import type { FormHost } from '../../core/host.js'

/** How a form finds its inputs: by their `data-field`, as a wrapped component need not forward a ref. */
export interface Inputs {
  readonly host: FormHost
  /** What the `data-field` of each of this form's inputs starts with. */
  readonly id: string
  readonly element?: HTMLElement
  idOf(path: string): string
  /** In page order. */
  fields(): HTMLElement[]
}
