// Programs that were right before stages and the server took a type. Each must go on compiling.
import type { ComponentType, JSX } from 'react'
import {
  createForm,
  defineStage,
  formular,
  guard,
  transform,
  validate,
  Validator,
  withError,
  Scope as PlainScope,
  withFormField,
  type FieldMeta,
  type FieldProps,
  type GuardOptions,
  type ConstrainOptions,
  type DebounceOptions,
  type Patch,
  type Path,
  type PathTo,
  type Rule,
  type RuleContext,
  type Rules,
  type Stage,
} from 'react-formular'
import { all, required, rule, sameAs, when, type RuleOptions } from 'react-formular/rules'
import type * as rules from 'react-formular/rules'
import { parseFormData, processSubmission } from 'react-formular/server'
import type { FieldType, SubmissionOptions } from 'react-formular/server'

interface User {
  name: string
  line1: string
  rows: { qty: number }[]
}
declare const user: User
declare const body: FormData
declare const names: string[]
declare const name: string
declare const types: Record<string, FieldType>
declare const loose: Record<string, unknown>

const options: GuardOptions = { deny: names }
export const form = createForm<User>({
  use: [guard(options), guard({ allow: names }), validate({ rules: { captcha: required() } })],
})
export const guarded: Stage<User> = guard({ deny: ['captcha'] })

export const stage: Stage<User> = (data, update, fail) => {
  update({ [name]: data[name] })
  update(loose)
  update({ 'rows[0].qty': 1 })
  update(Object.fromEntries(Object.entries(data).map(([path, value]) => [path, String(value)])))
  void Promise.resolve(data).then(update)
  fail({ captcha: 'Wrong' })
}
export const annotated: Stage<User> = (data: Patch, update: (data: Patch) => void) => update(data)
export const wider: Stage<User & { age: number }> = stage
export const untyped: Stage[] = [stage, defineStage<User>({ fields: names }, stage)]
export const generic =
  <Data,>(): Stage<Data> =>
  (data, update) =>
    update({ ...data })
export const wrapping = <Data,>(inner: Stage<Data>) =>
  defineStage<Data>({ fields: names }, (data, update, fail, context) =>
    inner(data, (passed) => update(passed), fail, context),
  )

export const composed: Stage = (data, update, fail, context) => {
  stage(data, (passed) => update({ name: passed.name.trim() }), fail, context)
  untyped[0]!(data, (passed) => update({ ...passed, [name]: passed[name] }), fail, context)
}

interface MoreRules extends Rules {
  name: Rule<string>
}
const named = (value: string, context: RuleContext) => (context.get(name) ? value : undefined)
const more: MoreRules = { name: rule((text) => text.length > 1, 'Short'), [name]: named }
export const validator = <Validator rules={{ ...more, a: sameAs(name), b: when(name, [], []) }} />

const Form = formular<User>().provideFormular()
export const page = <Form onSubmit={(_, { fail }) => fail({ captcha: 'Wrong' })} />

const shared: SubmissionOptions<User> = { current: user, types, secret: ['otp'] }
export const posts = [
  processSubmission(body, shared),
  processSubmission<User>(body, shared),
  processSubmission<User>(body, { current: user, types, secret: names, ignore: ['_csrf'] }),
  processSubmission(body, { current: user, types, secret: names, ignore: names }),
  processSubmission(body, { current: user, types: { terms: 'boolean', line2: 'string' } }),
  processSubmission(body, { current: user, secret: ['otp', 'rows[0].qty'], ignore: ['_name'] }),
  processSubmission(body, { current: {}, types: { age: 'number' }, rowKeys: { rows: 'sku' } }),
  processSubmission(body, { current: loose, types: { age: 'number' }, secret: ['pin'] }),
  processSubmission(body, {
    current: { x: 1, age: null, rows: [] },
    secret: ['y'],
    types: { age: 'number', rows: 'list' },
    rowKeys: { rows: 'sku' },
  }),
  parseFormData(body, { types: { age: 'number' }, secret: ['pin'] }),
]
export const save = <Data extends object>(current: Data, given: SubmissionOptions<Data>) => [
  processSubmission(body, given),
  processSubmission<Data>(body, given),
  processSubmission(body, { current, types, ignore: ['_csrf'], secret: ['pin'] }),
  parseFormData<Data>(body, { current, types: { age: 'number' }, rowKeys: { rows: 'sku' } }),
]

// Stages for any data.
export const naming =
  <Data,>(): Stage<Data> =>
  (_, update) =>
    update({ name: 'Ada' })
export const trimming = <Data extends { name: string }>() =>
  defineStage<Data>({ fields: ['name'] }, (data, update, _, { next }) =>
    update({ ...data, name: next.name.trim() }),
  )
export const clearing = <Data,>(path: Path<Data>, key: keyof Data & string) =>
  defineStage<Data>({ fields: [path, key] }, (_, update) => update({ [path]: null }))
export const filling =
  <Data,>(defaults: Partial<Data>): Stage<Data> =>
  (_, update) =>
    update(defaults)
export const boxed =
  <Value,>(): Stage<{ value: Value; name: string }> =>
  (data, update) =>
    update({ name: 'Ada', value: data.value })

