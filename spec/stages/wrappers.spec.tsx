import { render } from '@testing-library/react'
import { expect } from 'chai'
import { debounceTime, finalize, map, pipe, switchMap, timer } from 'rxjs'
import sinon from 'sinon'
import { Constraint, createForm, Debounce, Middleware, Transform } from 'react-formular'
import { digits, length } from 'react-formular/rules'
import { alerts, blur, box, enter, Form, Input, run, tick, type } from '../react/kit.js'
import { Field } from './field.js'

describe('the components of the built-in stages', () => {
  let clock, form
  beforeEach(() => {
    clock = sinon.useFakeTimers()
    form = createForm()
  })

  /** Renders `ui` in the form. Returns a function that renders something else there. */
  function inForm(ui) {
    const { rerender } = render(<Form form={form}>{ui}</Form>)
    return (next) => rerender(<Form form={form}>{next}</Form>)
  }

  describe('Constraint', () => {
    it('keeps a bad key out of the input, by its newest rules', () => {
      const page = (max) => (
        <Constraint rules={{ pin: [digits(), length({ max })] }}>
          <Field field="pin" />
        </Constraint>
      )
      const show = inForm(page(2))
      type('pin', '1x23')
      expect([box('pin').value, alerts()]).to.eql(['12', []])
      show(page(3))
      type('pin', '34')
      expect(form.data).to.eql({ pin: '123' })
    })
  })

  describe('Transform', () => {
    it('shows and commits what the map returns', () => {
      inForm(
        <Transform fields={['code']} map={({ code }) => ({ code: code.toUpperCase() })}>
          <Input field="code" />
          <Input field="name" />
        </Transform>,
      )
      type('code', 'ab')
      type('name', 'ab')
      expect([box('code').value, form.data]).to.eql(['AB', { code: 'AB', name: 'ab' }])
    })
  })

  for (const [name, Delay] of Object.entries({
    Debounce: ({ children }) => <Debounce wait={300}>{children}</Debounce>,
    'Middleware with debounceTime': ({ children }) => (
      <Middleware pipe={debounceTime(300)}>{children}</Middleware>
    ),
  })) {
    describe(name, () => {
      const page = () => (
        <Delay>
          <Input field="a" />
        </Delay>
      )

      it('delays the commit and not the display, through a render', async () => {
        const show = inForm(page())
        type('a', 'x')
        await tick(clock, 200)
        show(page())
        type('a', 'y')
        await tick(clock, 200)
        show(page())
        expect([box('a').value, form.data]).to.eql(['xy', {}])
        await tick(clock, 100)
        expect(form.data).to.eql({ a: 'xy' })
      })

      it('commits on blur', async () => {
        inForm(page())
        type('a', 'x')
        await run(() => blur('a'))
        expect(form.data).to.eql({ a: 'x' })
      })

      it('commits once when it unmounts', async () => {
        const commits = sinon.spy()
        const show = inForm(page())
        type('a', 'x')
        form.events$.subscribe(({ outcome }) => outcome === 'committed' && commits())
        show(null)
        await tick(clock)
        expect(form.data).to.eql({ a: 'x' })
        await tick(clock, 300)
        expect(commits.callCount).to.equal(1)
      })
    })
  }

  describe('Middleware with an inline pipe', () => {
    const page = (suffix, ended) => (
      <Middleware
        pipe={pipe(
          switchMap((change) =>
            timer(100).pipe(map(() => ({ ...change, data: { a: change.data.a + suffix } }))),
          ),
          finalize(ended),
        )}
      >
        <Input field="a" />
      </Middleware>
    )

    it('uses the newest operator for the next change, and ends the old one', async () => {
      const [first, second] = [sinon.spy(), sinon.spy()]
      const show = inForm(page('!', first))
      enter('a', 'x')
      show(page('?', second))
      expect(first.called).to.be.false
      enter('a', 'y')
      expect(first.callCount).to.equal(1)
      await tick(clock, 100)
      expect([form.data, second.called]).to.eql([{ a: 'y?' }, false])
    })

    it('finishes its work after it unmounts, and then unsubscribes', async () => {
      const ended = sinon.spy()
      const show = inForm(page('!', ended))
      enter('a', 'x')
      show(null)
      await tick(clock, 100)
      expect([form.data, ended.callCount]).to.eql([{ a: 'x!' }, 1])
    })
  })
})
