import type { Bindings } from '../state/bindings.js'
import type { Submission } from '../state/submission.js'
import { COMMITTED, pathOf } from '../store/overlay.js'
import type { Slot } from '../store/slot.js'
import { warnOnce } from './warn.js'

interface Form {
  readonly root: Slot
  readonly bindings: Bindings
  readonly submission: Submission
  readonly screen: unknown
  readonly options: { readonly onRefused?: unknown; readonly keepErrors?: boolean }
}

/** The submit during or after which a slot's errors were last read for the page. */
const lastShown = /* @__PURE__ */ new WeakMap<Slot, number>()

export function noteShown({ submission }: Form, slot: Slot) {
  lastShown.set(slot, submission.count)
}

/** Warns if errors have refused a submit, and the page has neither an input nor a message for any. */
export function warnOfUnseenErrors(form: Form, faulty: () => readonly Slot[]) {
  const { root, bindings, submission } = form
  const { count } = submission
  // A row that is scrolled away, or a closed tab, shows its error when the person comes to it.
  const isOutOfSight = (slot: Slot) =>
    !!bindings.offPageRow(slot) || (!!form.options.keepErrors && !!bindings.editedAs(slot))
  // An input at, around or inside the path takes the focus. The whole form's error needs a message.
  const couldShow = (slot: Slot) =>
    lastShown.get(slot) === count ||
    (slot !== root && (!!bindings.find(slot) || bindings.hasWithin(slot) || isOutOfSight(slot)))
  const isSilent = () =>
    !!form.screen && submission.count === count && faulty().length > 0 && !faulty().some(couldShow)
  if (form.options.onRefused || !isSilent()) return
  // The refusal may yet render a summary.
  setTimeout(() => {
    if (!isSilent()) return
    const paths = faulty().map((slot) => `"${pathOf(slot, COMMITTED)}"`)
    warnOnce(
      [root],
      `The submit was refused for an error at ${paths.slice(0, 5).join(', ')}, and nothing on the ` +
        'page shows it. Check the spelling of that path, or render an <ErrorMessage> for it, or an <ErrorSummary>.',
    )
  })
}
