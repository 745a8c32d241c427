import { render } from '@testing-library/react'
import { expect } from 'chai'
import { useEffect, useLayoutEffect } from 'react'
import { Middleware, REMOVE, Scope, useErrors, useForm, useFormData } from 'react-formular'
import { useFormState, useIssues } from 'react-formular'
import sinon from 'sinon'
import { box, calm, enter, Form, Input, probe, run, Show, shown, submit } from './kit.js'

describe('useForm', () => {
  let controls
  beforeEach(() => {
    const Controls = probe(useForm)
    render(
      <Form initialData={{ s: { a: 'x', on: false, tags: [1] }, b: 'y' }}>
        <Show hook={useFormData} />
        <Show id="errors" hook={useErrors} />
        <Input field="b" />
        <Scope field="s">
          <Show id="issues" hook={() => useIssues('a').sentence} />
          <Middleware use={calm}>
            <Input field="a" />
            <Controls />
          </Middleware>
        </Scope>
      </Form>,
    )
    controls = Controls.current
  })

  it('sends its changes through the stages above it', async () => {
    await run(() => controls.update('a', '!'))
    expect([controls.getData().a, shown('errors')]).to.eql(['x', { 's.a': 'Too loud' }])
  })

  it('toggles, maps and removes', async () => {
    await run(() => {
      controls.toggle('on')
      for (const tag of [2, 3, 1]) controls.toggle('tags', tag)
      controls.update('tags', (tags) => tags.map((tag) => tag * 10))
      controls.update('a', REMOVE)
    })
    expect(shown().s).to.eql({ on: true, tags: [20, 30] })
  })

  it('resets one field, or its scope', async () => {
    enter('b', 'edited')
    await run(() => controls.update({ a: 'edited', on: true }))
    await run(() => controls.reset('a'))
    expect(shown().s).to.include({ a: 'x', on: true })
    await run(controls.reset)
    expect([shown().s.on, shown().b]).to.eql([false, 'edited'])
  })

  it('sets and clears errors', async () => {
    await run(() => controls.setErrors({ a: ['Too short', 'Needs a digit'], on: 'Off' }))
    expect(shown('issues')).to.equal('Too short and needs a digit')
    await run(() => controls.clearErrors('a'))
    expect(shown('errors')).to.eql({ 's.on': 'Off' })
  })

  it('focuses a field', async () => {
    await run(() => controls.focus('a'))
    expect(document.activeElement).to.equal(box('s.a'))
  })

  it('cannot load', () => expect(controls).not.to.have.property('load'))

  for (const useMount of [useEffect, useLayoutEffect]) {
    it('skips no stage for an update from an effect on mount', () => {
      const onChange = sinon.spy()
      function Prefill() {
        const { update } = useForm()
        useMount(() => void update('c', 'x'), [update])
      }
      const twice = (data, update) => update({ c: data.c + data.c })
      render(
        <Form use={[twice]} onChange={onChange}>
          <Middleware use={twice}>
            <Prefill />
          </Middleware>
        </Form>,
      )
      expect(onChange.args.map(([data]) => data)).to.eql([{ c: 'xxxx' }])
    })
  }
})

describe('useFormState', () => {
  it('follows edits, errors and submits', async () => {
    render(
      <Form initialData={{ a: '' }}>
        <Show hook={useFormState} />
        <Middleware use={calm}>
          <Input field="a" />
        </Middleware>
      </Form>,
    )
    expect(shown()).to.deep.include({ dirty: false, valid: true, changed: [], submitCount: 0 })
    enter('a', '!')
    await submit()
    expect(shown()).to.deep.include({ dirty: true, valid: false, changed: ['a'] })
    expect(shown()).to.include({ submitFailed: true, submitted: false, submitCount: 1 })
    enter('a', 'ok')
    await submit()
    expect(shown()).to.include({ submitFailed: false, submitted: true, submitCount: 2 })
  })

  it('lists the fields as they mount and unmount', async () => {
    const list = <Show hook={() => useFormState().fields} />
    const ui = (...fields) => (
      <Form>
        {list}
        {fields.map((field) => (
          <Input key={field} field={field} />
        ))}
      </Form>
    )
    const { rerender } = render(ui('a'))
    expect(shown()).to.eql(['a'])
    rerender(ui('a', 'b.c'))
    expect(shown()).to.eql(['a', 'b.c'])
    rerender(ui('b.c'))
    expect(shown()).to.eql(['b.c'])
  })
})
