import {
  cascade,
  compute,
  constrain,
  debounce,
  defineStage,
  formular,
  guard,
  REMOVE,
  transform,
  validate,
  type Patch,
  type Path,
  type Rule,
  type Rules,
  type Stage,
  type ValidateOptions,
  type Verdicts,
} from 'react-formular'
import {
  all,
  any,
  configure,
  email,
  length,
  number,
  required,
  rule,
  sameAs,
  sumOf,
  when,
} from 'react-formular/rules'
import { assertType, type Equal } from './equal.js'
import type { Day, Invoice, Line } from './invoice.js'

const { Validator, Guard, Constraint, Transform, Debounce, Middleware } = formular<Invoice>()
const { Compute, Cascade } = formular<Invoice>()
const even: Rule<number> = (value) => (value % 2 ? 'Odd' : undefined)
declare const isAdmin: boolean

export const rules: Rules<Invoice> = {
  '': (_all) => void assertType<Equal<typeof _all, Invoice>>(),
  email: [required(), isAdmin && sameAs('note'), (_) => void assertType<Equal<typeof _, string>>()],
  note: [rule((text: string) => text.length < 9, 'Long'), when('paid', required(), required())],
  total: (_total, { get, data: _data }) => {
    const [_amounts, _city] = [get('lines.*.amount'), get('address.city')]
    assertType<Equal<typeof _amounts, number[]>>()
    assertType<Equal<typeof _city, string | undefined>>()
    assertType<Equal<typeof _data, Invoice>>()
    // @ts-expect-error misspelt
    return void get('lines.*.amuont')
  },
  due: (_) => void assertType<Equal<typeof _, Day>>(),
  'lines.*.qty': (qty, { get }) => (qty > get('lines.*.amount') ? 'Too many' : undefined),
  'lines.0.amount': configure(even, { debounce: 300 }),
  'lines.*.text': rule((text, { get }) => text.length > get('lines.*.qty'), 'Short'),
  'payment.iban': (_) => void assertType<Equal<typeof _, string | undefined>>(),
  'address.*': required(),
  'rates.*.on': required(),
  address: { '': required(), zip: (_) => void assertType<Equal<typeof _, number | undefined>>() },
  lines: [
    length({ min: 1 }),
    (_) => void assertType<Equal<typeof _, Line[]>>(),
    sumOf('lines.*.qty', number({ max: 9 })),
    { qty: (qty, { get }) => (qty > get('lines.*.amount') ? 'Too many' : undefined) },
  ],
}

const shared = required({ if: 'anything' })

export const conditional: Rules<Invoice> = {
  email: [required({ if: 'paid' }), email({ unless: 'address.city' }), shared],
  note: all(required({ if: isAdmin }), any(email(), length({ max: 9, if: 'paid' })), {
    if: 'paid',
  }),
  total: number({ min: 1, if: (_, { get }) => get('status') === 'sent' }),
  'lines.*.qty': configure(even, { unless: 'lines.*.text' }),
  'payment.iban': when('paid', required(), required({ unless: 'payment.number' }), { if: 'note' }),
}

