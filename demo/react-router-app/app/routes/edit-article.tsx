import { provideFormular, useFormState } from 'react-formular'
import { ErrorMessage, SubmitButton, TextInput } from 'react-formular/inputs'
import { data, Form, Link, redirect, useBlocker, useNavigation } from 'react-router'
import { articles } from '../database.server'
import { save } from '../save.server'
import { stages } from '../stages'
import type { Route } from './+types/edit-article'

const RouterForm = provideFormular(Form)

function find(id: string) {
  const article = articles.get(id)
  if (!article) throw data('There is no such article', { status: 404 })
  return article
}

export const loader = ({ params }: Route.LoaderArgs) => find(params.id)

export async function action({ request, params }: Route.ActionArgs) {
  const refusal = await save(request, find(params.id))
  return refusal ?? redirect('/')
}

export default function EditArticle({ loaderData, actionData }: Route.ComponentProps) {
  const navigation = useNavigation()
  return (
    <>
      <Link to="/">All articles</Link>
      <h1>{loaderData.title}</h1>
      <RouterForm
        method="post"
        record={loaderData}
        use={stages}
        routerState={navigation.state}
        result={actionData}
      >
        <TextInput field="title" label="Title" />
        <ErrorMessage field="title" />
        <TextInput field="author" label="Author" />
        <ErrorMessage field="author" />
        <ErrorMessage />
        <SubmitButton>Save</SubmitButton>
        <UnsavedChanges />
      </RouterForm>
    </>
  )
}

function UnsavedChanges() {
  const { dirty, submitting } = useFormState()
  // The post and its redirect are navigations too, and both happen while the form is submitting.
  const blocker = useBlocker(dirty && !submitting)
  if (blocker.state !== 'blocked') return null
  return (
    <div role="alert">
      <p>Your changes are not saved.</p>
      <button type="button" onClick={() => blocker.reset()}>
        Stay
      </button>{' '}
      <button type="button" onClick={() => blocker.proceed()}>
        Leave
      </button>
    </div>
  )
}
