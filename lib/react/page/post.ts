import { group } from '../../core/data/rows.js'
import type { Inputs } from './inputs.js'
import { addTypedValues, fieldsToPost } from './typed-values.js'

type Submitter = HTMLButtonElement | undefined
type Entry = [string, FormDataEntryValue]
type Action = (body: FormData) => unknown

/** A submit as it stood at the click. */
export interface Click {
  /** The button's `formAction`: a function, or its attribute. */
  readonly action?: Action | string
  /** The `formMethod` or `method` that is spelt out, in lower case. */
  readonly method?: string
  /** The fields of the click, with the values that the stages have passed since. */
  body(typed: boolean): FormData
  /** Submits as if we had never stopped it. */
  release(): void
}

/**
 * React keeps a function out of the DOM. The only public way to run it is to let React take the submit,
 * but React then resets the form, and tells nobody when the function ends. So this reads a private key,
 * which spec/react/form/button-action.spec.tsx watches.
 */
function functionOf(button: Submitter): Action | undefined {
  const [, props] =
    Object.entries(button ?? {}).find(([key]) => key.startsWith('__reactProps')) ?? []
  return typeof props?.formAction === 'function' ? props.formAction : undefined
}

const controlsOf = (form: HTMLFormElement) =>
  [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[]

const windowOf = (form: HTMLFormElement) => form.ownerDocument.defaultView!

const entriesOf = (form: HTMLFormElement, submitter?: Submitter): Entry[] => [
  ...new (windowOf(form).FormData)(form, submitter),
]

/** `entries`, with those of `newer` in the places of each of the `names`. */
function renew(entries: Entry[], newer: Entry[], names: ReadonlySet<string>) {
  const left = new Map<string, Entry[]>()
  for (const entry of newer) if (names.has(entry[0])) group(left, entry[0], entry)
  const kept = entries.flatMap((entry) =>
    names.has(entry[0]) ? (left.get(entry[0])?.splice(0, 1) ?? []) : [entry],
  )
  return [...kept, ...[...left.values()].flat()]
}

/** Hands a form's fields to its action, as the browser or React would have at the click. */
export class Post {
  /** Set while we dispatch a submit event that is not ours to stop. */
  isReleased = false
  /** Nothing if the form has no element, or nowhere to post to. */
  click?: Click
  /** The form has an `action` prop, of which React 18 renders no attribute if it is a function. */
  hasAction = false

  constructor(
    readonly inputs: Inputs,
    readonly findForm: () => HTMLFormElement | null | undefined,
  ) {}

  /** Call it before the form turns busy. */
  prepare(submitter: Submitter) {
    const form = this.findForm()
    const attribute = (name: string) =>
      submitter?.getAttribute?.(`form${name}`) ?? form?.getAttribute(name) ?? undefined
    const [own, method] = [functionOf(submitter), attribute('method')?.toLowerCase()]
    this.click = undefined
    if (!form || (!own && !method && !this.hasAction && attribute('action') === undefined)) return

    const isButton = submitter?.form === form && /^(submit|image)$/.test(submitter.type)
    const button = isButton ? submitter : undefined
    const copy = button?.cloneNode() as Submitter
    // React leaves out the name of a button that has a function of its own.
    const clicked = entriesOf(form, own ? undefined : button)
    if (submitter?.name && !button && !own) clicked.push([submitter.name, submitter.value])
    const enabled = controlsOf(form).filter(({ disabled }) => !disabled)
    const fields = fieldsToPost(this.inputs)

    const body = (typed: boolean) => {
      // A disabled input posts nothing, so those that are so only while busy are enabled to be read.
      const busy = enabled.filter(({ disabled }) => disabled)
      for (const control of busy) control.disabled = false
      const now = entriesOf(form, !own && button?.form === form ? button : undefined)
      // Stages may have rewritten a field since, and `onSubmit` may have filled in a hidden input.
      const posted = fields()
      const paths = new Set(posted.map(({ path }) => path))
      const live = controlsOf(form).filter(
        (control) =>
          (paths.has(control.name) || control.type === 'hidden') && !control.matches(':disabled'),
      )
      for (const control of busy) control.disabled = true
      const names = new Set(live.map(({ name }) => name))
      if (button?.form !== form) names.delete(copy?.name as string)
      const result = new (windowOf(form).FormData)()
      for (const entry of renew(clicked, now, names)) result.append(...entry)
      if (typed) addTypedValues(result, posted)
      return result
    }

    const release = () => {
      const entries = [...body(method === 'post')]
      const replace = ({ formData }: FormDataEvent) => {
        for (const name of new Set(formData.keys())) formData.delete(name)
        for (const entry of entries) formData.append(...entry)
      }
      // The button may have given way to a spinner, or be disabled, so a copy stands in for it.
      const isIntact = button?.form === form && button.cloneNode().isEqualNode(copy!)
      const standIn = isIntact ? undefined : copy && form.appendChild(copy)
      form.addEventListener('formdata', replace, true)
      this.isReleased = true
      try {
        HTMLFormElement.prototype.requestSubmit.call(form, standIn ?? button)
      } finally {
        this.isReleased = false
        form.removeEventListener('formdata', replace, true)
        standIn?.remove()
      }
    }
    this.click = {
      action: own ?? submitter?.getAttribute?.('formaction') ?? undefined,
      method,
      body,
      release,
    }
  }

  /** React shows a transition in `useFormStatus` if a submit event, though cancelled, comes with it. */
  announce() {
    const form = this.findForm()
    if (!form) return
    const event = new (windowOf(form).Event)('submit', { bubbles: true, cancelable: true })
    event.preventDefault()
    form.dispatchEvent(event)
  }
}
