import { Component, createRef, type ComponentProps } from 'react'
import {
  formAware,
  Guard,
  Middleware,
  provideFormular,
  Validator,
  withError,
  withForm,
  withFormField,
  withValidation,
  type FieldProps,
  type FormAwareProps,
} from 'react-formular'
import { email, required } from 'react-formular/rules'

// A first form needs no annotation.
const Form = provideFormular(({ children, ...props }) => <form {...props}>{children}</form>)
const Input = withFormField(({ value, update, ...props }) => (
  <input {...props} value={value} onChange={(e) => update(e.target.value)} />
))
const Message = withError(({ error }) => <p role="alert">{error}</p>)
const Preview = formAware(({ data }) => <p>{data.email}</p>)

declare const user: { email: string }
declare function save(data: typeof user): Promise<void>

export const unannotated = (
  <Form initialData={user} onChange={save} onSubmit={save}>
    <Guard deny={['role']}>
      <Validator rules={{ email: [required(), email()] }}>
        <Middleware
          fields={['email']}
          use={(data, update) => update({ email: data.email.toLowerCase() })}
        >
          <Input field="email" placeholder="Email" />
        </Middleware>
        <Message field="email" />
        <Preview />
      </Validator>
    </Guard>
  </Form>
)

const Plain = provideFormular()
const Text = withFormField((_: FieldProps<string> & { label: string; name: string }) => null)
const Native = withFormField((_: FieldProps<string> & ComponentProps<'input'>) => null)
const Note = withError((_: { error: string; id: string; tone: 'soft' | 'loud' }) => null)
const Both = withError(withFormField((_: FieldProps & { error?: string; label: string }) => null))
const Reversed = withFormField(withError((_: FieldProps & { error?: string }) => null))
const Checked = withValidation((_: { title: string }) => null, {})
const Either = withFormField(
  (_: FieldProps & ({ kind: 'text'; rows: number } | { kind: 'range'; max: number })) => null,
)
class Panel extends Component<FormAwareProps & { title: string; size?: number }> {}
const AwarePanel = withForm(Panel)

export const right = (
  <Plain className="wide" ref={createRef()} onSubmit={(data, { fail }) => fail({ a: data.a })}>
    <Text field="a" label="A" parse={Number} showErrors="blur" />
    <Native field="a" type="email" onBlur={(event) => event.target.select()} />
    <Note field="a" tone="soft" />
    <Both field="a" label="A" />
    <Reversed field="a" />
    <Checked title="t" />
    <Either field="a" kind="range" max={1} />
    <AwarePanel title="t" ref={createRef<Panel>()} />
  </Plain>
)

export const wrong = [
  // @ts-expect-error a <form> has no such attribute
  <Plain href="/" />,
  // @ts-expect-error field is missing
  <Input />,
  // @ts-expect-error the component's own prop is missing
  <Text field="a" />,
  // @ts-expect-error value is injected
  <Text field="a" label="A" value="x" />,
  // @ts-expect-error update is injected
  <Native field="a" update={() => {}} />,
  // @ts-expect-error no such moment
  <Text field="a" label="A" showErrors="never" />,
  // @ts-expect-error error is injected
  <Note field="a" tone="soft" error="x" />,
  // @ts-expect-error no such tone
  <Note field="a" tone="shrill" />,
  // @ts-expect-error an input needs its field, though an error component does not
  <Both label="A" />,
  // @ts-expect-error the same, in the other order
  <Reversed />,
  // @ts-expect-error title is missing
  <Checked />,
  // @ts-expect-error rows belongs to the other kind
  <Either field="a" kind="range" rows={1} />,
  // @ts-expect-error data is injected
  <AwarePanel title="t" data={{}} />,
  // @ts-expect-error a stage is a function
  <Middleware use="trim" />,
  // @ts-expect-error use and pipe exclude each other
  <Middleware use={() => {}} pipe={(changes) => changes} />,
]
