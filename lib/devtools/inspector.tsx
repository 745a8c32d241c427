import { memo, useMemo, useState, type CSSProperties, type ReactNode } from 'react'
import { parsePath, type FormHandle } from '../core/index.js'
import type { Journey } from './journey.js'
import { secretsOf, type IsSecret } from './mask.js'
import { duration, preview } from './preview.js'
import { Stack } from './stack.js'
import { styles } from './styles.js'
import { useJourneys } from './use-journeys.js'
import { nameOf } from './values.js'

/** The props of `Inspector`. */
export interface InspectorProps {
  /** A handle from `createForm`: the one that the `Form` is given as `form`. */
  form: FormHandle
  /** How many changes to keep. The default is 50. */
  limit?: number
  /** Patterns to mask, besides password and `secret` fields. */
  exclude?: readonly string[]
  /** Its title and accessible name. The default is `'Inspector'`. */
  label?: string
  /** By default it follows the page's `color-scheme`. */
  theme?: 'light' | 'dark'
  /** The nonce for its `<style>` element, under a Content Security Policy. */
  nonce?: string
  /** A class for its outer element. */
  className?: string
  /** Inline styles for its outer element. */
  style?: CSSProperties
}

function summaryOf({ proposed }: Journey, isSecret: IsSecret) {
  const [first, ...more] = Object.keys(proposed)
  if (first === undefined) return ''
  const value = preview(proposed[first], parsePath(first), isSecret)
  return `${nameOf(first)} ${value}${more.length ? ` and ${more.length} more` : ''}`
}

interface EntryProps {
  journey: Journey
  summary: string
  selected: boolean
  onSelect(id: number | undefined): void
}

const Entry = memo(function Entry({ journey, summary, selected, onSelect }: EntryProps) {
  const { id, source, outcome, started, time } = journey
  return (
    <li data-outcome={outcome}>
      <button
        type="button"
        className="rfi-row"
        aria-pressed={selected}
        onClick={() => onSelect(selected ? undefined : id)}
      >
        <span className="rfi-badge">{outcome}</span>{' '}
        {source !== 'input' && <span className="rfi-source">{source} </span>}
        <code>{summary}</code>{' '}
        {outcome !== 'pending' && <span className="rfi-time">{duration(time - started)}</span>}
      </button>
    </li>
  )
})

/**
 * A panel that shows each change's way up a form's stages.
 *
 * @example
 * <Form form={form}>…</Form>
 * <Inspector form={form} />
 */
export function Inspector(props: InspectorProps): ReactNode {
  const { form, limit = 50, exclude, label = 'Inspector', theme, nonce, className, style } = props
  if (!form?.events$) {
    throw new TypeError(
      '<Inspector> needs form: the handle from createForm() that <Form> is given.',
    )
  }
  if (!(limit >= 1)) throw new RangeError(`<Inspector> needs a limit of 1 or more, not ${limit}.`)
  const [journeys, clear] = useJourneys(form, limit)
  const [selected, select] = useState<number>()
  const isSecret = useMemo(() => secretsOf(form, exclude ?? []), [form, exclude])
  const pinned = journeys.find(({ id }) => id === selected)
  const shown = pinned ?? journeys[0]

  return (
    <section
      className={className ? `rfi ${className}` : 'rfi'}
      style={{ colorScheme: theme, ...style }}
      aria-label={label}
    >
      <style nonce={nonce}>{styles}</style>
      <div className="rfi-head">
        <strong>{label}</strong>
        {pinned && (
          <button type="button" onClick={() => select(undefined)}>
            Follow latest
          </button>
        )}
        <button type="button" onClick={clear}>
          Clear
        </button>
      </div>
      {shown ? (
        <div className="rfi-body">
          <Stack journey={shown} isSecret={isSecret} />
          <ol className="rfi-log" aria-label="Changes, newest first">
            {journeys.map((journey) => (
              <Entry
                key={journey.id}
                journey={journey}
                // Worked out on each render, as a field is known to be secret only once it mounts.
                summary={summaryOf(journey, isSecret)}
                selected={journey === pinned}
                onSelect={select}
              />
            ))}
          </ol>
        </div>
      ) : (
        <p className="rfi-note">Edit a field to see its change go up the stages.</p>
      )}
    </section>
  )
}