export const wrongRules: Rules<Invoice>[] = [
  // @ts-expect-error misspelt in if
  { email: required({ if: 'piad' }) },
  // @ts-expect-error misspelt in unless, in a list
  { email: [required(), email({ unless: 'address.cty' })] },
  // @ts-expect-error misspelt in a test
  { total: number({ if: (_, { get }) => !!get('piad') }) },
  // @ts-expect-error misspelt in the rules of a row
  { lines: [{ qty: required({ if: 'lines.*.txet' }) }] },
  // @ts-expect-error misspelt in the options of all
  { total: all(even, { if: 'piad' }) },
  // @ts-expect-error misspelt in a rule inside any
  { note: any(email(), required({ if: 'piad' })) },
  // @ts-expect-error misspelt in a rule inside when
  { note: when('paid', required(), [required({ if: 'piad' })]) },
  // @ts-expect-error misspelt in the options of sameAs
  { note: sameAs('email', { if: 'piad' }) },
  // @ts-expect-error misspelt in the options of rule
  { note: rule(() => true, 'No', { if: 'piad' }) },
  // @ts-expect-error misspelt in the options of configure
  { total: configure(even, { unless: 'piad' }) },
  // @ts-expect-error misspelt
  { emial: required() },
  // @ts-expect-error misspelt after a *
  { 'lines.*.qyt': required() },
  // @ts-expect-error misspelt in nested rules
  { address: { cty: required() } },
  // @ts-expect-error misspelt in the rules of a row
  { lines: [required(), { qyt: required() }] },
  // @ts-expect-error a list needs a *
  { 'lines.qty': required() },
  // @ts-expect-error that rule is for numbers
  { email: even },
  // @ts-expect-error the same, in a row
  { lines: { '*': { text: [even] } } },
  // @ts-expect-error a class instance is a leaf
  { 'due.year': required() },
  // @ts-expect-error the same, nested
  { due: { year: required() } },
  // @ts-expect-error no member of the union has it
  { 'payment.bic': required() },
  // @ts-expect-error the other field is misspelt
  { note: sameAs('emial') },
  // @ts-expect-error the same, in a condition
  { note: [when('piad', required(), required())] },
  // @ts-expect-error the same, in a sum
  { lines: sumOf('lines.*.qyt', required()) },
]

export const stage: Stage<Invoice> = (data, update, fail, { next }) => {
  update(data)
  update({ ...data, email: data.email.trim(), status: 'sent', 'lines.0.qty': next.total })
  update({ note: REMOVE, 'rates.vat.on': true })
  // @ts-expect-error misspelt
  update({ emial: '' })
  // @ts-expect-error misspelt beside a spread
  update({ ...data, 'lines.0.qyt': 1 })
  // @ts-expect-error misspelt, with a value of any type
  update({ emial: data.email })
  fail({ email: 'Taken' })
}

export const right = [
  <Compute
    values={{
      'lines.*.amount': ({ get }) => get('lines.*.qty') * 2,
      total: ({ get }) => get('lines.*.amount').reduce((a, b) => a + b, 0),
    }}
  />,
  <Cascade clear={{ 'payment.method': ['payment.iban', 'payment.number'] }} />,
  compute<Invoice>({ values: { status: ({ data }) => (data.paid ? 'sent' : 'draft') } }),
  cascade<Invoice>({ clear: { 'lines.*.text': ['lines.*.tags'] } }),
  <Validator rules={rules} warn={{ total: even }} labels={{ 'lines.*.qty': 'Quantity' }} />,
  <Validator onValidate={({ total }) => (total < 0 ? { total: 'Negative' } : undefined)} />,
  <Validator onValidate={async ({ paid }) => (paid ? { '': 'Paid', 'lines.0.qty': 'Odd' } : {})} />,
  <Validator onValidate={({ lines }) => ({ [`lines.${lines.length - 1}.qty`]: 'Last' })} />,
  <Validator onValidate={() => {}} />,
  validate<Invoice>({ onValidate: (): Verdicts<Invoice> => ({ total: 'Negative' }) }),
  transform<Invoice>({ map: (data): Patch<Invoice> => ({ ...data, paid: false }) }),
  <Guard deny={['email', 'lines.*.qty', 'address.*', 'payment.iban']} allow={['']} />,
  <Guard when={({ path, to }, { current }) => path !== 'total' || to <= current.total} />,
  <Constraint rules={{ total: even }} />,
  <Transform fields={['email']} map={({ email }) => ({ email: email.trim() })} />,
  <Transform map={async (data) => ({ ...data, status: 'sent' })} />,
  <Transform map={(data) => data} />,
  <Debounce wait={300} fields={['lines.*.text']} />,
  <Middleware fields={['email']} use={stage} />,
  <Middleware pipe={(changes) => changes} />,
  validate<Invoice>({ rules, labels: { email: 'Email' } }),
  guard<Invoice>({ deny: ['lines.*.qty'] }),
  guard<Line>({ allow: ['qty'] }),
  constrain<Invoice>({ rules: { total: even } }),
  transform<Invoice>({ map: async (data) => ({ ...data, paid: false }) }),
  debounce<Invoice>({ wait: 300, fields: ['email'] }),
  defineStage<Invoice>({ fields: ['lines.*.qty'] }, stage),
]

