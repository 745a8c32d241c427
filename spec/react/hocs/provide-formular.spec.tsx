import { render } from '@testing-library/react'
import { expect } from 'chai'
import { Component, createRef, forwardRef, memo } from 'react'
import * as library from 'react-formular'
import sinon from 'sinon'
import { Form, run } from '../kit.js'

const { provideFormular, withError, withFormField } = library

describe('provideFormular', () => {
  it('renders a <form> with the ref and the DOM props, and none of its options', () => {
    const ref = createRef()
    const options = { initialData: {}, use: [], showErrors: 'blur', result: {}, onError() {} }
    const { container } = render(<Form {...options} ref={ref} className="wide" />)
    expect(container.innerHTML).to.equal('<form class="wide"></form>')
    expect(ref.current).to.equal(container.firstChild)
  })

  it('renders another tag', () => {
    const Section = provideFormular('section')
    expect(render(<Section />).container.innerHTML).to.equal('<section></section>')
  })

  it('gives a class component handlers that work without an event', async () => {
    class Shell extends Component {
      render = () => null
    }
    const [Custom, ref, onSubmit] = [provideFormular(Shell), createRef(), sinon.spy()]
    render(<Custom ref={ref} initialData={{ a: 1 }} onSubmit={onSubmit} title="t" />)
    expect(ref.current.props).to.have.all.keys('onSubmit', 'onReset', 'title')
    await run(ref.current.props.onSubmit)
    expect(onSubmit.args[0][0]).to.eql({ a: 1 })
  })
})

describe('the displayName of a HOC', () => {
  const Box = () => null
  const hocs = 'provideFormular withFormField withError withForm formAware withValidation'
  for (const hoc of hocs.split(' ')) {
    it(`names ${hoc} and what it wraps, through memo and forwardRef`, () => {
      for (const component of [Box, memo(Box), memo(forwardRef(Box))]) {
        expect(library[hoc](component, {}).displayName).to.equal(`${hoc}(Box)`)
      }
    })
  }

  it('takes no name from Fast Refresh', () => {
    const _c2 = () => null
    expect(withFormField(_c2).displayName).to.equal('withFormField(Component)')
  })

  it('names both of two', () => {
    expect(withError(withFormField(Box)).displayName).to.equal('withError(withFormField(Box))')
    expect(withFormField(withError(Box)).displayName).to.equal('withFormField(withError(Box))')
  })
})
