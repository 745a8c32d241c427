import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { Form, validate } from 'react-formular'
import { ErrorMessage, TextInput } from 'react-formular/inputs'

describe('validate() with a revision, in use', () => {
  const page = (rules, revision) => (
    <Form use={[validate({ rules, revision })]}>
      <TextInput field="a" label="A" />
      <ErrorMessage field="a" />
    </Form>
  )
  const error = () => screen.queryByRole('alert')?.textContent

  for (const revision of [1, { plan: 'free' }]) {
    it(`drops the error of a removed rule, though the ${typeof revision} is the same`, async () => {
      const { rerender } = render(page({ a: () => 'No' }, revision))
      await userEvent.type(screen.getByLabelText('A'), 'x')
      expect(error()).to.equal('No')
      rerender(page({}, revision))
      expect(error()).to.equal(undefined)
    })
  }

  it('judges again for another object, and not for the same one', async () => {
    const revision = {}
    const { rerender } = render(page({ a: () => 'No' }, revision))
    await userEvent.type(screen.getByLabelText('A'), 'x')
    rerender(page({ a: () => undefined }, revision))
    expect(error()).to.equal('No')
    rerender(page({ a: () => undefined }, {}))
    expect(error()).to.equal(undefined)
  })
})
