import { provideFormular, useForm, withError, withFormField } from 'react-formular'
import { validate } from 'react-formular/core'
import { email, length, required, rule } from 'react-formular/rules'
import { Pressable, Text, TextInput, View } from 'react-native'
import { z } from 'zod'

const Form = provideFormular(View)

const Input = withFormField(({ value, update, 'data-field': field, ...props }) => (
  <TextInput {...props} dataSet={{ field }} value={value} onChangeText={update} />
))

const Message = withError(({ error, id }) => (
  <Text id={id} role="alert">
    {error}
  </Text>
))

function Save() {
  const { submit } = useForm()
  return (
    <Pressable role="button" onPress={() => submit()}>
      <Text>Save</Text>
    </Pressable>
  )
}

const isFree = rule(async (name) => name !== 'Bob', 'That name is taken', { debounce: 50 })
const stages = [
  validate({
    schema: z.looseObject({ city: z.string().min(1, 'Enter a city') }),
    rules: { name: [required(), length({ min: 3 }), isFree], email: email() },
  }),
]

export function App({ onSubmit }) {
  return (
    <Form initialData={{ name: '', email: '', city: '' }} use={stages} onSubmit={onSubmit}>
      {['name', 'email', 'city'].map((field) => (
        <View key={field}>
          <Input field={field} aria-label={field} />
          <Message field={field} />
        </View>
      ))}
      <Save />
    </Form>
  )
}
