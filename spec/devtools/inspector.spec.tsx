import { act, fireEvent, render, screen, within } from '@testing-library/react'
import { expect } from 'chai'
import { StrictMode, useEffect } from 'react'
import sinon from 'sinon'
import { createForm, debounce, guard, REMOVE, transform, useForm, validate } from 'react-formular'
import { Inspector } from 'react-formular/devtools'
import { enter, Form, Input, tick, type } from '../react/kit.js'

function show(use, children = <Input field="name" />, props = {}) {
  const form = createForm({ use })
  render(
    <StrictMode>
      <Form form={form}>{children}</Form>
      <Inspector form={form} {...props} />
    </StrictMode>,
  )
  return form
}

const items = (name) => within(screen.getByRole('list', { name })).getAllByRole('listitem')
const levels = () =>
  items(/^Stages/).map((item) =>
    [...item.querySelectorAll('.rfi-row, dt, code')]
      .map((part) => part.textContent.trim())
      .join(' | '),
  )
const changes = () => items(/^Changes/).map((item) => item.textContent.trim())
const panel = () => screen.getByRole('region').innerHTML

describe('Inspector', () => {
  let clock
  beforeEach(() => (clock = sinon.useFakeTimers()))

  it('shows what each stage received and passed on, and how long it took', async () => {
    const upper = transform({ name: 'upper', map: ({ name }) => ({ name: name.toUpperCase() }) })
    show([upper, debounce({ wait: 250 })])
    enter('name', 'a')
    expect(levels().slice(2)).to.eql(['debounce pending | received | name "A"', 'data not reached'])
    await tick(clock, 250)
    expect(levels()).to.eql([
      'input started | proposed | name "a"',
      'upper passed 0.0 ms | received | name "a" | passed on | name "A"',
      'debounce passed 250 ms | received | name "A" | passed on | name "A"',
      'data committed | changed | name "A"',
    ])
    expect(changes()).to.eql(['committed name "a" 250 ms'])
  })

  it('shows where a change failed, was blocked or was superseded', async () => {
    const rules = { name: (name) => (name === '!' ? 'No' : undefined) }
    const form = show([validate({ rules }), guard({ deny: ['role'] }), debounce({ wait: 9 })])
    enter('name', '!')
    expect(levels()[1]).to.match(/failed .* errors \| name No$/)
    expect(levels()[2]).to.equal('guard not reached')
    act(() => void form.update('role', 'admin'))
    expect(levels()[2]).to.match(/^guard blocked .* at fault \| role$/)
    enter('name', 'a')
    enter('name', 'ab')
    await tick(clock, 9)
    const outcomes = changes().map((text) => text.split(' ')[0])
    expect(outcomes).to.eql(['committed', 'superseded', 'blocked', 'failed'])
  })

  it('keeps a bounded history, stays on a chosen change, and clears', () => {
    show([], undefined, { limit: 3 })
    type('name', 'abcd')
    fireEvent.click(screen.getByRole('button', { name: /"abcd"/ }))
    type('name', 'e')
    expect([changes().length, levels()[0]]).to.eql([3, 'input started | proposed | name "abcd"'])
    fireEvent.click(screen.getByText('Follow latest'))
    expect(levels()[0]).to.include('"abcde"')
    fireEvent.click(screen.getByText('Clear'))
    expect(screen.queryByRole('list')).to.equal(null)
  })

  it('masks secrets: alone, inside rows, excluded, and quoted in messages', () => {
    const rules = {
      pin: (pin) => `${pin} is too common`,
      name: (name) => (name === 'quote' ? 'Must differ from hunter2' : 'Plain message'),
    }
    const fields = (
      <>
        <Input field="pin" type="password" />
        <Input field="rows.0.key" secret />
        <Input field="name" />
      </>
    )
    const form = show([validate({ rules })], fields, { exclude: ['cards.*.cvc'] })
    const rows = [{ key: 'hunter2' }, { key: 'hunter2', seen: 1 }]
    const edits = [{ pin: 'hunter2' }, { name: 'quote' }, { rows }, { cards: [{ cvc: 'hunter2' }] }]
    for (const patch of edits) {
      act(() => void form.update(patch))
      expect(panel()).to.include('••••••').and.not.include('hunter2')
    }
    expect(panel()).to.include('seen: 1')
    enter('name', 'other')
    expect(panel()).to.include('Plain message')
  })

  it('shows markup as text, and any value in a bounded line', () => {
    const form = show([])
    const loop: any = new Map()
    loop.set('self', loop)
    const odd = [NaN, undefined, 7n, new Date(NaN), new File([], 'a.txt'), loop]
    act(
      () =>
        void form.update({
          name: '<img src=x>',
          odd,
          long: 'x'.repeat(1e5),
          many: Array(1e3).fill(0),
        }),
    )
    expect(document.querySelector('img')).to.equal(null)
    expect(levels()[0])
      .to.include('"<img src=x>"')
      .and.include('[NaN, undefined, 7n, Date(invalid), File(a.txt), Map]')
      .and.include('… 992 more')
      .and.have.length.below(400)
    act(() => void form.update('name', REMOVE))
    expect(changes()[0]).to.include('name (removed)')
  })

  it('hears a change that the form makes as it mounts', () => {
    function Early() {
      const { update } = useForm()
      useEffect(() => void update('name', 'early'), [update])
      return null
    }
    show([], <Early />)
    expect(changes().at(-1)).to.include('name "early"')
  })

  it('says that it needs a form', () => {
    sinon.stub(console, 'error')
    const quiet = (event) => event.preventDefault()
    window.addEventListener('error', quiet)
    expect(() => render(<Inspector form={undefined} />)).to.throw('<Inspector> needs form')
    window.removeEventListener('error', quiet)
  })
})
