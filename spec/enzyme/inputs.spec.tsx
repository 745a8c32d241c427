import { expect } from 'chai'
import { act } from 'react'
import { createForm, Form, Scope, Transform } from 'react-formular'
import { DateInput, NumberInput, TextArea, TextInput } from 'react-formular/inputs'
import { mount } from '../support/enzyme.js'

describe('the inputs under Enzyme', () => {
  function setUp(children) {
    const form = createForm()
    const wrapper = mount(<Form form={form}>{children}</Form>)
    return { form, wrapper, box: () => wrapper.find('[name="a"]').hostNodes() }
  }

  for (const [Input, text, value] of [
    [TextInput, 'Ada', 'Ada'],
    [TextArea, 'a\nb', 'a\nb'],
    [NumberInput, '1.50', 1.5],
    [DateInput, '2024-03-10', '2024-03-10'],
  ]) {
    it(`commit and show a simulated change of a ${Input.displayName}, and then a reset`, () => {
      const { form, wrapper, box } = setUp(<Input field="a" />)
      box().simulate('change', { target: { value: text } })
      expect(form.data.a).to.equal(value)
      expect(box().getDOMNode().value).to.equal(text)
      expect(box().prop('value')).to.equal(text)
      wrapper.find('form').simulate('reset')
      expect(box().getDOMNode().value).to.equal('')
      expect(box().prop('value')).to.equal('')
    })
  }

  it('show a transformed value when onChange is called directly', () => {
    const { box } = setUp(
      <Transform map={({ a }) => ({ a: a.toUpperCase() })}>
        <TextInput field="a" />
      </Transform>,
    )
    act(() => box().prop('onChange')({ target: { value: 'ada' } }))
    expect(box().getDOMNode().value).to.equal('ADA')
  })

  it('are found by type, as is a Scope, which is also found by name', () => {
    const { wrapper } = setUp(
      <Scope field="in">
        <TextInput field="a" />
      </Scope>,
    )
    expect(wrapper.find(TextInput)).to.have.length(1)
    expect(wrapper.find(Scope)).to.have.length(1)
    expect(wrapper.find('Scope')).to.have.length(1)
  })
})
