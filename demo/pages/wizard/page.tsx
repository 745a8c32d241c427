import { useEffect, useRef, useState, type MouseEvent } from 'react'
import {
  createForm,
  getPath,
  provideFormular,
  Scope,
  useErrors,
  useForm,
  useFormData,
} from 'react-formular'
import { SubmitButton } from 'react-formular/inputs'
import { Link, Navigate, NavLink, useNavigate, useNavigationType, useParams } from 'react-router'
import { Workbench } from '../../shell/workbench.js'
import { Status } from '../../ui/status.js'
import { initialData, labels, stages, steps } from './steps.js'

const Form = provideFormular()

/** Made outside any component, so it outlives every route. Visit another page and come back. */
const form = createForm({ initialData, use: stages })

const route = [...steps, { name: 'review', title: 'Review', fields: undefined }]

export default function Wizard() {
  const { step: name } = useParams()
  const [added, setAdded] = useState<string>()
  const index = route.findIndex((step) => step.name === name)
  const [previous, step, next] = [route[index - 1], route[index], route[index + 1]]
  if (!step) return <Navigate to="/wizard/company" replace />

  return (
    <Workbench form={form}>
      <Form
        form={form}
        onSubmit={({ company }) => setAdded(company.name)}
        onChange={() => setAdded(undefined)}
        className="card"
        noValidate
      >
        <nav className="stepper" aria-label="Steps">
          {route.map(({ name, title }) => (
            <NavLink key={name} to={`/wizard/${name}`} aria-current="step">
              {title}
            </NavLink>
          ))}
        </nav>
        <Heading
          key={`heading ${step.name}`}
        >{`New supplier: ${step.title.toLowerCase()}`}</Heading>
        {step.fields ? (
          <Scope key={step.name} field={step.name}>
            {step.fields}
          </Scope>
        ) : (
          <Review />
        )}
        <div className="actions">
          {previous && (
            <Link className="button" to={`/wizard/${previous.name}`}>
              Back
            </Link>
          )}
          {next ? (
            <Next from={step.name} to={next.name} />
          ) : (
            <SubmitButton className="button primary">Add the supplier</SubmitButton>
          )}
          <Status>{!next && added && `${added} was added.`}</Status>
        </div>
      </Form>
    </Workbench>
  )
}

/** A submit button, so that Enter in a field presses it. It checks one step, and submits nothing. */
function Next({ from, to }: { from: string; to: string }) {
  const { check } = useForm()
  const navigate = useNavigate()
  async function advance(event: MouseEvent) {
    event.preventDefault()
    if (await check(from)) await navigate(`/wizard/${to}`)
  }
  return (
    <button className="button primary" onClick={advance}>
      Next
    </button>
  )
}

/** Takes the focus when a step is opened, as the button that had it may be gone. */
function Heading({ children }: { children: string }) {
  const heading = useRef<HTMLHeadingElement>(null)
  const opened = useNavigationType() === 'PUSH'
  useEffect(() => {
    if (opened) heading.current?.focus()
  }, [opened])
  return (
    <h2 ref={heading} tabIndex={-1}>
      {children}
    </h2>
  )
}

function Review() {
  const data = useFormData()
  const errors = useErrors()
  return (
    <dl className="review">
      {Object.entries(labels).map(([path, label]) => (
        <div key={path}>
          <dt>{label}</dt>
          <dd>
            {errors[path] ? (
              <span role="alert">
                <Link className="error" to={`/wizard/${path.split('.')[0]}`}>
                  {errors[path]}
                </Link>
              </span>
            ) : (
              [getPath(data, path)].flat().join(', ') || '–'
            )}
          </dd>
        </div>
      ))}
    </dl>
  )
}
