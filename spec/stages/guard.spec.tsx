import { render, screen } from '@testing-library/react'
import { expect } from 'chai'
import sinon from 'sinon'
import { z } from 'zod'
import { createForm, Debounce, FieldArray, guard, Guard, Scope } from 'react-formular'
import { useField, Validator } from 'react-formular'
import { TextInput } from 'react-formular/inputs'
import { sleep } from '../core/stages/kit.js'
import { alerts, box, click, enter, Form, Input, needed, run, submit, tick } from '../react/kit.js'
import { Field } from './field.js'

function Lock({ field }) {
  const { meta } = useField(field)
  return meta.locked ? <mark>{field}</mark> : null
}

const locked = () => [...document.querySelectorAll('mark')].map((mark) => mark.textContent)

describe('Guard', () => {
  let clock, form
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    form = createForm({
      initialData: { role: 'user', name: 'Ada', rows: [{ n: 'a', price: '1' }] },
    })
  })

  it('puts the text back, and tells onBlock', () => {
    const onBlock = sinon.spy()
    render(
      <Form form={form}>
        <Guard deny={['role']} onBlock={onBlock}>
          <Input field="role" />
        </Guard>
      </Form>,
    )
    enter('role', 'admin')
    expect([box('role').value, form.data.role]).to.eql(['user', 'user'])
    expect(onBlock.args).to.eql([
      [{ path: 'role', from: 'user', to: 'admin', stage: 'guard', source: 'input' }],
    ])
  })

  it("sees only changes that start beneath it, while the form's use sees all", () => {
    render(
      <Form form={form} use={[guard({ deny: ['name'] })]}>
        <Guard deny={['role']} />
        <Input field="role" />
        <Input field="name" />
      </Form>,
    )
    enter('role', 'admin')
    enter('name', 'Bob')
    expect(form.data).to.include({ role: 'admin', name: 'Ada' })
  })

  it('locks fields as the role switches, without their being rendered from above', () => {
    const fields = ['role', 'name', 'rows', 'rows.0.n', 'rows.0.price']
    const children = [
      ...fields.map((field) => <Lock key={field} field={field} />),
      <TextInput key="input" field="name" />,
    ]
    const page = (patterns) => (
      <Form form={form}>
        <Guard {...patterns}>{children}</Guard>
      </Form>
    )
    const { rerender } = render(page({ allow: [] }))
    const input = screen.getByRole<HTMLInputElement>('textbox')
    expect([locked(), input.readOnly]).to.eql([fields, true])
    rerender(page({ allow: ['name', 'rows.*.n'] }))
    expect([locked(), input.readOnly]).to.eql([['role', 'rows.0.price'], false])
    rerender(page({ deny: [] }))
    expect(locked()).to.eql([])
  })

  it('reads its patterns from its scope', () => {
    render(
      <Form form={form}>
        <FieldArray field="rows">
          <Guard deny={['price']}>
            <Input field="n" />
            <Input field="price" />
            <Lock field="price" />
          </Guard>
        </FieldArray>
      </Form>,
    )
    enter('rows.0.n', 'b')
    enter('rows.0.price', '0')
    expect([form.data.rows, locked()]).to.eql([[{ n: 'b', price: '1' }], ['price']])
  })

  it('lets the person type into a row whose push is pending', async () => {
    render(
      <Form form={form}>
        <Guard deny={['rows.*.price']} when={({ path }) => path !== 'rows' || sleep(100, true)}>
          <FieldArray field="rows">
            {({ rows, insert }) => (
              <>
                {rows.map((row) => (
                  <Scope key={row.key} field={row.field}>
                    <Input field="n" />
                    <Input field="price" />
                  </Scope>
                ))}
                <button type="button" onClick={() => insert(0, {})}>
                  Add
                </button>
              </>
            )}
          </FieldArray>
        </Guard>
      </Form>,
    )
    await click('Add')
    enter('rows.0.n', 'new')
    enter('rows.0.price', '1')
    await tick(clock, 200)
    expect(form.data.rows).to.eql([{ n: 'new' }, { n: 'a', price: '1' }])
  })

  it('puts back what a schema strips, also inside a field that is an object', async () => {
    const onSubmit = sinon.spy()
    const schema = z.object({ user: z.object({ name: z.string().trim() }) })
    render(
      <Form initialData={{ user: { name: 'Ada ', role: 'user', x: 1 } }} onSubmit={onSubmit}>
        <Guard deny={['user.role']}>
          <Validator schema={schema}>
            <Lock field="user" />
          </Validator>
        </Guard>
      </Form>,
    )
    await submit()
    expect(onSubmit.firstCall.args[0]).to.eql({ user: { name: 'Ada', role: 'user' } })
  })

  it('commits what it allowed before it unmounted, without asking again', async () => {
    const when = sinon.spy(() => sleep(100, true))
    const page = (open) => (
      <Form form={form}>
        {open && (
          <Guard when={when}>
            <Input field="name" />
          </Guard>
        )}
      </Form>
    )
    const { rerender } = render(page(true))
    enter('name', 'Bob')
    rerender(page(false))
    await tick(clock, 100)
    expect([form.data.name, when.callCount]).to.eql(['Bob', 1])
  })

  describe('whose permission is withdrawn', () => {
    for (const [kind, optionsFor] of Object.entries({
      deny: (may) => ({ deny: may ? [] : ['name'] }),
      when: (may) => ({ when: () => may }),
      'an async when with a revision': (may) => ({ when: async () => may, revision: may }),
    })) {
      it(`by ${kind} blocks a change that waits further up`, async () => {
        const page = (may) => (
          <Form form={form}>
            <Debounce wait={300}>
              <Guard {...optionsFor(may)}>
                <Input field="name" />
              </Guard>
            </Debounce>
          </Form>
        )
        const { rerender } = render(page(true))
        await run(() => enter('name', 'Bob'))
        await tick(clock, 300)
        await run(() => enter('name', 'Eve'))
        await tick(clock, 100)
        rerender(page(false))
        await tick(clock, 200)
        expect([form.data.name, box('name').value]).to.eql(['Bob', 'Bob'])
      })
    }

    describe('while text is held further up', () => {
      const page = (may, rules) => (
        <Form form={form}>
          <Validator rules={rules}>
            <Guard deny={may ? [] : ['name']}>
              <Field field="name" />
            </Guard>
          </Validator>
        </Form>
      )

      it('blocks that text when it is released', () => {
        const { rerender } = render(page(true, { name: needed }))
        enter('name', '')
        rerender(page(false, {}))
        expect(form.data.name).to.equal('Ada')
      })

      it('leaves no error on a field that can no longer be mended', async () => {
        const { rerender } = render(page(true, { name: needed }))
        enter('name', '')
        rerender(page(false, { name: needed }))
        await submit()
        expect([alerts(), box('name').value, form.state.submitted]).to.eql([[], 'Ada', true])
      })
    })
  })
})