export function Checked<Data>(options: ValidateOptions<Data>) {
  const { Validator } = formular<Data>()
  return <Validator {...options} />
}

export const wrong = [
  // @ts-expect-error misspelt
  <Validator onValidate={({ paid }): Verdicts<Invoice> => (paid ? {} : { totl: 'Due' })} />,
  // @ts-expect-error misspelt
  validate<Invoice>({ onValidate: (): Verdicts<Invoice> => ({ total: 'Paid', totl: 'Due' }) }),
  // @ts-expect-error misspelt
  transform<Invoice>({ map: (data): Patch<Invoice> => ({ ...data, piad: false }) }),
  // @ts-expect-error misspelt
  <Compute values={{ totl: () => 1 }} />,
  // @ts-expect-error outside a row, that is a list
  <Compute values={{ total: ({ get }) => get('lines.*.amount') }} />,
  // @ts-expect-error a total is a number
  compute<Invoice>({ values: { total: () => '1' } }),
  // @ts-expect-error misspelt
  <Cascade clear={{ emial: ['note'] }} />,
  // @ts-expect-error misspelt
  cascade<Invoice>({ clear: { email: ['ntoe'] } }),
  // @ts-expect-error misspelt
  <Validator rules={{ emial: required() }} />,
  // @ts-expect-error misspelt
  <Validator warn={{ emial: required() }} />,
  // @ts-expect-error misspelt
  <Validator labels={{ emial: 'Email' }} />,
  // @ts-expect-error misspelt
  <Guard deny={['emial']} />,
  // @ts-expect-error misspelt
  <Guard allow={['lines.*.qyt']} />,
  // @ts-expect-error no edit has that path
  <Guard when={({ path }) => path !== 'totl'} />,
  // @ts-expect-error misspelt
  <Constraint rules={{ totl: even }} />,
  // @ts-expect-error misspelt
  <Transform fields={['emial']} map={(data) => data} />,
  // @ts-expect-error misspelt
  <Transform map={() => ({ emial: '' })} />,
  // @ts-expect-error misspelt
  <Debounce wait={300} fields={['emial']} />,
  // @ts-expect-error misspelt
  <Middleware fields={['emial']} use={stage} />,
  // @ts-expect-error misspelt
  <Middleware use={(data, update) => update({ ...data, emial: '' })} />,
  // @ts-expect-error misspelt
  validate<Invoice>({ labels: { 'lines.*.qyt': 'Quantity' } }),
  // @ts-expect-error misspelt
  guard<Invoice>({ deny: ['emial'] }),
  // @ts-expect-error misspelt
  constrain<Invoice>({ rules: { totl: even } }),
  // @ts-expect-error misspelt
  transform<Invoice>({ fields: ['emial'], map: (data) => data }),
  // @ts-expect-error misspelt
  debounce<Invoice>({ wait: 300, fields: ['emial'] }),
  // @ts-expect-error misspelt
  defineStage<Invoice>({ fields: ['emial'] }, stage),
]

declare class Money {
  private cents: number
  currency: string
}
interface Widget {
  title: string
  onClose(): void
}
assertType<
  Equal<Path<{ price: Money; widget: Widget }>, 'price' | 'widget' | `widget.${keyof Widget}`>
>()
