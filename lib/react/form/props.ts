import type { ReactNode } from 'react'
import { OVERRIDES, type FormResult } from '../../core/host.js'
import type { FormHandle, FormOptions } from '../../core/index.js'

/** The props of a `Form`. Any others go to the element or component that it renders. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export interface FormProps<Data = any, Output = Data> extends FormOptions<Data, Output> {
  /** A form made by `createForm`, which outlives this component. */
  form?: FormHandle<Data, Output>
  /** The data, if a parent keeps it in state and updates it in `onChange`. A value that the parent changes replaces the form's. */
  data?: Data
  /**
   * The saved copy, from a query or a loader, and `undefined` while it loads. A new one is merged
   * with the person's edits, and one with another `id` is loaded whole.
   */
  record?: Data | null
  /** The server's answer, `{ errors, values }`, as from `useActionState`. The form shows each new object. */
  result?: FormResult | null
  /** Locks every field and list. A change that is under way finishes, and code can still update. */
  readOnly?: boolean
  /** Inside another form: makes this one a scope on that path, with `use` as its own stages. */
  field?: string
  /** A URL, or a React 19 action. Either gets the form's fields once they have passed the checks. */
  action?: string | ((body: FormData) => unknown)
  /** React Router's `navigation.state` or `fetcher.state`. A submit lasts until it is idle again. */
  routerState?: 'idle' | 'submitting' | 'loading'
  /** The inputs and stages, at any depth, and any other content. */
  children?: ReactNode
}

const WHOLE_FORM = ['form', 'initialData', 'data', 'result', 'onSubmit', 'recordKey', ...OVERRIDES]

/** The props that the form takes, and does not hand to its element. */
export const FORM_PROPS = [...WHOLE_FORM, 'use', 'onChange', 'field']

/** The props that a sub-form cannot have. */
export const OUTER_ONLY = [...WHOLE_FORM, 'action', 'routerState']
