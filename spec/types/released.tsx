// Programs that were right before stages and the server took a type. Each must go on compiling.
import {
  createForm,
  defineStage,
  formular,
  guard,
  validate,
  Validator,
  type GuardOptions,
  type Patch,
  type Rule,
  type RuleContext,
  type Rules,
  type Stage,
} from 'react-formular'
import { required, rule, sameAs, when } from 'react-formular/rules'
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
