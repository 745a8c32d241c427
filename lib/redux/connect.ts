import type { UnknownAction } from '@reduxjs/toolkit'
import { Subscription } from 'rxjs'
import { formatPath, REMOVE, type Errors, type FormHandle } from '../core/index.js'
import { differences, own, withDifference, type Difference } from './differences.js'
import { codecOf, toPayload, type FormChange, type FormSlice } from './slice.js'

/** What a form needs of a Redux store. */
export interface FormStore {
  /** Returns the root state, which has the form's slice under its `name`. */
  getState(): unknown
  /** Takes the actions that the form sends. */
  dispatch(action: UnknownAction): unknown
  /** Calls `listener` after each action. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void
}

/**
 * Remembers what a form and a store agreed on, and returns a function that keeps them in step.
 * Each side is sent only what the other has changed since, so nothing echoes.
 */
export function link<Data>(form: FormHandle, slice: FormSlice<Data>, store: FormStore) {
  const { toStore, toForm } = codecOf(slice)
  const { actions, selectors } = slice
  let inForm = toStore(form.data, [])
  let inStore = inForm
  let pushing = false

  const isNews = ([at, value]: Difference) =>
    differences(at.reduce(own, inStore), value === REMOVE ? undefined : value).length > 0

  function push(source: FormChange['source']) {
    const news = differences(inForm, (inForm = toStore(form.data, []))).filter(isNews)
    if (!news.length) return
    inStore = news.reduce(withDifference, inStore)
    // A middleware may dispatch before the reducer has seen this change.
    pushing = true
    try {
      const payload = toPayload(news.map(([at, value]) => [formatPath(at), value]))
      store.dispatch(actions.changed({ ...payload, source }))
    } finally {
      pushing = false
    }
    pull()
  }

  function pull() {
    if (pushing) return
    const news = differences(inStore, (inStore = selectors.selectData(store.getState() as never)))
    const patch = news.map(([at, value]) => [formatPath(at), toForm(value, at)] as const)
    if (news.length) form.loadPaths(Object.fromEntries(patch))
  }

  function pushErrors(errors: Errors) {
    if (!differences(selectors.selectErrors(store.getState() as never), errors).length) return
    store.dispatch(actions.errorsChanged({ ...errors }))
  }

  return function open() {
    push('load')
    pull()
    let { errors } = form
    pushErrors(errors)

    const subscription = new Subscription(store.subscribe(pull))
    subscription.add(
      form.events$.subscribe(({ outcome, source }) => {
        if (outcome === 'committed') push(source)
        if (outcome === 'submitted') store.dispatch(actions.submitted())
      }),
    )
    // A field's default value comes with no event.
    subscription.add(form.data$.subscribe(() => push('load')))
    subscription.add(
      form.subscribe(() => errors !== form.errors && pushErrors((errors = form.errors))),
    )
    subscription.add(() => pushErrors({}))
    return () => subscription.unsubscribe()
  }
}

/**
 * Keeps a form and a slice in step, starting from the store's data. Returns a function that ends it.
 *
 * @example
 * const disconnect = connectForm(form, profile, store)
 */
export function connectForm<Data, Output>(
  form: FormHandle<Data, Output>,
  slice: FormSlice<Data>,
  store: FormStore,
): () => void {
  return link(form as FormHandle, slice, store)()
}
