import { expect } from 'chai'
import fc from 'fast-check'
import { createForm, formatPath, getPath, parsePath, REMOVE } from 'react-formular/core'

describe('paths', () => {
  for (const [written, canonical] of [
    ['address.city', 'address.city'],
    ['rows[0].name', 'rows.0.name'],
    ['user["role"]', 'user.role'],
    ["user['role']", 'user.role'],
    ['hosts["a.b"]', 'hosts["a.b"]'],
    ['["a.b"].c', '["a.b"].c'],
    ['years["2024"]', 'years["2024"]'],
    ['a[""]', 'a[""]'],
    ['first name', 'first name'],
    ['grid[1][2]', 'grid.1.2'],
  ]) {
    it(`spells ${written} as ${canonical}`, () => {
      expect(formatPath(parsePath(written))).to.equal(canonical)
    })
  }

  for (const path of ['a..b', '.a', 'a.', 'a[', 'a[b]', 'a]', 'a[0]b', 'a["b]', 'a["\\x"]']) {
    it(`refuses ${path}, and names it`, () => {
      expect(() => parsePath(path)).to.throw(`"${path}" is malformed`)
    })
  }

  it('reads back any segments that it spelt', () => {
    const key = fc.oneof(fc.string({ unit: fc.constantFrom(...'a0.[]"\'\\* ') }), fc.nat())
    fc.assert(
      fc.property(fc.array(key), (segments) => {
        expect(parsePath(formatPath(segments))).to.eql(segments)
      }),
      { seed: 1, numRuns: 500 },
    )
  })

  it('reads digits as an index only if a list could have it, however the rest is spelt', () => {
    const [most, more] = ['9'.repeat(15), '9'.repeat(16)]
    const digits = `0.10.01.1e3.${most}.${more}`
    const segments = [0, 10, '01', '1e3', Number(most), more]
    expect(parsePath(digits)).to.eql(segments)
    expect(parsePath(`${digits}["a"]`)).to.eql([...segments, 'a'])
  })

  it('takes 64 segments and refuses 65', () => {
    expect(parsePath(Array(64).fill('a').join('.'))).to.have.length(64)
    expect(() => parsePath(Array(65).fill('a').join('.'))).to.throw('over 64 segments')
  })

  it('lets an existing object take digits as a key', async () => {
    const form = createForm({ initialData: { qty: {}, hosts: {} } })
    await form.update({ 'qty.90000001': 1, 'hosts["a.example.test"]': true })
    expect(form.data).to.eql({ qty: { 90000001: 1 }, hosts: { 'a.example.test': true } })
  })

  it('makes a list for bare digits and an object for quoted ones', async () => {
    const form = createForm()
    await form.update({ 'list.1': 'b', 'map["1"]': 'b' })
    expect(form.data).to.eql({ list: [undefined, 'b'], map: { 1: 'b' } })
  })

  it('goes by the spelling of the write, not of an earlier read', async () => {
    const form = createForm()
    form.issues('years.2024')
    await form.update('years["2024"]', 'x')
    expect(form.data).to.eql({ years: { 2024: 'x' } })
  })

  it('refuses an index far past the end, and a key on a list', () => {
    const initialData = { rows: [1] }
    const form = createForm({ initialData })
    expect(() => form.update('rows.10002', 1)).to.throw(/"rows.10002" is over 10000 rows past/)
    expect(() => form.update('none.90000001', 1)).to.throw('"none.90000001"')
    expect(() => form.update('rows.length', 0)).to.throw('gives a list the key "length"')
    expect(form.data).to.equal(initialData)
  })

  it('refuses __proto__ however it is spelt', () => {
    const form = createForm()
    for (const path of ['__proto__.x', 'a.__proto__', 'a["__proto__"].x', 'a["\\u005f_proto__"]']) {
      expect(() => form.update(path, 1)).to.throw('__proto__')
      expect(() => form.update(path, REMOVE)).to.throw('__proto__')
      expect(() => getPath({}, path)).to.throw('__proto__')
    }
    expect(() => form.update(JSON.parse('{"__proto__":{"x":1}}'))).to.throw('__proto__')
    expect({}.x).to.equal(undefined)
  })

  it('treats constructor and toString as ordinary names', async () => {
    const form = createForm()
    expect(getPath({}, 'constructor')).to.equal(undefined)
    await form.update({ 'constructor.prototype.x': 1, toString: 'text' })
    expect(Object.entries(form.data)).to.have.deep.members([
      ['constructor', { prototype: { x: 1 } }],
      ['toString', 'text'],
    ])
    await form.update('constructor.prototype', REMOVE)
    expect({}.x).to.equal(undefined)
    expect(form.data.constructor).to.eql({})
  })

  it('changes no prototype when it merges data that has an own __proto__', async () => {
    const form = createForm({ initialData: { user: { name: 'a' } } })
    await form.update('user.name', 'b')
    form.load(JSON.parse('{"user":{"name":"a","__proto__":{"admin":true}}}'), { keepDirty: true })
    expect(form.data.user.name).to.equal('b')
    expect(form.data.user.admin).to.equal(undefined)
    expect({}.admin).to.equal(undefined)
  })
})
