import { act, fireEvent, screen } from '@testing-library/react'
import { provideFormular, withError, withFormField } from 'react-formular'

export const Form = provideFormular()

/** Its test id is its `name`, and so its full path. */
export const Input = withFormField(function Input({ value, update, ...props }) {
  return (
    <input
      data-testid={props.name}
      {...props}
      value={value}
      onChange={(e) => update(e.target.value)}
    />
  )
})

export const Message = withError(function Message({ error, id }) {
  return (
    <p id={id} role="alert">
      {error}
    </p>
  )
})

export const box = (name) => screen.getByTestId<HTMLInputElement>(name)

export const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.textContent)

export const enter = (name, value) => fireEvent.change(box(name), { target: { value } })

/** Adds the text key by key to what the input shows. */
export function type(name, text) {
  for (const key of text) enter(name, box(name).value + key)
}

export const tick = (clock, ms = 0) => act(async () => void (await clock.tickAsync(ms)))

export const submit = () => act(async () => void fireEvent.submit(document.querySelector('form')))
