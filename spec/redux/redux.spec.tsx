import { combineSlices, configureStore, createAction, createSlice } from '@reduxjs/toolkit'
import { act, render } from '@testing-library/react'
import { expect } from 'chai'
import { StrictMode } from 'react'
import { Provider, useSelector, useStore } from 'react-redux'
import sinon from 'sinon'
import { createForm, Debounce, REMOVE, Validator } from 'react-formular'
import { connectForm, createFormSlice, useReduxForm } from 'react-formular/redux'
import { box, enter, Form, Input, submit, tick, type } from '../react/kit.js'

const travel = createAction<any>('travel')

/** A store with Redux Toolkit's own checks, whose complaints fail a spec. */
function storeOf(...slices) {
  const actions = []
  const combined = combineSlices(...slices)
  const log = () => (next) => (action) => (actions.push(action), next(action))
  const store = configureStore({
    reducer: (state: any, action) =>
      travel.match(action) ? action.payload : combined(state, action),
    middleware: (standard) =>
      standard({
        immutableCheck: { warnAfter: 1e6 },
        serializableCheck: { warnAfter: 1e6 },
      }).concat(log),
  })
  return { store, actions }
}

function connected(initialData, extraReducers = undefined) {
  const slice = createFormSlice({ name: 'f', initialData, extraReducers })
  const { store, actions } = storeOf(slice)
  const form = createForm({ initialData })
  const disconnect = connectForm(form, slice, store)
  return { slice, store, actions, form, disconnect, data: () => store.getState().f.data }
}

describe('connectForm', () => {
  it('dispatches one plain action for one commit', () => {
    const { form, actions, data } = connected({ name: '', nick: 'x', address: { city: '' } })
    form.update({ 'address.city': 'Oslo', nick: REMOVE })
    const payload = { values: { 'address.city': 'Oslo' }, removed: ['nick'], source: 'code' }
    expect(actions).to.eql([{ type: 'f/changed', payload }])
    expect(data()).to.eql({ name: '', address: { city: 'Oslo' } })
  })

  it('takes a prefill with no echo, and counts it as pristine', () => {
    const { form, slice, store, actions } = connected({ name: '', rows: [] })
    store.dispatch(slice.actions.filled({ name: 'Ada', rows: [{ n: 1 }] }))
    expect([form.data, form.state.dirty]).to.eql([{ name: 'Ada', rows: [{ n: 1 }] }, false])
    expect(actions).to.have.length(1)
    form.update('rows.0.n', 2)
    expect(store.getState().f.data.rows).to.eql([{ n: 2 }])
  })

  it('travels back and forth in time, dates and files included', () => {
    const [due, cv] = [new Date('2031-03-10'), new File(['x'], 'cv.txt', { lastModified: 5 })]
    const { form, store, actions } = connected({ due: null, cv: null, rows: [1] })
    const moments = [[store.getState(), form.data]]
    for (const patch of [{ due }, { cv }, { rows: [1, 2] }, { due: null, cv: REMOVE }]) {
      form.update(patch)
      moments.push([store.getState(), form.data])
    }
    actions.length = 0
    for (const i of [3, 0, 2, 4, 1, 2]) {
      store.dispatch(travel(moments[i][0]))
      expect(form.data).to.eql(moments[i][1])
    }
    expect(form.data.cv).to.equal(cv)
    expect(actions.filter((action) => !travel.match(action))).to.eql([])
  })

  it('stores dates and bigints as text and files as descriptions, and leaves the form its own', () => {
    const { form, data } = connected({})
    const cv = new File(['x'], 'cv.txt', { type: 'text/plain', lastModified: 5 })
    const values = { due: new Date(0), bad: new Date(NaN), big: 7n, cv, tags: new Set() }
    form.update(values)
    expect(data()).to.eql({
      due: '1970-01-01T00:00:00.000Z',
      bad: 'Invalid Date',
      big: '7',
      cv: { name: 'cv.txt', size: 1, type: 'text/plain', lastModified: 5 },
      tags: { instanceOf: 'Set' },
    })
    for (const key in values) expect(form.data[key]).to.equal(values[key])
  })

  it('takes a date in a prefill, and gives it to the form as one', () => {
    const { form, slice, store } = connected({})
    store.dispatch(slice.actions.filled({ due: new Date(0) }))
    expect(form.data).to.eql({ due: new Date(0) })
  })

  it("does not let the store freeze the caller's objects", () => {
    const [initial, row] = [{ rows: [], address: {} }, { n: 1 }]
    const { form, data } = connected(initial)
    form.update('rows', [row])
    expect(data().rows[0]).to.be.frozen
    for (const object of [initial, initial.address, row]) expect(object).not.to.be.frozen
  })

  it('follows a reducer that corrects a change, or puts the old value back', () => {
    const { form, data, actions } = connected({ qty: 9 }, (builder) =>
      builder.addMatcher(
        () => true,
        (state) => void (state.data.qty = Math.min(state.data.qty, 9)),
      ),
    )
    form.update('qty', 50)
    expect([form.data, data(), actions.length]).to.eql([{ qty: 9 }, { qty: 9 }, 1])
  })

  it('tells the store of a reset, and of nothing once disconnected', () => {
    const { form, data, actions, disconnect } = connected({ name: '' })
    form.update('name', 'A')
    form.reset()
    disconnect()
    form.update('name', 'B')
    expect([data(), actions.at(-1).payload.source]).to.eql([{ name: '' }, 'reset'])
  })

  it('refuses a path through __proto__, and names a slice that the store lacks', () => {
    const { slice, store } = connected({})
    expect(() => store.dispatch(slice.actions.filled({ '__proto__.x': 1 }))).to.throw('__proto__')
    const other = createFormSlice({ name: 'other', initialData: {} })
    expect(() => connectForm(createForm(), other, store)).to.throw('The store has no "other"')
  })
})

