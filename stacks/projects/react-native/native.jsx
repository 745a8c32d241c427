import { act } from 'react'
import { parseNumber } from 'react-formular'
import { create } from 'react-test-renderer'
import { App } from './app.jsx'

// Fills the form in twice, and prints the errors after each press of Save and what was sent.
globalThis.IS_REACT_ACT_ENVIRONMENT = globalThis.IS_REACT_NATIVE_TEST_ENVIRONMENT = true
const sent = []
const errors = []
let screen
await act(() => (screen = create(<App onSubmit={(data) => void sent.push(data)} />)))
const hosts = (type) => screen.root.findAllByType(type).map(({ props }) => props)

for (const texts of [
  { name: 'Bob', email: 'bob@', city: '' },
  { name: 'Bobbie', email: 'bob@example.com', city: 'Oslo' },
]) {
  for (const [field, text] of Object.entries(texts)) {
    const input = () => hosts('TextInput').find(({ name }) => name === field)
    await act(() => input().onFocus({ nativeEvent: {} }))
    for (const key of text.slice(input().value.length)) {
      await act(async () => void input().onChangeText(input().value + key))
    }
    await act(() => input().onBlur({ nativeEvent: {} }))
  }
  await act(() => hosts('Pressable')[0].onPress())
  errors.push(hosts('Text').flatMap(({ role, children }) => (role === 'alert' ? [children] : [])))
}

const number = parseNumber('1.234,5', { locale: 'de' })
process.stdout.write(JSON.stringify({ errors, sent, number }), () => process.exit())
