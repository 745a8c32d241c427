import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { createForm, provideFormular, Validator } from 'react-formular'
import { useDraft, useErrors, useFormState, useHistory } from 'react-formular'
import { sample, timed } from './clock.js'
import { Field } from './forms/formular.js'
import { each, expectSame, nextText, rule } from './task.js'
import { press, whileFocused } from './typing.js'

const main = document.querySelector('main')!
const Form = provideFormular('div')

/** Hooks that watch the whole form. Each returns whether it has seen the edits. */
const watchers = {
  useNothing: () => true,
  useDirty: () => useFormState().dirty,
  useValid: () => !useFormState().valid,
  useErrors: () => Object.keys(useErrors()).length > 0,
  useHistory: (form) => useHistory(form).canUndo,
  useDraft: (form) => !useDraft(form, { key: 'draft' }).restored,
}

/** Sections of ten, within sections of ten, so that React has few siblings to visit. */
function inSections(items: ReactNode[]) {
  if (items.length <= 10) return items
  const tens = Array.from({ length: Math.ceil(items.length / 10) }, (_, i) => (
    <section key={i}>{items.slice(10 * i, 10 * i + 10)}</section>
  ))
  return inSections(tens)
}

/** The steps on a form, of whose fields one in twenty is edited and as many are wrong. */
export function scenario() {
  let form, input

  return {
    async mount({ size, watcher = 'useNothing', type }) {
      const names = Array.from({ length: size }, (_, i) => `f${i}`)
      const typed = names[size >> 1]
      const useWatcher = watchers[watcher]
      const Watcher = () => <output>{`${useWatcher(form)}`}</output>
      form = createForm({ initialData: each(names, '') })
      // Hidden, so that the edits do not wait for a frame each.
      main.hidden = true
      await timed(() =>
        createRoot(main).render(
          <Form form={form}>
            <Watcher />
            <Validator rules={each(names, rule)}>
              {inSections(
                names.map((name) => (
                  <Field key={name} field={name} type={name === typed ? type : undefined} />
                )),
              )}
            </Validator>
          </Form>,
        ),
      )
      const inputs = main.querySelectorAll('input')
      input = inputs[size >> 1]
      for (let i = 1; i < size; i += 10) await press(inputs[i], i % 20 > 10 ? 'wrong!' : 'right')
      expectSame(
        'The number of errors',
        main.querySelectorAll('p').length,
        Math.floor((size + 8) / 20),
      )
      expectSame('Whether the watcher saw them', main.querySelector('output')!.textContent, 'true')
      main.hidden = false
    },

    type: (turn) =>
      whileFocused(input, async () => {
        let text
        const samples = await sample(turn, () => press(input, (text = nextText())))
        expectSame('The value in the form', form.data[input.name], text)
        return samples
      }),
  }
}
