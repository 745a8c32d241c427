import { act, render, screen } from '@testing-library/react'
import { StrictMode } from 'react'
import { FieldArray, Scope, useForm, useFormState } from 'react-formular'
import sinon from 'sinon'
import { box, enter, Form, probe, type } from '../kit.js'

export const Actions = probe(useForm)
export const State = probe(() => ({ ...useFormState() }))
export const data = () => Actions.current.getData()
export const atMost = (max) => (value) => (+value > max ? `At most ${max}` : undefined)
export const texts = () => screen.queryAllByRole<HTMLInputElement>('textbox').map((it) => it.value)
export const leave = () => act(async () => (document.activeElement as HTMLElement).blur())

/** Selects all of an input's text, and types over it key by key. */
export function typeOver(name, text) {
  act(() => box(name).focus())
  enter(name, text[0])
  type(name, text.slice(1))
}

/** Deletes an input's text key by key. */
export function backspace(name) {
  act(() => box(name).focus())
  while (box(name).value) enter(name, box(name).value.slice(0, -1))
}

/** The rows of a list that `shown` picks by index. `lists[field]` has its operations. */
export const lists: Record<string, any> = {}
export const rowsOf = (cells, shown = (_index) => true, field = 'rows') => (
  <FieldArray field={field}>
    {(list) =>
      (lists[field] = list).rows
        .filter(({ index }) => shown(index))
        .map((row) => (
          <Scope key={row.key} field={row.field}>
            {cells}
          </Scope>
        ))
    }
  </FieldArray>
)

/** Renders a form. `show` gives it other props, and `children` is one of them. */
export function open(first) {
  const onSubmit = sinon.stub()
  let props = first
  const page = () => (
    <StrictMode>
      <Form onSubmit={onSubmit} {...props}>
        {props.children}
        <Actions />
        <State />
      </Form>
    </StrictMode>
  )
  const { rerender } = render(page())
  return {
    onSubmit,
    sent: () => onSubmit.lastCall?.args[0],
    context: () => onSubmit.lastCall.args[1],
    show: (more) => act(async () => ((props = { ...props, ...more }), rerender(page()))),
    save: (options?) => act(async () => void Actions.current.submit(options)),
    /** Makes the next submit wait. Returns a function that ends it, by failing if given an error. */
    hold() {
      let end
      onSubmit
        .onCall(onSubmit.callCount)
        .returns(
          new Promise<void>(
            (resolve, reject) => (end = (error) => (error ? reject(error) : resolve())),
          ),
        )
      return (error?) => act(async () => end(error))
    },
  }
}
