import { use, useEffect, useMemo, useState } from 'react'
import { createForm, provideFormular, useFormState, type SubmitContext } from 'react-formular'
import { ErrorMessage, SubmitButton } from 'react-formular/inputs'
import { Link, useSearchParams } from 'react-router'
import { Workbench } from '../../shell/workbench.js'
import { CheckField, NumberField, SelectField, TextAreaField, TextField } from '../../ui/fields.js'
import { Status } from '../../ui/status.js'
import { ServedContext, type Served } from './served.js'
import { labels, plans, roleNamed, roles, stagesFor, type Account } from './stages.js'

const Form = provideFormular()

const powers = {
  viewer: 'A viewer may change nothing.',
  editor: 'An editor may change the details, and give a discount of up to 20 %.',
  admin: 'An admin may change every field.',
}

/** The server renders the account into the page. After a link within the app, it is fetched. */
export default function Permissions() {
  const [served, setServed] = useState(use(ServedContext))
  const [problem, setProblem] = useState<string>()
  useEffect(() => {
    if (served) return
    fetch('/api/account')
      .then((response) => response.json())
      .then(
        (account) => setServed({ account }),
        () => setProblem('The account did not load. Is the server running?'),
      )
  }, [served])
  return served ? <AccountForm {...served} /> : <p role="status">{problem ?? 'Loading…'}</p>
}

function AccountForm({ account, result }: Served) {
  const [form] = useState(() => createForm({ initialData: account }))
  const [query] = useSearchParams()
  const role = roleNamed(query.get('role'))
  const stages = useMemo(() => stagesFor(role), [role])

  async function save(data: Account, { fail }: SubmitContext) {
    const response = await fetch(`/api/account?role=${role}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(data),
    })
    const answer = await response.json()
    if (answer.ok) form.load(answer.data, { keepDirty: true })
    else fail(answer.errors)
  }

  return (
    <Workbench form={form}>
      {/* With JavaScript, onSubmit sends it. Without, the browser posts it to the action. */}
      <Form
        form={form}
        use={stages}
        result={result}
        onSubmit={save}
        method="post"
        action={`/permissions?role=${role}`}
        className="card"
        noValidate
      >
        <div className="toolbar">
          <h2>Customer account</h2>
          <nav className="segments" aria-label="Role">
            {roles.map((name) => (
              <Link key={name} to={`?role=${name}`} aria-current={name === role}>
                {name}
              </Link>
            ))}
          </nav>
        </div>
        <p className="notice">{powers[role]}</p>
        <div className="columns">
          <TextField field="company" label={labels.company} />
          <TextField field="contact" label={labels.contact} inputMode="email" />
        </div>
        <TextAreaField field="notes" label={labels.notes} />
        <div className="columns">
          <NumberField field="discount" label={`${labels.discount} (%)`} />
          <NumberField field="creditLimit" label={`${labels.creditLimit} (€)`} />
        </div>
        <SelectField
          field="plan"
          label={labels.plan}
          options={plans.map((plan) => ({ value: plan, label: plan }))}
        />
        <CheckField field="suspended" label={labels.suspended} />
        <ErrorMessage className="summary" />
        <div className="actions">
          <SubmitButton className="button primary">Save</SubmitButton>
          <Saved redirected={query.has('saved')} />
        </div>
      </Form>
      <section className="card" aria-labelledby="by-hand">
        <h2 id="by-hand">Try a hand-made post</h2>
        <p className="hint">
          A lock in the browser is a convenience. Run this in the browser's console, and the server
          refuses it.
        </p>
        <pre className="data">{handMadePost}</pre>
      </section>
    </Workbench>
  )
}

const handMadePost = `await fetch('/api/account?role=editor', {
  method: 'POST',
  body: new URLSearchParams({ creditLimit: 999999 }),
}).then((response) => response.json())`

function Saved({ redirected }: { redirected: boolean }) {
  const { dirty, submitted, submitCount } = useFormState()
  return <Status>{!dirty && (submitCount ? submitted : redirected) && 'Saved.'}</Status>
}
