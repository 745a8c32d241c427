type Submitter = HTMLButtonElement | undefined

/** Hands a form's fields to its action, as the browser or React would have at the click. */
export class Post {
  /** Set while we dispatch a submit event that is not ours to stop. The form's handler fills it in. */
  released?: { event?: Event }
  #enabled: HTMLInputElement[] = []

  constructor(readonly findForm: () => HTMLFormElement | null | undefined) {}

  /** Call it before the form turns busy. */
  prepare() {
    const controls = this.findForm()?.querySelectorAll<HTMLInputElement>(':enabled')
    this.#enabled = [...(controls ?? [])]
  }

  /** A disabled input posts nothing, so those that are so only while busy are enabled for `send`. */
  #asAtClick<Result>(send: (form: HTMLFormElement) => Result): Result {
    const form = this.findForm()
    if (!form) throw new Error('An action needs a <form> element. Use onSubmit, or render one.')
    const busy = this.#enabled.filter(({ disabled }) => disabled)
    for (const control of busy) control.disabled = false
    try {
      return send(form)
    } finally {
      for (const control of busy) control.disabled = true
    }
  }

  body(submitter: Submitter): FormData {
    const body = this.#asAtClick((form) => new form.ownerDocument.defaultView!.FormData(form))
    if (submitter?.name) body.append(submitter.name, submitter.value)
    return body
  }

  /** Submits as if we had never stopped it. Returns whether a script took the event from the browser. */
  release(submitter: Submitter): boolean {
    const released = (this.released = {} as { event?: Event })
    try {
      this.#asAtClick((form) =>
        HTMLFormElement.prototype.requestSubmit.call(form, submitter?.form ? submitter : undefined),
      )
    } finally {
      this.released = undefined
    }
    return !!released.event?.defaultPrevented
  }

  /** React resets a form when an action ends, which would wipe the inputs. This takes its place. */
  onActionEnd(listener: () => void) {
    const keepInputs = (event: Event) => {
      event.preventDefault()
      event.stopPropagation()
      listener()
    }
    this.findForm()?.addEventListener('reset', keepInputs, { once: true })
  }
}
