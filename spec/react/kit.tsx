import { act, fireEvent, render, screen } from '@testing-library/react'
import { StrictMode, useLayoutEffect } from 'react'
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

export const focus = (name) => act(() => box(name).focus())

export const blur = (name) => fireEvent.blur(box(name))

export const click = (text) => act(async () => void screen.getByText(text).click())

/** Does something to a form from outside React, and waits for what follows at once. */
export const run = (action) => act(async () => void action())

export const needed = (value) => (value ? undefined : 'Needed')

/** A stage that fails any text with a `!` in it. */
export function calm(data, update, fail) {
  const loud = Object.keys(data).filter((path) => String(data[path]).includes('!'))
  if (loud.length) fail(Object.fromEntries(loud.map((path) => [path, 'Too loud'])))
  else update(data)
}

/** Makes a stage answer after `ms`. */
export const slow =
  (ms, stage = (data, update) => update(data)) =>
  async (...args) => {
    await new Promise((resolve) => setTimeout(resolve, ms))
    stage(...args)
  }

/** Renders what a hook returns, as JSON. `shown` reads it. */
export function Show({ id = 'shown', hook: useValue }) {
  return <output data-testid={id}>{JSON.stringify(useValue())}</output>
}

export const shown = (id = 'shown') => JSON.parse(screen.getByTestId(id).textContent || 'null')

/** Calls a hook where `<Probe />` is rendered. `Probe.current` is its newest result. */
export function probe(useValue) {
  function Probe() {
    const value = useValue()
    useLayoutEffect(() => void (Probe.current = value))
    return null
  }
  return Probe
}

/** Defines the same specs twice: with `render` as it is, and with one that adds StrictMode. */
export function describeInBothModes(title, define) {
  describe(title, () => define(render))
  describe(`${title}, under StrictMode`, () => define((ui) => render(ui, { wrapper: StrictMode })))
}
