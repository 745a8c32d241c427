import { createRequire } from 'node:module'
import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { version } from 'react'
import { version as domVersion } from 'react-dom'
import sinon from 'sinon'

describe('the spec environment', () => {
  it(`loads React ${process.env.REACT}, by import and by require`, () => {
    const required = createRequire(import.meta.url)('react').version
    for (const loaded of [version, domVersion, required]) {
      expect(loaded.split('.')[0]).to.equal(process.env.REACT)
    }
  })

  it('types into a form under a fake clock', async () => {
    sinon.useFakeTimers()
    render(
      <form aria-label="Person">
        <input name="city" />
      </form>,
    )
    await userEvent.setup({ delay: null }).type(screen.getByRole('textbox'), 'Oslo')
    expect(new FormData(screen.getByRole('form')).get('city')).to.equal('Oslo')
  })
})
