import { expect } from 'chai'
import enzyme from 'enzyme'
import { act, Component } from 'react'
import { formAware, Middleware, withError, withForm } from 'react-formular'
import { withFormField, withValidation } from 'react-formular'
import sinon from 'sinon'
import { calm, Form, needed } from '../react/kit.js'
import { mount } from '../support/enzyme.js'

function Text({ value, update, error: _error, ...props }) {
  return <input {...props} value={value} onChange={(event) => update(event.target.value)} />
}
const Label = ({ error, errors }) => <p>{error ?? Object.keys(errors).join()}</p>
const Input = withFormField(Text)
const Message = withError(Label)

const enter = (wrapper, value) => wrapper.find('input').simulate('change', { target: { value } })

describe('the HOCs under Enzyme', () => {
  describe('mount', () => {
    it('sends a simulated change, blur and submit through the form', async () => {
      const onSubmit = sinon.spy()
      const wrapper = mount(
        <Form onSubmit={onSubmit}>
          <Input field="name" />
        </Form>,
      )
      enter(wrapper, 'Ada')
      wrapper.find('input').simulate('focus').simulate('blur')
      expect(wrapper.find(Text).props()).to.include({ value: 'Ada', name: 'name' })
      await act(async () => void wrapper.find('form').simulate('submit'))
      expect(onSubmit.args.map(([data]) => data)).to.eql([{ name: 'Ada' }])
    })

    it('follows setProps, and a simulated reset', () => {
      const wrapper = mount(
        <Form data={{ name: 'Ada' }}>
          <Input field="name" />
        </Form>,
      )
      wrapper.setProps({ data: { name: 'Bo' } })
      expect(wrapper.update().find('input').prop('value')).to.equal('Bo')
      enter(wrapper, 'Cy')
      wrapper.find('form').simulate('reset')
      expect(wrapper.find('input').prop('value')).to.equal('Bo')
    })

    it('shows errors through withError, with and without field', () => {
      const wrapper = mount(
        <Form use={[calm]}>
          <Input field="name" />
          <Message field="name" />
          <Message />
        </Form>,
      )
      const texts = () => wrapper.find(Label).map((label) => label.text())
      expect(texts()).to.eql([''])
      enter(wrapper, '!')
      expect(texts()).to.eql(['Too loud', 'name'])
    })

    for (const Field of [withError(Input), withFormField(withError(Text))]) {
      it(`gives ${Field.displayName} its value and error`, () => {
        const wrapper = mount(
          <Form use={[calm]}>
            <Field field="name" />
          </Form>,
        )
        enter(wrapper, '!')
        expect(wrapper.find(Text).props()).to.include({ value: '!', error: 'Too loud' })
      })
    }

    for (const hoc of [withForm, formAware]) {
      it(`gives a class data and update through ${hoc.name}`, () => {
        class Panel extends Component {
          render = () => <p>{this.props.data.name}</p>
        }
        const Aware = hoc(Panel)
        const wrapper = mount(
          <Form initialData={{ name: 'Ada' }}>
            <Aware />
          </Form>,
        )
        const { update } = wrapper.find(Panel).props()
        act(() => void update('name', 'Bo'))
        expect(wrapper.text()).to.equal('Bo')
        act(() => void update({}))
        expect(wrapper.text()).to.equal('Ada')
      })
    }

    it('validates through withValidation, with the form as wrappingComponent', () => {
      const Checked = withValidation(withError(Input), { rules: { name: needed } })
      const wrapper = mount(<Checked field="name" />, {
        wrappingComponent: ({ children }) => <Form initialData={{ name: 'Ada' }}>{children}</Form>,
      })
      enter(wrapper, '')
      expect(wrapper.find(Text).prop('error')).to.equal('Needed')
    })

    it('finds each wrapper once by its displayName', () => {
      const wrapper = mount(
        <Form>
          <Input field="name" />
        </Form>,
      )
      expect(wrapper.find('withFormField(Text)')).to.have.length(1)
      expect(wrapper.find(Input).props()).to.eql({ field: 'name' })
    })
  })

  describe('shallow', () => {
    it('finds the parts of a form by constructor and by displayName, with their props', () => {
      const Profile = ({ save }) => (
        <Form onSubmit={save}>
          <Middleware use={calm}>
            <Input field="name" />
          </Middleware>
          <Message field="name" />
        </Form>
      )
      const save = sinon.spy()
      const wrapper = enzyme.shallow(<Profile save={save} />)
      expect(wrapper.name()).to.equal('provideFormular(form)')
      expect(wrapper.find(Middleware).prop('use')).to.equal(calm)
      expect(wrapper.find(Input).props()).to.eql({ field: 'name' })
      expect(wrapper.find('withError(Label)')).to.have.length(1)
      wrapper.simulate('submit', { name: 'Ada' })
      expect(save.args).to.eql([[{ name: 'Ada' }]])
    })

    it('says that a bound component needs a form around it', () => {
      expect(() => enzyme.shallow(<Input field="name" />)).to.throw('is outside a form')
    })
  })
})
