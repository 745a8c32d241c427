import { act, render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect } from 'chai'
import { Component, StrictMode, useMemo, version } from 'react'
import { createForm, Form, provideFormular } from 'react-formular'
import * as router from 'react-router'
import sinon from 'sinon'
import { alerts, box, Input, Message } from '../kit.js'

const user = () => userEvent.setup({ delay: null })
const save = () => screen.getByText('Save')

describe('what Next.js throws to steer itself', () => {
  class Boundary extends Component<any> {
    state = { digest: '' }
    static getDerivedStateFromError = ({ digest }) => ({ digest })
    render = () => (this.state.digest ? <h1>{this.state.digest}</h1> : this.props.children)
  }

  const places = {
    onSubmit: (form, send) => <Form form={form} onSubmit={send} />,
    'the onSubmit of an inner form': (form, send) => (
      <Form>
        <Form form={form} onSubmit={send} />
      </Form>
    ),
    ...(!version.startsWith('18') && {
      action: (form, send) => (
        <Form form={form} action={send}>
          <Input field="a" />
        </Form>
      ),
    }),
  }

  for (const [place, page] of Object.entries(places)) {
    for (const [digest, ok] of [
      ['NEXT_REDIRECT;push;/done;307;', true],
      ['NEXT_HTTP_ERROR_FALLBACK;404', false],
    ] as const) {
      it(`reaches a boundary from ${place}, and ${digest} is ${ok ? 'a' : 'no'} success`, async () => {
        sinon.stub(console, 'error')
        const onError = sinon.spy()
        const form = createForm({ onError })
        const send = () => Promise.reject(Object.assign(new Error(digest), { digest }))
        render(<Boundary>{page(form, send)}</Boundary>)
        let submitted
        act(() => void (submitted = form.submit()))
        expect((await screen.findByRole('heading')).textContent).to.equal(digest)
        const { errors, ...result } = await submitted
        expect([result.ok, onError.called]).to.eql([ok, false])
        expect(JSON.stringify(errors)).not.to.contain('NEXT')
      })
    }
  }

  it("does not include a server's failure, which has a digest too", async () => {
    const send = () => Promise.reject(Object.assign(new Error('Down'), { digest: '2841' }))
    render(
      <Form onSubmit={send}>
        <Message field="" />
        <button>Save</button>
      </Form>,
    )
    await user().click(save())
    expect((await screen.findByRole('alert')).textContent).to.equal('Down')
  })
})

describe("React Router's forms, given routerState", () => {
  const RouterForm = provideFormular(router.Form)
  const fields = (
    <>
      <Input field="title" />
      <Message field="title" />
      <button>Save</button>
    </>
  )

  function Navigating({ form, blocks = false }) {
    router.useBlocker(blocks)
    const props = { routerState: router.useNavigation().state, result: router.useActionData() }
    return <RouterForm method="post" form={form} {...props} children={fields} />
  }

  function Fetching({ form }) {
    const { Form, state, data } = router.useFetcher()
    const FetcherForm = useMemo(() => provideFormular(Form), [Form])
    return (
      <FetcherForm method="post" form={form} routerState={state} result={data} children={fields} />
    )
  }

  function SendingJson({ form }) {
    const { submit, state, data } = router.useFetcher()
    const send = (body) => void submit(body, { method: 'post', encType: 'application/json' })
    return <Form form={form} onSubmit={send} routerState={state} result={data} children={fields} />
  }

  function open(Page, action, props = {}) {
    // Node's Request takes only Node's own signals, and not jsdom's.
    const { Request } = globalThis
    sinon
      .stub(globalThis, 'Request')
      .callsFake(
        (url, { signal, body, ...init }) =>
          new Request(url, { ...init, body: body && String(body) }),
      )
    const form = createForm({ initialData: { title: 'Ink' } })
    const routes = [
      { path: '/', element: <Page form={form} {...props} />, action },
      { path: '/done', element: <h1>Done</h1> },
    ]
    render(
      <StrictMode>
        <router.RouterProvider router={router.createMemoryRouter(routes)} />
      </StrictMode>,
    )
    return form
  }

  const taken = { errors: { title: 'Taken' } }

  for (const Page of [Navigating, Fetching, SendingJson]) {
    describe(Page.name, () => {
      it('submits once and until the answer, whose error gets the focus', async () => {
        let answer
        const action = sinon.spy(() => new Promise((resolve) => (answer = resolve)))
        const form = open(Page, action)
        await user().click(save())
        await waitFor(() => sinon.assert.called(action))
        await user().click(save())
        expect(form.state.submitting).to.be.true
        await act(async () => answer(taken))
        await waitFor(() => expect(form.state.submitFailed).to.be.true)
        expect([action.callCount, alerts()]).to.eql([1, ['Taken']])
        expect(document.activeElement).to.equal(box('title'))
      })

      it('hears an answer that comes at once, also after submit() from code', async () => {
        const form = open(Page, () => taken)
        act(() => void form.submit())
        await waitFor(() => expect(form.state.submitFailed).to.be.true)
        expect(document.activeElement).to.equal(box('title'))
      })

      it('succeeds when the action redirects', async () => {
        const form = open(Page, () => router.redirect('/done'))
        await user().click(save())
        await screen.findByText('Done')
        await waitFor(() => expect(form.state.submitted).to.be.true)
      })
    })
  }

  it('ends a submit whose post a blocker has stopped', async () => {
    const action = sinon.spy()
    const form = open(Navigating, action, { blocks: true })
    await user().click(save())
    await waitFor(() => expect(form.state).to.include({ submitCount: 1, submitting: false }))
    sinon.assert.notCalled(action)
  })

  it('names the value to give in place of a wrong one', () => {
    sinon.stub(console, 'error')
    expect(() => render(<Form routerState={{ state: 'idle' }} />)).to.throw('fetcher.state')
  })
})
