import { notFound, redirect } from 'next/navigation'
import { Form } from 'react-formular'
import { ErrorMessage, SubmitButton } from 'react-formular/inputs'
import { WithOnSubmit } from './with-on-submit'

async function leave() {
  'use server'
  redirect('/')
}

async function miss() {
  'use server'
  notFound()
}

/** The other ways in which a form can call a server action. */
export default function Direct() {
  return (
    <>
      <WithOnSubmit send={leave} label="Leave by onSubmit" />
      <WithOnSubmit send={miss} label="Miss by onSubmit" />
      <Form>
        <ErrorMessage />
        <SubmitButton formAction={leave}>Leave by formAction</SubmitButton>
        <SubmitButton formAction={miss}>Miss by formAction</SubmitButton>
      </Form>
    </>
  )
}