// Stages whose paths or values are not written out.
export const forField = <Key extends string>(key: Key, row: number) => [
  defineStage<User>({ fields: [name] }, stage),
  defineStage<User>({ fields: [key] }, stage),
  defineStage<User>({ fields: ['name', `rows.${row}.qty`, `${name}.qty`] }, stage),
]
export const forLaterParsing: Stage<{ total: number }> = (_, update) => update({ total: '1' })
export const whole: Stage<User> = (_, update) => update(user)
const sent = { status: 'sent' }
export const widened: Stage<{ status: 'draft' | 'sent' }> = (_, update) => update(sent)
export const reading: Stage = (data, update, fail, context) =>
  stage(data, (passed) => update({ a: passed.slug, b: passed[name] }), fail, context)

// Rules for any data.
export const relating = <Data,>(path: Path<Data>, given: RuleOptions): Rule[] => [
  sameAs(path),
  when(path, required(), required(given)),
  all(required({ if: path }), { unless: name }),
]
export const makers: Record<string, (given?: RuleOptions) => Rule> = { required }
export const made: Rule = required() satisfies ReturnType<typeof required>

// A plain object may have methods.
interface Money {
  amount: number
  format(): string
  equals(other: Money): boolean
}
const cart = formular<{ price: Money; lines: Money[] }>()
export function usePrice(): number {
  void cart.useForm().update('lines.0.amount', 1)
  return cart.useField('price.amount').value
}

// The wrappers of a UI library.
type Hinted = FieldProps & { meta: FieldMeta }
declare const Hint: ComponentType<Hinted>
export const field = <P extends FieldProps>(component: ComponentType<P>) => withFormField(component)
export const explicit = <P extends FieldProps>(component: (props: P) => null) =>
  withFormField<P>(component, { empty: [] })
export const hinted = <P extends Hinted>(component: ComponentType<P>) =>
  withFormField(withError(component), { meta: true })
export const typedField = <Data, P extends object>(component: ComponentType<P>) =>
  formular<Data>().withFormField(component, { empty: null })
export function hintWith(given?: Parameters<typeof withFormField>[1]) {
  const Field = withFormField(Hint, { ...given, meta: true })
  return <Field field="name" />
}
export const useRows = <Data, P extends PathTo<Data, readonly unknown[]>>(
  path: P,
): `${P}.${number}`[] =>
  formular<Data>()
    .useFieldArray(path)
    .rows.map((row) => row.field)

// Options whose type was read off the function.
export const checks: Parameters<typeof validate>[0] = { onValidate: (data) => ({ a: data.b }) }
export const mapping: Parameters<typeof transform>[0] = { map: (_, { next }) => ({ a: next.b }) }

// Server options that are kept apart, or are for any data.
declare const someTypes: Partial<Record<keyof User, FieldType>>
const rowKeys = { rows: 'qty' }
export const load = <Data, Key extends string>(current: Data, path: Path<Data>, key: Key) => [
  processSubmission(body, { current, types: { age: 'number' }, secret: [path] }),
  processSubmission<Data>(body, { current, types: { age: 'number' }, ignore: ['_csrf'] }),
  processSubmission(body, { current: user, types: someTypes, rowKeys, secret: [key] }),
  processSubmission<User>(body, { current: user, types: { terms: 'boolean' }, rowKeys }),
  processSubmission(body, { current: { age: 1 }, ignore: ['page'] }),
]

// A helper that is generic in the options, and renders what it has made.
export function withOptions<Options extends { meta?: boolean; empty?: unknown }>(options: Options) {
  const Field = withFormField(({ value }: { value: string }) => <b>{value}</b>, options)
  return <Field field="name" />
}

export function typedWithOptions<Options extends { meta?: boolean }>(options: Options) {
  const Field = formular<User>().withFormField(
    ({ value }: { value: string }) => <b>{value}</b>,
    options,
  )
  return <Field field="name" />
}

// `Scope` is a plain function.
export const scoped: (props: Parameters<typeof PlainScope>[0]) => JSX.Element = PlainScope

// The options of stages and rules are named, and extended, without a type argument.
export type Named = [
  ConstrainOptions,
  DebounceOptions,
  GuardOptions,
  rules.AlphabetOptions,
  rules.Base64Options,
  rules.CardNumberOptions,
  rules.ConfigureOptions,
  rules.ContainsOptions,
  rules.CountryCodeOptions,
  rules.CountryOptions,
  rules.DateOptions,
  rules.EmailOptions,
  rules.EqualityOptions,
  rules.FileOptions,
  rules.IbanOptions,
  rules.LengthOptions,
  rules.MobilePhoneOptions,
  rules.MoneyOptions,
  rules.NumberOptions,
  rules.PatternOptions,
]
export interface Slow extends rules.ConfigureOptions {
  label: string
}
export const slow: Slow = { label: 'a', message: 'No', async: true, debounce: 1, recheck: true }
export const bounded: rules.NumberOptions = {
  min: 1,
  max: 2,
  greaterThan: 0,
  lessThan: 3,
  equalTo: 1,
  otherThan: 2,
}
