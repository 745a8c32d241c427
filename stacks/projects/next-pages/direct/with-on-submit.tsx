'use client'

import { Form } from 'react-formular'
import { ErrorMessage, SubmitButton } from 'react-formular/inputs'

export function WithOnSubmit({ send, label }: { send(): Promise<void>; label: string }) {
  return (
    <Form onSubmit={() => send()}>
      <ErrorMessage />
      <SubmitButton>{label}</SubmitButton>
    </Form>
  )
}
