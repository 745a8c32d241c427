import { useState } from 'react'
import { Constraint, createForm, provideFormular, Validator } from 'react-formular'
import { SubmitButton } from 'react-formular/inputs'
import { Workbench } from '../../shell/workbench.js'
import { CheckField, TextField } from '../../ui/fields.js'
import { Status } from '../../ui/status.js'
import { languages, type Language } from './languages.js'
import { constraints, labels, rules, warnings } from './rules.js'

const Form = provideFormular()
const initialData = { name: '', email: '', password: '', again: '', pin: '', terms: false }

export default function SignUp() {
  const [form] = useState(() => createForm({ initialData }))
  const [language, setLanguage] = useState<Language>('en')
  const [created, setCreated] = useState<string>()
  const { t, messages } = languages[language]

  return (
    <Workbench form={form}>
      <Form
        form={form}
        messages={messages}
        onSubmit={({ name }) => setCreated(name)}
        onInput={() => setCreated(undefined)}
        lang={language}
        className="card"
        noValidate
      >
        <div className="toolbar">
          <h2>{t('Create an account')}</h2>
          <div className="segments" role="group" aria-label="Language" lang="en">
            {(['en', 'de'] as const).map((code) => (
              <button
                key={code}
                type="button"
                lang={code}
                aria-pressed={code === language}
                onClick={() => setLanguage(code)}
              >
                {languages[code].name}
              </button>
            ))}
          </div>
        </div>

        <Validator rules={rules} warn={warnings} labels={labels}>
          <TextField
            field="name"
            label={t(labels.name)}
            autoComplete="username"
            hint={t('admin, root and support are taken.')}
            pendingText={t('Checking…')}
          />
          <TextField
            field="email"
            label={t(labels.email)}
            type="email"
            autoComplete="email"
            showErrors="blur"
          />
          <div className="columns">
            <TextField
              field="password"
              label={t(labels.password)}
              type="password"
              autoComplete="new-password"
              hint={t('At least 8 characters.')}
            />
            <TextField
              field="again"
              label={t(labels.again)}
              type="password"
              autoComplete="new-password"
            />
          </div>
          <Constraint name="digits only" rules={constraints}>
            <TextField
              field="pin"
              label={t(labels.pin)}
              inputMode="numeric"
              showErrors="blur"
              hint={t('Six digits. Other keys do nothing.')}
            />
          </Constraint>
          <CheckField field="terms" label={t('I accept the terms')} />
        </Validator>

        <div className="actions">
          <SubmitButton className="button primary">{t('Sign up')}</SubmitButton>
          <Status>{created && `${t('Account created:')} ${created}`}</Status>
        </div>
      </Form>
    </Workbench>
  )
}
