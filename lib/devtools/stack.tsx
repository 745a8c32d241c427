import type { ReactNode } from 'react'
import type { Patch } from '../core/index.js'
import type { Journey, Visit } from './journey.js'
import { maskMessage, secretTexts, type IsSecret } from './mask.js'
import { duration } from './preview.js'
import { nameOf, Values } from './values.js'

interface LevelProps {
  name: string
  outcome: string
  took?: number
  facts?: Record<string, ReactNode>
}

function Level({ name, outcome, took, facts = {} }: LevelProps) {
  const known = Object.entries(facts).filter(([, fact]) => fact)
  return (
    <li className="rfi-level" data-outcome={outcome}>
      <div className="rfi-row">
        <strong>{name}</strong> <span className="rfi-badge">{outcome}</span>{' '}
        {took !== undefined && <span className="rfi-time">{duration(took)}</span>}
      </div>
      {known.length > 0 && (
        <dl>
          {known.map(([term, fact]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{fact}</dd>
            </div>
          ))}
        </dl>
      )}
    </li>
  )
}

/** One change's stages. They are listed in the order met, and drawn from the bottom up. */
export function Stack({ journey, isSecret }: { journey: Journey; isSecret: IsSecret }) {
  const { source, route, visits, proposed, committed, outcome } = journey
  const values = (patch?: Patch) => patch && <Values patch={patch} isSecret={isSecret} />

  const factsOf = ({ received, passed = {}, errors = {}, blocked, quotable }: Visit) => {
    const messages = Object.entries(errors)
    const texts = quotable ? secretTexts([proposed, received, ...quotable], isSecret) : []
    return {
      received: values(received),
      'passed on': Object.keys(passed).length > 0 && values(passed),
      errors:
        messages.length > 0 &&
        messages.map(([path, message]) => (
          <code key={path} className="rfi-error">
            <b>{nameOf(path)}</b> {maskMessage(path, message, texts, isSecret)}
          </code>
        )),
      'at fault': blocked && <code className="rfi-error">{blocked.map(nameOf).join(', ')}</code>,
    }
  }

  if (outcome === 'submitted') return <p className="rfi-note">The form was submitted.</p>
  return (
    <ol className="rfi-stack" aria-label="Stages, nearest first">
      <Level name={source} outcome="started" facts={{ proposed: values(proposed) }} />
      {route.map((name, i) => {
        const visit = visits[i]
        if (!visit) return <Level key={i} name={name} outcome="not reached" />
        const took = visit.left === undefined ? undefined : visit.left - visit.arrived
        const facts = factsOf(visit)
        return <Level key={i} name={name} outcome={visit.outcome} took={took} facts={facts} />
      })}
      <Level
        name="data"
        outcome={committed ? 'committed' : 'not reached'}
        facts={{ changed: values(committed) }}
      />
    </ol>
  )
}
