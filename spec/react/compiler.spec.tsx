import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import { transformSync as babel } from '@babel/core'
import { render, screen } from '@testing-library/react'
import { expect } from 'chai'
import { transformSync as esbuild } from 'esbuild'
import { version } from 'react'
import * as library from 'react-formular'
import { blur, calm, enter, Form, Input, run } from './kit.js'

const source = `
  import { useErrors, useField, useFieldArray, useFormData, useFormState } from 'react-formular'

  function Touched({ meta }) {
    return <li>{meta.touched ? 'touched' : 'untouched'}</li>
  }

  export function Summary() {
    const field = useField('a')
    const data = useFormData()
    const errors = useErrors()
    const state = useFormState()
    const list = useFieldArray('rows')
    return (
      <ul>
        <li>{field.value}</li>
        <li>{field.error}</li>
        <li>{JSON.stringify(data)}</li>
        <li>{Object.keys(errors).join()}</li>
        <li>{describe(state)}</li>
        <li>{list.rows.map((row) => row.field).join()}</li>
        <Touched meta={field.meta} />
      </ul>
    )
  }

  const describe = (state) => (state.valid ? 'valid' : 'invalid')`

function compile() {
  const { code } = babel(source, {
    configFile: false,
    filename: 'summary.jsx',
    parserOpts: { plugins: ['jsx'] },
    plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
  })
  expect(code.match(/const \$ = _c\(/g)).to.have.length(2)
  const require = createRequire(import.meta.url)
  const module = {}
  const script = esbuild(code, { loader: 'jsx', jsx: 'automatic', format: 'cjs' }).code
  compileFunction(script, ['module', 'require'])(module, (name) =>
    name === 'react-formular' ? library : require(name),
  )
  return module.exports
}

// The compiler's runtime is part of React 19 alone.
if (!version.startsWith('18.')) {
  describe('a component built with React Compiler', function () {
    this.timeout(60_000).slow(10_000)

    it('shows new values, errors, state and rows', async () => {
      const { Summary } = compile()
      const form = library.createForm({ initialData: { a: '' } })
      render(
        <Form form={form}>
          <library.Middleware use={calm}>
            <Input field="a" />
            <Summary />
          </library.Middleware>
        </Form>,
      )
      const items = () => screen.getAllByRole('listitem').map((item) => item.textContent)
      expect(items()).to.eql(['', '', '{"a":""}', '', 'valid', '', 'untouched'])
      enter('a', '!')
      expect(items()).to.eql(['!', 'Too loud', '{"a":"!"}', 'a', 'invalid', '', 'untouched'])
      enter('a', 'x')
      blur('a')
      await run(() => form.update('rows', [1]))
      expect(items()).to.eql(['x', '', '{"a":"x","rows":[1]}', '', 'valid', 'rows.0', 'touched'])
    })
  })
}
