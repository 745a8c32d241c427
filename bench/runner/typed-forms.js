// The files that the types section checks. Each list of fields ends with a wrong path, which must be refused.

const range = (length) => Array.from({ length }, (_, i) => i)

/** 10 sections of 5 groups of 10 leaves. No two objects are alike, so none is a cache hit. */
const leaves = []
const object = (keys, member) => `{ ${keys.map(member).join('; ')} }`
const data = object(range(10), (s) => {
  const groups = object(range(5), (g) => {
    const fields = object(range(10), (f) => {
      const [key, type] = [
        `f${s}${g}${f}`,
        ['string', 'number', 'string', 'boolean', 'string'][f % 5],
      ]
      if (type === 'string') leaves.push(`s${s}.g${s}${g}.${key}`)
      return `${key}: ${type}`
    })
    return `g${s}${g}: ${fields}`
  })
  return `s${s}: ${groups}`
})

/** Joins texts. A function among them gives a line for each of `count` text fields, spread over the type. */
const file =
  (...parts) =>
  (count) => {
    const paths = range(count).map((i) => leaves[Math.floor((i * leaves.length) / count)])
    const linesOf = (line) => [
      ...paths.map(line),
      '// @ts-expect-error',
      line('s0.g00.missing', count),
    ]
    const lines = parts.flatMap((part) => (typeof part === 'function' ? linesOf(part) : part))
    return [`type Data = ${data}`, ...lines].join('\n')
  }

const ours = `
import { formular, type FieldProps } from 'react-formular'
const { withFormField, useField } = formular<Data>()`
const hookForm = `
import { useController, useForm, type Control, type FieldPathByValue } from 'react-hook-form'`

export const typedForms = {
  components: {
    ours: file(
      `${ours}
      const Input = withFormField(({ value, update }: FieldProps<string>) => (
        <input value={value} onChange={(event) => update(event.target.value)} />
      ))
      export function Page() { return [`,
      (path) => `<Input field="${path}" />,`,
      ']}',
    ),
    hookForm: file(
      `${hookForm}
      function Input(props: { control: Control<Data>; name: FieldPathByValue<Data, string> }) {
        const { field } = useController(props)
        return <input value={field.value} onChange={(event) => field.onChange(event.target.value)} />
      }
      export function Page() { const { control } = useForm<Data>(); return [`,
      (path) => `<Input control={control} name="${path}" />,`,
      ']}',
    ),
  },
  // React Hook Form has no guard. `disabled`, by a list of checked paths, is the nearest.
  'guarded components with rules': {
    ours: file(
      `${ours}
      import { required } from 'react-formular/rules'
      const { Guard, Validator } = formular<Data>()
      const Input = withFormField(({ value, update }: FieldProps<string>) => (
        <input value={value} onChange={(event) => update(event.target.value)} />
      ))
      export function Page() { return <Guard deny={[`,
      (path) => `'${path}',`,
      ']}><Validator rules={{',
      (path) => `'${path}': [required(), (value) => (value.length > 9 ? 'Long' : undefined)],`,
      '}}>{[',
      (path) => `<Input field="${path}" />,`,
      ']}</Validator></Guard> }',
    ),
    hookForm: file(
      `${hookForm}
      import type { FieldPath, UseControllerProps } from 'react-hook-form'
      function Input<Name extends FieldPathByValue<Data, string>>(props: UseControllerProps<Data, Name>) {
        const { field } = useController({ ...props, disabled: denied.includes(props.name) })
        return <input value={field.value} onChange={(event) => field.onChange(event.target.value)} />
      }
      const denied: FieldPath<Data>[] = [`,
      (path) => `'${path}',`,
      `]
      export function Page() { const { control } = useForm<Data>(); return [`,
      (path) =>
        `<Input control={control} name="${path}" rules={{ required: true, validate: (value) => value.length <= 9 || 'Long' }} />,`,
      ']}',
    ),
  },
  hooks: {
    ours: file(
      `${ours}
      export function usePage() {`,
      (path, i) => `const value${i}: string = useField('${path}').value`,
      '}',
    ),
    hookForm: file(
      `${hookForm}
      export function usePage() { const { control } = useForm<Data>()`,
      (path, i) =>
        `const value${i}: string = useController({ control, name: '${path}' }).field.value`,
      '}',
    ),
  },
}
