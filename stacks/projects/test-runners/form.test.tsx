import { configureStore } from '@reduxjs/toolkit'
import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { Form } from 'react-formular'
import { validate } from 'react-formular/core'
import { Inspector } from 'react-formular/devtools'
import { ErrorMessage, SubmitButton, TextInput } from 'react-formular/inputs'
import { TextField } from 'react-formular/mui'
import { createFormSlice, useReduxForm } from 'react-formular/redux'
import { cardNumber, email, iban, phone, postalCode } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'

const stages = [validate({ rules: { email: email() } })]

test('a form of several entries holds a bad value, and submits a good one', async () => {
  const slice = createFormSlice({ name: 'user', initialData: { name: '', email: '' } })
  const store = configureStore({ reducer: { user: slice.reducer } })
  let onSubmit: (data: object) => void
  const sent = new Promise((resolve) => (onSubmit = resolve))
  function Page() {
    const form = useReduxForm(slice, store)
    return (
      <Form form={form} use={stages} onSubmit={onSubmit}>
        <TextField field="name" label="Name" />
        <TextInput field="email" label="Email" />
        <ErrorMessage field="email" />
        <SubmitButton>Save</SubmitButton>
        <Inspector form={form} />
      </Form>
    )
  }
  render(<Page />)

  await userEvent.type(screen.getByRole('textbox', { name: 'Name' }), 'Ada')
  await userEvent.type(screen.getByLabelText('Email'), 'ada@')
  expect(screen.getByRole('alert').textContent).toContain('email address')
  await userEvent.type(screen.getByLabelText('Email'), 'example.com{Enter}')
  expect(await sent).toEqual({ name: 'Ada', email: 'ada@example.com' })
  expect(store.getState().user.data).toEqual(await sent)
}, 120_000)

test('the server runs the rules that lean on other packages', async () => {
  const rules = {
    card: cardNumber(),
    iban: iban(),
    phone: phone(),
    zip: postalCode({ country: 'NO' }),
  }
  const options = { use: [validate({ rules })] }
  const good = {
    card: '4111111111111111',
    iban: 'DE89370400440532013000',
    phone: '+4722334455',
    zip: '0150',
  }
  expect((await processSubmission(new URLSearchParams(good), options)).errors).toEqual({})
  const bad = new URLSearchParams({ card: '4', iban: 'DE', phone: '+4', zip: '1' })
  expect(Object.keys((await processSubmission(bad, options)).errors).sort()).toEqual(
    Object.keys(rules),
  )
})
