'use client'

import { useEffect, useMemo } from 'react'
import { createForm, type FormHandle } from '../core/index.js'
import { link, type FormStore } from './connect.js'
import { codecOf, type FormSlice } from './slice.js'

function createLinkedForm<Data>(slice: FormSlice<Data>, store: FormStore) {
  const { toForm } = codecOf(slice)
  const stored = slice.selectors.selectData(store.getState() as never)
  const form = createForm<Data>({ initialData: toForm(stored, []) as Data })
  const open = link(form as FormHandle, slice, store)
  let users = 0
  let close: (() => void) | undefined

  async function leave() {
    // The text in a debounce commits after its form has unmounted, and the store must hear of it.
    await undefined
    await form.settled()
    if (--users) return
    close?.()
    close = undefined
  }

  function enter() {
    users++
    close ??= open()
    return () => void leave()
  }

  return { form, enter }
}

/**
 * Makes a form that is kept in a slice of the store. It never causes a render.
 *
 * @example
 * const form = useReduxForm(profile, useStore())
 * return <Form form={form}>…</Form>
 */
export function useReduxForm<Data>(slice: FormSlice<Data>, store: FormStore): FormHandle<Data> {
  const { form, enter } = useMemo(() => createLinkedForm(slice, store), [slice, store])
  useEffect(() => enter(), [enter])
  return form
}
