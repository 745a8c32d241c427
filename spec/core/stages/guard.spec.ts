import { expect } from 'chai'
import sinon from 'sinon'
import { guard, REMOVE, transform } from 'react-formular/core'
import { formWith } from './kit.js'

class User {
  name = 'Ada'
  #role
  constructor(role) {
    this.#role = role
  }
  get role() {
    return this.#role
  }
}

const initial = () => ({ user: { name: 'Ada', role: 'user' }, title: '' })

const roleChanges = {
  'user.role': { 'user.role': 'admin' },
  'user["role"]': { 'user["role"]': 'admin' },
  "user['role']": { "user['role']": 'admin' },
  'user.role.x': { 'user.role.x': 1 },
  'removing the role': { 'user.role': REMOVE },
  'a user with another role': { user: { name: 'Ada', role: 'admin' } },
  'a user with no role': { user: { name: 'Ada' } },
  'user: null': { user: null },
  'removing the user': { user: REMOVE },
  'text for the user': { user: 'x' },
  'a list for the user': { user: [] },
  'a class instance that carries the role': { user: new User('admin') },
  'a Map that carries the role': { user: new Map([['role', 'admin']]) },
  'a __proto__ key beside the role': { user: JSON.parse('{"role":"user","__proto__":{"a":1}}') },
  'the whole form': { '': { user: { name: 'Ada', role: 'admin' }, title: '' } },
  'a child that undoes its harmless parent': { 'user.role': 'admin', user: initial().user },
  'one forbidden part': { title: 'x', 'user.role': 'admin' },
}

const harmless = {
  'another field': [{ 'user.name': 'Bob' }, 'Bob'],
  'the role that it has': [{ 'user.role': 'user', 'user.name': 'Bob' }, 'Bob'],
  'a user with the role unchanged': [{ user: { role: 'user', name: 'Bob' } }, 'Bob'],
  'a child that completes its parent': [{ user: { name: 'Bob' }, 'user.role': 'user' }, 'Bob'],
  'a user with no name': [{ user: { role: 'user' } }, undefined],
}

for (const [kind, options] of Object.entries({
  deny: { deny: ['user.role'] },
  allow: { allow: ['user.name', 'title'] },
  'deny inside allow': { allow: ['user', 'title'], deny: ['*.role'] },
})) {
  describe(`a guard with ${kind}`, () => {
    for (const [spelling, patch] of Object.entries(roleChanges)) {
      it(`blocks ${spelling}`, async () => {
        const { form } = formWith(initial(), guard(options))
        expect(await form.update(patch)).to.equal('blocked')
        expect([form.data, form.errors]).to.eql([initial(), {}])
      })
    }

    it('blocks a role that a stage beneath adds', async () => {
      const promote = transform({ map: (data) => ({ ...data, 'user.role': 'admin' }) })
      const { form } = formWith(initial(), promote, guard(options))
      expect(await form.update('title', 'x')).to.equal('blocked')
    })

    it('blocks a role where there was none, enumerable or not', async () => {
      const { form } = formWith({}, guard(options))
      const hidden = Object.defineProperty({ name: 'Ada' }, 'role', { value: 'admin' })
      expect(await form.update('user.role', 'admin')).to.equal('blocked')
      expect(await form.update('user', hidden)).to.equal('blocked')
      expect(await form.update('user.name', 'Ada')).to.equal('committed')
    })

    for (const [spelling, [patch, name]] of Object.entries<any>(harmless)) {
      it(`passes ${spelling}`, async () => {
        const { form } = formWith(initial(), guard(options))
        expect(await form.update(patch)).to.equal('committed')
        expect([form.data.user.role, form.data.user.name]).to.eql(['user', name])
      })
    }
  })
}

describe('a guard', () => {
  it('protects a field that allow does not know of', async () => {
    const { form } = formWith({}, guard({ allow: ['name'] }))
    for (const value of [true, null, {}, []]) {
      expect(await form.update('isAdmin', value)).to.equal('blocked')
    }
    expect(await formWith({}, guard({ allow: [] })).form.update('a', 1)).to.equal('blocked')
  })

  it('does not take a key with a dot for a path, or a prefix for a parent', async () => {
    const { form } = formWith({}, guard({ deny: ['a.b', 'role'] }))
    expect(await form.update({ '["a.b"]': 1, roles: 1 })).to.equal('committed')
  })

  it('takes an equal date for no change, and a date or a file for no container', async () => {
    const { form } = formWith({ made: new Date(1) }, guard({ deny: ['made', '*.role'] }))
    const patch = { made: new Date(1), born: new Date(2), photo: new File([], 'a.png') }
    expect(await form.update(patch)).to.equal('committed')
    expect(await form.update('made', new Date(2))).to.equal('blocked')
  })

  it('judges data that contains itself', async () => {
    const node: any = { role: 'admin' }
    node.left = node.right = node
    const outcome = (deny) => formWith({}, guard({ deny })).form.update('tree', node)
    expect(await outcome(['tree.left.right.role'])).to.equal('blocked')
    expect(await outcome(['tree.left.other'])).to.equal('committed')
  })

  it('lets an unchanged protected value be submitted, and a reset or load by', async () => {
    const { form } = formWith(initial(), guard({ allow: [] }))
    form.load({ user: { role: 'admin' } })
    expect((await form.submit()).data).to.eql({ user: { role: 'admin' } })
  })

  it('gives an audit trail of path, stage and source', async () => {
    const onBlock = sinon.spy()
    const { form } = formWith(initial(), guard({ name: 'roles', deny: ['user.role'], onBlock }))
    const events = []
    form.events$.subscribe((event) => event.stage && events.push(event))
    await form.update({ title: 'x', user: { role: 'admin' } }, { source: 'input' })
    const trail = { stage: 'roles', source: 'input' }
    expect(onBlock.args).to.eql([[{ path: 'user.role', from: 'user', to: 'admin', ...trail }]])
    expect(events).to.have.length(1)
    expect(events[0]).to.deep.include({ outcome: 'blocked', paths: ['user.role'], ...trail })
  })

  it('commits nothing when onBlock throws', async () => {
    const { form, onError } = formWith({}, guard({ deny: ['a'], onBlock: sinon.stub().throws() }))
    await form.update('a', 1)
    expect([form.data, onError.callCount]).to.eql([{}, 1])
  })

  it('refuses options that would protect nothing by accident', () => {
    expect(() => guard({ deny: undefined })).to.throw(/needs allow, deny or when/)
    expect(() => guard({ deny: 'role' as any })).to.throw(/deny must be a list/)
    expect(() => guard({ allow: ['a..b'] })).to.throw(/"a..b" is malformed/)
    expect(() => guard({ deny: [], when: false as any })).to.throw(/when must be a function/)
  })
})
