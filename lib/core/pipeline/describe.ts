import type { Issue, IssueInput } from '../issue.js'
import { pathOf, view } from '../store/overlay.js'
import { lineage, type Slot } from '../store/slot.js'
import type { Engine } from './engine.js'

/** Completes an issue and words it. This happens on reading, so it follows rows and languages. */
export function describe(engine: Engine, slot: Slot, input: IssueInput): Issue {
  const { message, label = engine.bindings.labelOf(slot) } = input
  const scopes = lineage(slot).slice(1).reverse()
  const labels = label ? [...scopes.flatMap((scope) => engine.labelOf(scope) ?? []), label] : []
  const facts = {
    code: 'custom',
    params: {},
    ...input,
    value: 'value' in input ? input.value : view(slot, engine.uncommitted),
    path: pathOf(slot, engine.uncommitted),
    label: labels.join(' ') || undefined,
    labels,
  }
  try {
    const issue = { ...facts, message: typeof message === 'string' ? message : message(facts) }
    return { ...issue, message: engine.options.messages?.(issue) || issue.message }
  } catch (cause) {
    // The error still stands, and must still be seen.
    engine.scheduler.reportError(cause)
    return { ...facts, message: typeof message === 'string' ? message : facts.code }
  }
}
