import { render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { version } from 'react'
import { Form } from 'react-formular'
import sinon from 'sinon'
import { box, Input } from '../kit.js'

// React has no public way to read this function, so lib/react/page/post.ts uses a private key.
// These specs fail if a new React keeps it elsewhere.
if (!version.startsWith('18.')) {
  describe("a button's function formAction", () => {
    it('is where React has kept it so far, under a key that starts with __reactProps', () => {
      const formAction = () => {}
      render(<button formAction={formAction}>Send</button>)
      const kept = Object.entries(screen.getByText('Send'))
        .filter(([key]) => key.startsWith('__reactProps'))
        .map(([, props]) => props.formAction)
      expect(kept, 'Mend functionOf in lib/react/page/post.ts').to.eql([formAction])
    })

    it('runs after onSubmit, and React does not reset the form', async () => {
      const [onSubmit, onReset, formAction] = [sinon.spy(), sinon.spy(), sinon.spy()]
      render(
        <Form initialData={{ a: 'x' }} onSubmit={onSubmit} onReset={onReset}>
          <Input field="a" />
          <button formAction={formAction}>Send</button>
        </Form>,
      )
      const user = userEvent.setup({ delay: null })
      await user.type(box('a'), 'y')
      await user.click(screen.getByText('Send'))
      await waitFor(() => expect(formAction.callCount).to.equal(1))
      expect([...formAction.args[0][0]]).to.eql([['a', 'xy']])
      expect(formAction.calledAfter(onSubmit)).to.equal(true)
      expect([onReset.callCount, box('a').value]).to.eql([0, 'xy'])
    })
  })
}
