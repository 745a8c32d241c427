import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { provideFormular, Transform, Validator } from 'react-formular'
import { TextInput } from 'react-formular/inputs'
import { cleanText, length } from 'react-formular/rules'
import sinon from 'sinon'

const Form = provideFormular()

describe('a Transform with cleanText', () => {
  function show() {
    const onSubmit = sinon.spy()
    render(
      <Form initialData={{ name: '' }} onSubmit={onSubmit}>
        <Validator rules={{ name: length({ min: 6 }) }}>
          <Transform map={cleanText} checkOnSubmit>
            <TextInput field="name" label="Name" />
          </Transform>
        </Validator>
      </Form>,
    )
    return { onSubmit, input: screen.getByLabelText('Name') }
  }

  it('cleans a paste at once', async () => {
    const { input } = show()
    await userEvent.click(input)
    await userEvent.paste(' \u200eＡda Lovelace ')
    expect(input.value).to.equal('Ada Lovelace')
  })

  it('lets a space be typed, also in text that is held, and trims it at submit', async () => {
    const { input, onSubmit } = show()
    await userEvent.type(input, 'Ada Lovelace ')
    expect(input.value).to.equal('Ada Lovelace ')
    await userEvent.keyboard('{Enter}')
    expect(onSubmit.firstCall.args[0]).to.eql({ name: 'Ada Lovelace' })
  })
})
