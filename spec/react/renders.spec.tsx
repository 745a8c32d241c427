import { render } from '@testing-library/react'
import { expect } from 'chai'
import { createForm, FieldArray, Middleware, provideFormular, Scope } from 'react-formular'
import { useField, useFieldArray, useForm, useFormData, useFormState } from 'react-formular'
import { Validator, withError, withFormField } from 'react-formular'
import { blur, calm, enter, focus, Form, Input, needed, run, type } from './kit.js'

describe('what renders', function () {
  this.timeout(120_000).slow(20_000)
  const log = []
  const range = (length) => Array.from({ length }, (_, i) => i)
  const updates = new Map()

  /** What rendered because of the action. */
  async function rendersOf(action) {
    log.length = 0
    await run(action)
    return [...log]
  }

  // It has no element, as jsdom would take most of the time.
  const Cell = withFormField(({ name, update }) => {
    log.push(name)
    updates.set(name, update)
  })
  const Reader = ({ id, hook: useValue }) => {
    useValue()
    log.push(id)
  }

  it('is one field of 1,000 for a keystroke, and its message too if it fails', async () => {
    const Shell = provideFormular((props) => (log.push('form'), (<form {...props} />)))
    const Note = withError(({ error }) => void log.push(error))
    const names = range(1000).map((i) => `f${i}`)
    render(
      <Shell onChange={() => {}}>
        <Validator rules={{ '*': needed }}>
          {names.map((name) => [
            <Cell key="cell" field={name} />,
            <Note key="note" field={name} />,
          ])}
          <Reader id="controls" hook={useForm} />
          <Reader id="other" hook={() => useFormData('f1')} />
        </Validator>
      </Shell>,
    )
    expect(await rendersOf(() => updates.get('f500')('x'))).to.eql(['f500'])
    expect(await rendersOf(() => updates.get('f500')(''))).to.eql(['f500', 'Needed'])
  })

  const cells = range(10).map((i) => <Cell key={i} field={`c${i}`} />)
  const cellsOf = (...rows) => rows.flatMap((row) => range(10).map((i) => `rows.${row}.c${i}`))
  const tables = {
    'plain children': cells,
    'a function': ({ rows }) =>
      rows.map((row) => (
        <Scope key={row.key} field={row.field}>
          {range(10).map((i) => (
            <Cell key={i} field={`c${i}`} />
          ))}
        </Scope>
      )),
  }
  for (const [kind, children] of Object.entries(tables)) {
    it(`is one cell, two rows or the new row, in 1,000 rows of 10 given as ${kind}`, async () => {
      let list
      render(
        <Form initialData={{ rows: range(1000).map((i) => ({ c0: i })) }}>
          <Middleware use={calm}>
            <FieldArray field="rows">{children}</FieldArray>
            <Reader id="list" hook={() => (list = useFieldArray('rows'))} />
          </Middleware>
        </Form>,
      )
      expect(await rendersOf(() => updates.get('rows.500.c3')('x'))).to.eql(['rows.500.c3'])
      expect(await rendersOf(() => list.swap(1, 998))).to.eql([...cellsOf(1, 998), 'list'])
      expect(await rendersOf(() => list.push({}))).to.eql([...cellsOf(1000), 'list'])
      expect(await rendersOf(() => list.remove(1000))).to.eql(['list'])
    })
  }

  it('is only the reader of a meta or state property that changed', async () => {
    const form = createForm({ initialData: { a: '' } })
    const metas = ['visited', 'active', 'touched', 'dirty', 'pending', 'flags', 'initial']
    const states = ['dirty', 'valid', 'pending', 'submitCount', 'changed', 'fields']
    render(
      <Form form={form}>
        <Middleware use={calm}>
          <Input field="a" />
        </Middleware>
        {metas.map((key) => (
          <Reader key={key} id={key} hook={() => useField('a').meta[key]} />
        ))}
        {states.map((key) => (
          <Reader key={key} id={`form.${key}`} hook={() => useFormState()[key]} />
        ))}
      </Form>,
    )
    const ofForm = (ids) => ids.filter((id) => id.startsWith('form.'))
    expect(await rendersOf(() => focus('a'))).to.eql(['visited', 'active'])
    expect(await rendersOf(() => blur('a'))).to.eql(['active', 'touched'])
    expect(await rendersOf(() => form.setFlags('a', { busy: true }))).to.eql(['flags'])
    expect(ofForm(await rendersOf(() => type('a', 'x')))).to.eql(['form.dirty', 'form.changed'])
    expect(ofForm(await rendersOf(() => type('a', 'y')))).to.eql([])
    expect(ofForm(await rendersOf(() => enter('a', '!')))).to.eql(['form.valid'])
    await run(() => blur('a'))
    expect(await rendersOf(form.submit)).to.eql(['form.submitCount'])
  })

  it('is no field when the parent renders again with new inline stages and data', async () => {
    const ui = () => (
      <Form data={{ a: 'x' }} use={[(data, update) => update(data)]} onChange={() => {}}>
        <Validator rules={{ a: [needed] }}>
          <Middleware use={(data, update) => update(data)}>
            <Cell field="a" />
          </Middleware>
        </Validator>
      </Form>
    )
    const { rerender } = render(ui())
    expect(await rendersOf(() => rerender(ui()))).to.eql([])
  })

  it('is every reader of a path, whichever of the others have come and gone', async () => {
    const form = createForm({ initialData: { a: 0 } })
    const ui = (ids) => (
      <Form form={form}>
        {ids.map((id) => (
          <Reader key={id} id={id} hook={() => useField('a')} />
        ))}
      </Form>
    )
    const { rerender } = render(ui([]))
    for (const readers of ['x', 'xyz', 'yz', 'yzw', 'w', '', 'x']) {
      rerender(ui([...readers]))
      expect(await rendersOf(() => form.update('a', (a) => a + 1))).to.eql([...readers])
    }
  })

  // No render shows this, but in a long form it is much of a keystroke. See `wrap`.
  it('leaves no fiber that reads a context among a row of fields or scopes', () => {
    const Checked = withError(Input)
    const { container } = render(
      <Form>
        <div>
          <Input field="a" />
          <Checked field="b" />
          <Scope field="c">
            <Input field="d" />
          </Scope>
        </div>
      </Form>,
    )
    const row = container.querySelector('div')
    const key = Object.keys(row).find((name) => name.startsWith('__reactFiber'))
    const readers = []
    for (let fiber = row[key].child; fiber; fiber = fiber.sibling) {
      readers.push([fiber, fiber.child].map(({ dependencies }) => !!dependencies))
    }
    expect(readers).to.eql(Array(3).fill([false, true]))
  })
})
