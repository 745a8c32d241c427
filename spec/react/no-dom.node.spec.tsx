import { expect } from 'chai'
import { renderToString } from 'react-dom/server'
import * as library from 'react-formular'

const { createForm, FieldArray, Middleware, provideFormular, withError, withFormField } = library
const Form = provideFormular()
const Input = withFormField(({ value, update, ...props }) => (
  <input {...props} value={value} onChange={(event) => update(event.target.value)} />
))
const Message = withError(({ error }) => <p>{error}</p>)

describe('rendering on the server', () => {
  before(() => expect(globalThis).not.to.have.any.keys('document', 'window'))

  it('gives inputs their full paths and values, so that the form posts without JavaScript', () => {
    const html = renderToString(
      <Form action="/save" method="post" initialData={{ home: { city: 'Oslo' }, rows: [{ n: 1 }] }}>
        <Middleware use={() => expect.fail('No stage runs')}>
          <Form field="home">
            <Input field="city" />
            <Input field="zip" defaultValue="0150" />
          </Form>
          <FieldArray field="rows">
            <Input field="n" format={(n) => n.toFixed(1)} />
          </FieldArray>
        </Middleware>
      </Form>,
    )
    expect(html).to.match(/^<form action="\/save" method="post"><div>/)
    const fields = [...html.matchAll(/name="(.*?)".*?value="(.*?)"/g)].map((match) =>
      match.slice(1),
    )
    expect(fields).to.eql([
      ['home.city', 'Oslo'],
      ['home.zip', '0150'],
      ['rows.0.n', '1.0'],
    ])
  })

  const result = { errors: { name: '<b>Taken</b>' }, values: { name: 'Bo' } }
  for (const [kind, props] of Object.entries({
    initialData: () => ({ initialData: { name: 'Ada' } }),
    'a handle': () => ({ form: createForm({ initialData: { name: 'Ada' } }) }),
  })) {
    it(`shows a result's values, and its errors as text, in a form with ${kind}`, () => {
      const html = renderToString(
        <Form {...props()} result={result}>
          <Input field="name" />
          <Message field="name" />
        </Form>,
      )
      expect(html).to.include('value="Bo"').and.include('aria-invalid="true"')
      expect(html).to.include('<p>&lt;b&gt;Taken&lt;/b&gt;</p>')
    })
  }
})
