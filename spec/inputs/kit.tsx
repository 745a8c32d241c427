import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createForm, provideFormular } from 'react-formular'

export const Form = provideFormular()

export const optionsOf = (...values) =>
  values.map((value) => ({ value, label: JSON.stringify(value).replaceAll('"', '') }))

export const control = (label) => screen.getByLabelText<HTMLInputElement>(label)

export const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.textContent)

export function setUp(children, options = {}) {
  const form = createForm(options)
  const { rerender } = render(<Form form={form}>{children}</Form>)
  const show = (next) => rerender(<Form form={form}>{next}</Form>)
  return { form, show, user: userEvent.setup({ delay: null }) }
}
