import { render } from '@testing-library/react'
import { expect } from 'chai'
import { Component, createRef } from 'react'
import { createForm, formAware, Scope, useForm, withForm } from 'react-formular'
import sinon from 'sinon'
import { Form, probe, run } from '../kit.js'

for (const hoc of [withForm, formAware]) {
  describe(hoc.name, () => {
    let form, onChange, Inner, Controls
    const props = () => Inner.lastCall.args[0]

    beforeEach(() => {
      onChange = sinon.spy()
      form = createForm({ initialData: { a: { x: 1 }, b: 1 }, onChange })
      Inner = sinon.fake.returns(null)
      Controls = probe(useForm)
      const Aware = hoc(Inner)
      render(
        <Form form={form}>
          <Controls />
          <Scope field="a">
            <Aware title="t" />
          </Scope>
        </Form>,
      )
    })

    it("injects the scope's data and update, and nothing else", () => {
      expect(props()).to.have.all.keys('data', 'update', 'title')
      expect(props().data).to.equal(form.data.a)
    })

    it('updates one field, or several in one commit', async () => {
      await run(() => props().update('x', 2))
      await run(() => props().update({ x: 3, y: 4 }))
      expect(onChange.args.map(([, { paths }]) => paths)).to.eql([['a.x'], ['a.x', 'a.y']])
      expect(props().data).to.eql({ x: 3, y: 4 })
    })

    it('is alone in taking update({}) as a reset', async () => {
      await run(() => form.update({ 'a.x': 2, b: 2 }))
      await run(() => Controls.current.update({}))
      expect(form.data).to.eql({ a: { x: 2 }, b: 2 })
      await run(() => props().update({}))
      expect(form.data).to.eql({ a: { x: 1 }, b: 1 })
    })

    it('hands a ref to the instance of a class', () => {
      class Panel extends Component {
        render = () => null
      }
      const [Aware, ref] = [hoc(Panel), createRef()]
      render(
        <Form>
          <Aware ref={ref} />
        </Form>,
      )
      expect(ref.current).to.be.instanceOf(Panel)
    })
  })
}
