import { Form, formular, type FieldProps } from 'react-formular'
import { createForm, REMOVE, validate } from 'react-formular/core'
import { Inspector } from 'react-formular/devtools'
import { TextInput } from 'react-formular/inputs'
import { Slider } from 'react-formular/mui'
import { createFormSlice } from 'react-formular/redux'
import { length, required } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'

// Each expected error shows that an entry has its real types, and not `any`.
const initialData = { name: '', age: 0, note: '' as string | undefined }
const form = createForm({ initialData })
const stages = [validate({ rules: { name: required() } })]
void form.update('note', REMOVE)
// @ts-expect-error -- age is no string
void form.update('age', 'old')
// @ts-expect-error -- min is a number
length({ min: 'two' })
// @ts-expect-error -- use is a list of stages
void processSubmission({}, { use: 'all' })
// @ts-expect-error -- a slice needs a name
createFormSlice({ initialData })

const Text = formular<typeof initialData>().withFormField(
  ({ value, update }: FieldProps<string>) => (
    <input value={value} onChange={(event) => update(event.target.value)} />
  ),
)

export const page = (
  <Form form={form} use={stages}>
    <Text field="name" />
    {/* @ts-expect-error -- age is no string */}
    <Text field="age" />
    <TextInput field="name" />
    {/* @ts-expect-error -- it needs a field */}
    <TextInput />
    <Slider field="age" max={120} />
    {/* @ts-expect-error -- max is a number */}
    <Slider field="age" max="high" />
    <Inspector form={form} />
    {/* @ts-expect-error -- it needs a form */}
    <Inspector />
  </Form>
)