describe('useReduxForm', () => {
  const sliceOf = (name) => createFormSlice({ name, initialData: { [name]: '', note: '' } })

  function Linked({ slice, children, onRender = undefined }) {
    onRender?.()
    return <Form form={useReduxForm(slice, useStore())}>{children}</Form>
  }

  const show = (store, children) =>
    render(
      <StrictMode>
        <Provider store={store}>{children}</Provider>
      </StrictMode>,
    )

  it('keeps several forms in one store, for other reducers and selectors', async () => {
    const [a, b] = [sliceOf('a'), sliceOf('b')]
    const heard = createSlice({
      name: 'heard',
      initialState: [],
      reducers: {},
      extraReducers: (builder) =>
        builder
          .addCase(a.actions.changed, (all, { payload }) => [...all, payload.values.a])
          .addCase(a.actions.submitted, (all) => [...all, 'submitted']),
    })
    const { store } = storeOf(a, b, heard)
    const Echo = () => <output>{useSelector(a.selectors.selectData).a}</output>
    const onRender = sinon.spy()
    show(store, [
      ...[a, b].map((slice) => (
        <Linked key={slice.name} slice={slice} onRender={onRender}>
          <Input field={slice.name} />
        </Linked>
      )),
      <Echo key="echo" />,
    ])
    onRender.resetHistory()
    type('a', 'xy')
    type('b', 'z')
    await submit()
    expect(store.getState().heard).to.eql(['x', 'xy', 'submitted'])
    expect([document.querySelector('output').textContent, store.getState().b.data.b]).to.eql([
      'xy',
      'z',
    ])
    expect(onRender.callCount).to.equal(0)
  })

  it('mirrors errors, and never stores a refused value', () => {
    const a = sliceOf('a')
    const { store } = storeOf(a)
    show(
      store,
      <Linked slice={a}>
        <Validator rules={{ a: (text) => (text === '!' ? 'No' : undefined) }}>
          <Input field="a" />
        </Validator>
      </Linked>,
    )
    enter('a', '!')
    expect(store.getState().a).to.eql({ data: { a: '', note: '' }, errors: { a: 'No' } })
    enter('a', 'ok')
    expect(a.selectors.selectErrors(store.getState())).to.eql({})
  })

  it('loses no pending key to a prefill elsewhere, or to unmounting', async () => {
    const clock = sinon.useFakeTimers()
    const a = sliceOf('a')
    const { store } = storeOf(a)
    const page = (
      <Linked slice={a}>
        <Debounce wait={500}>
          <Input field="a" />
        </Debounce>
        <Input field="note" />
      </Linked>
    )
    const { unmount } = show(store, page)
    await tick(clock)
    type('a', 'Ad')
    act(() => void store.dispatch(a.actions.filled({ note: 'Hi' })))
    type('a', 'a')
    expect([box('a').value, box('note').value]).to.eql(['Ada', 'Hi'])
    unmount()
    await tick(clock)
    show(store, page)
    expect([box('a').value, store.getState().a.data]).to.eql(['Ada', { a: 'Ada', note: 'Hi' }])
  })

  it("stores a field's default value", async () => {
    const a = sliceOf('a')
    const { store } = storeOf(a)
    show(
      store,
      <Linked slice={a}>
        <Input field="size" defaultValue="M" />
      </Linked>,
    )
    await act(async () => {})
    expect([box('size').value, store.getState().a.data.size]).to.eql(['M', 'M'])
  })
})
