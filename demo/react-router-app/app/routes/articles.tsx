import { useEffect, useMemo, useState } from 'react'
import { createForm, provideFormular } from 'react-formular'
import { ErrorMessage, SubmitButton, TextInput } from 'react-formular/inputs'
import { Link, useFetcher } from 'react-router'
import { articles } from '../database.server'
import { save } from '../save.server'
import { stages } from '../stages'
import type { Route } from './+types/articles'

export const loader = () => [...articles.values()]

export async function action({ request }: Route.ActionArgs) {
  const refusal = await save(request, { id: crypto.randomUUID(), title: '', author: 'You' })
  return refusal ?? null
}

export default function Articles({ loaderData, actionData }: Route.ComponentProps) {
  const fetcher = useFetcher<typeof action>()
  const FetcherForm = useMemo(() => provideFormular(fetcher.Form), [fetcher.Form])
  const [form] = useState(() => createForm({ initialData: { title: '' } }))
  useEffect(() => {
    const events = form.events$.subscribe(({ outcome }) => outcome === 'submitted' && form.reset())
    return () => events.unsubscribe()
  }, [form])

  return (
    <>
      <h1>Articles</h1>
      <ul>
        {loaderData.map(({ id, title }) => (
          <li key={id}>
            <Link to={`/articles/${id}`}>{title}</Link>
          </li>
        ))}
      </ul>
      <FetcherForm
        method="post"
        form={form}
        use={stages}
        routerState={fetcher.state}
        // With JavaScript off, the answer comes with the page.
        result={fetcher.data ?? actionData}
      >
        <TextInput field="title" label="Title" />
        <ErrorMessage field="title" />
        <ErrorMessage />
        <SubmitButton>Add an article</SubmitButton>
      </FetcherForm>
    </>
  )
}
