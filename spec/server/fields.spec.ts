import { expect } from 'chai'
import { parseFormData } from 'react-formular/server'
import { dataOf, errorsOf, post } from './kit.js'

describe('the fields of a post', () => {
  it('nests them by their names, in either spelling', async () => {
    const body = post('a.b=1', 'rows[0].x=2', 'rows.1.x=3', 'hosts["a.b"]=4', 'n["7"]=5')
    expect(await dataOf(body)).to.deep.equal({
      a: { b: '1' },
      rows: [{ x: '2' }, { x: '3' }],
      hosts: { 'a.b': '4' },
      n: { 7: '5' },
    })
  })

  it('reads URLSearchParams like FormData', async () => {
    const data = await dataOf(new URLSearchParams('n=2&s=a+b'), { current: { n: 1, s: '' } })
    expect(data).to.deep.equal({ n: 2, s: 'a b' })
  })

  it('gives text the type of the current value', async () => {
    const current = { n: 1, b: false, s: '1', d: new Date(0), big: 1n }
    const body = post('n=2.5', 'b=on', 's=007', 'd=2024-03-10', 'big=9007199254740993')
    expect(await dataOf(body, { current })).to.deep.equal({
      n: 2.5,
      b: true,
      s: '007',
      d: new Date('2024-03-10T00:00Z'),
      big: 9007199254740993n,
    })
  })

  it('gives text the type in types, the most specific pattern first', async () => {
    const types = {
      'p.*': 'number',
      'p.code': 'string',
      day: 'date',
      ids: 'list',
      'ids.*': 'number',
    }
    const body = post('p.n=7', 'p.code=07', 'day=2024-02-29', 'ids=3')
    expect(await dataOf(body, { types })).to.deep.equal({
      p: { n: 7, code: '07' },
      day: '2024-02-29',
      ids: [3],
    })
  })

  it('reports text that is not of its type, and returns it as typed', () => {
    const current = { n: 1, b: true, d: new Date(0), s: 'a' }
    const result = parseFormData(post('n=7,45', 'b=maybe', 'd=2023-02-30', 's=b'), { current })
    expect(result.errors).to.deep.equal({
      n: 'This field must be written without ",", and with "." before any decimals',
      b: 'This field must be yes or no',
      d: 'This field must be a valid date, written as yyyy-mm-dd',
    })
    expect(result.values).to.deep.equal({ n: '7,45', b: 'maybe', d: '2023-02-30', s: 'b' })
  })

  it('reads a number in the locale of its input, or else in that of the request', async () => {
    const current = { a: 1.234, b: 0, size: 0 }
    const body = post('a=1.234', '$a=number:de', 'b=7,45', 'size=1.5', '$size=choice:number')
    expect(await dataOf(body, { current, locale: 'fr' })).to.deep.equal({
      a: 1234,
      b: 7.45,
      size: 1.5,
    })
  })

  it('reads an emptied field as the page does', async () => {
    const current = { s: 'a', n: 1, day: '2024-03-10', unset: null }
    const body = post('s=', 'n=', 'day=', '$day=date', 'unset=', 'absent=')
    expect(await dataOf(body, { current })).to.deep.equal({
      s: '',
      n: null,
      day: null,
      unset: null,
    })
  })

  it('keeps blanks where there is no current data', async () => {
    const body = post('s=', 'n=', '$n=number:en', '$b=boolean', '$l=list:string')
    expect(await dataOf(body)).to.deep.equal({ s: '', n: null, b: false, l: [] })
  })

  it('tells an unticked checkbox from one that was never shown', async () => {
    const current = { marked: true, declared: true, unseen: true }
    const data = await dataOf(post('$marked=boolean'), { current, types: { declared: 'boolean' } })
    expect(data).to.deep.equal({ marked: false, declared: false, unseen: true })
  })

  it('finds declared checkboxes in rows and under a star', async () => {
    const current = { todos: [{ id: 1, done: true }], may: { read: true, write: true } }
    const types = { 'todos.*.done': 'boolean', 'may.*': 'boolean', 'absent.x': 'boolean' }
    expect(await dataOf(post('todos.0.id=1', 'may.read=on'), { current, types })).to.deep.equal({
      todos: [{ id: 1, done: false }],
      may: { read: true, write: false },
    })
  })

  it('lets a checkbox override the hidden field before it', async () => {
    expect(await dataOf(post('b=0', 'b=1'), { current: { b: false } })).to.deep.equal({ b: true })
  })

  it('tells an emptied list from one that was never shown', async () => {
    const current = { marked: ['a'], declared: ['a'], unseen: ['a'] }
    const data = await dataOf(post('$marked=list:string'), { current, types: { declared: 'list' } })
    expect(data).to.deep.equal({ marked: [], declared: [], unseen: ['a'] })
  })

  it('reads a list of one as a list, whatever says that it is one', async () => {
    const body = post('a=2', 'b=2', '$b=list:number', 'c[]=2', 'd=1', 'd=2')
    expect(await dataOf(body, { current: { a: [1] } })).to.deep.equal({
      a: [2],
      b: [2],
      c: ['2'],
      d: ['1', '2'],
    })
  })

  it('gives options their types back', async () => {
    const body = post(
      ...['a=false', '$a=choice:boolean', 'b={"id":1}', '$b=choice:json'],
      ...['c=all', 'c=1', 'c="1"', '$c=list:json'],
    )
    expect(await dataOf(body)).to.deep.equal({ a: false, b: { id: 1 }, c: ['all', 1, '1'] })
  })

  it('reads CRLF as the line feed that the text area held', async () => {
    expect(await dataOf(post('s=a\r\nb'))).to.deep.equal({ s: 'a\nb' })
  })

  it('returns the very data that it was given when nothing was edited', async () => {
    class Money {
      toString = () => '5 EUR'
    }
    const current = {
      ...{ crlf: 'a\r\nb', line: 'a\nb', at: new Date('2024-03-10T12:00Z'), tags: ['b', 'a'] },
      ...{ price: new Money(), stamp: '2024-03-10T12:00:00Z', none: NaN },
    }
    const body = post(
      ...['crlf=a\r\nb', 'line=ab', '$line=line', 'at=2024-03-10', 'tags=a', 'tags=b'],
      ...['price=5 EUR', 'stamp=2024-03-10', '$stamp=date', 'none='],
    )
    expect(await dataOf(body, { current })).to.equal(current)
  })

  it('keeps the current file when the input is empty, and takes a chosen one as it is', async () => {
    const [old, chosen] = [new File(['1'], 'old.txt'), new File([], 'empty.txt')]
    const body = post(
      ['a', new File([], '')],
      'b=',
      '$b=file',
      ['c', chosen],
      ['d', new File([], '')],
    )
    const data = await dataOf(body, { current: { a: old, b: 'b.png', c: old, d: [old] } })
    expect(data).to.deep.equal({ a: old, b: 'b.png', c: chosen, d: [old] })
    expect(data.c.name).to.equal('empty.txt')
  })

  it('names the cause when only the name of a file came', async () => {
    expect((await errorsOf(post('f=a.png', '$f=file'))).f).to.include('multipart/form-data')
  })

  it('puts a file over text only where types says so', async () => {
    const [body, current] = [post(['f', new File(['1'], 'a.png')]), { f: 'old.png' }]
    expect((await errorsOf(body, { current })).f).to.include("types says 'file'")
    expect((await dataOf(body, { current, types: { f: 'file' } })).f.name).to.equal('a.png')
  })

  it("leaves out buttons, React's keys and what it is told to ignore", async () => {
    const body = post(
      'intent=save',
      '$intent=button',
      '$ACTION_ID_1=',
      '$ACTION_1:0={}',
      'csrf=x',
      'a=1',
    )
    expect(await dataOf(body, { ignore: ['csrf'] })).to.deep.equal({ a: '1' })
  })

  it('takes digits for a key where the data has an object', async () => {
    const data = await dataOf(post('qty.90000001=2'), { current: { qty: {} } })
    expect(data).to.deep.equal({ qty: { 90000001: '2' } })
  })

  it('treats constructor and toString as ordinary names', async () => {
    const data = await dataOf(post('constructor.prototype.x=1', 'toString=2'))
    expect(JSON.stringify([data.constructor, data.toString])).to.equal(
      '[{"prototype":{"x":"1"}},"2"]',
    )
    expect({}).not.to.have.property('x')
  })

  it('refuses a field that does not fit the shape of the data', async () => {
    const current = { s: 'a', o: { x: 1 }, l: [1], twice: 'a', n: null }
    const body = post('s.x=1', 'o=1', 'l.length=0', 'twice=b', 'twice=c', 'n.x=1', 'z=1', 'z.y=2')
    const errors = await errorsOf(body, { current, types: { n: 'number' } })
    expect(errors).to.have.keys('s', 'o', 'l', 'twice', 'n', 'z')
  })

  it('lets no marker override types or the type of the current value', async () => {
    const current = { s: 'a', t: 'a', u: 'a', v: 'a', n: 1, unticked: 'a', emptied: 'a', x: null }
    const body = post(
      ...['s=1', '$s=number:en', 't={"a":1}', '$t=choice:json', 'u=b', '$u=list:string'],
      ...['v=', '$v=date', 'n=2', '$n=choice:string', '$unticked=boolean', '$emptied=list:string'],
      ...['x=1', '$x=list:number'],
    )
    expect(await dataOf(body, { current, types: { x: 'string' } })).to.deep.equal({
      ...{ s: '1', t: '{"a":1}', u: 'b', v: '', n: 2, unticked: 'a', emptied: 'a', x: '1' },
    })
  })

  it('shows again only what was posted, without passwords and files', () => {
    const body = post(
      ...['name=Ada', 'newPassword=a', 'code=b', '$code=secret', 'card.number=4', 'day=2024-03-10'],
      ['photo', new File(['1'], 'a.png')],
    )
    const current = { hash: 'h', name: '', day: new Date(0) }
    const { values, data } = parseFormData(body, { current, secret: ['card'] })
    expect(values).to.deep.equal({ name: 'Ada', day: '2024-03-10' })
    expect(data).to.include({ hash: 'h', newPassword: 'a', code: 'b' })
  })
})

describe('a JSON body', () => {
  it('is laid over the current data, with the types that it has', async () => {
    const current = { a: { x: 1, y: 2 }, s: 'a', n: null, list: [1], o: { x: 1 }, kept: true }
    const body = { a: { x: 5 }, s: 'a\r\n', n: '', list: [], o: null, add: { 1: [], 'b.c': {} } }
    expect(await dataOf(body, { current })).to.deep.equal({
      ...body,
      a: { x: 5, y: 2 },
      kept: true,
    })
  })

  it('says nothing by leaving a checkbox out', async () => {
    const data = await dataOf({}, { current: { b: true }, types: { b: 'boolean' } })
    expect(data).to.deep.equal({ b: true })
  })

  it('reads the text of a Date back', async () => {
    const current = { same: new Date(5), other: new Date(5) }
    const data = await dataOf(
      { same: new Date(5).toJSON(), other: new Date(6).toJSON() },
      { current },
    )
    expect(data.same).to.equal(current.same)
    expect(data.other).to.deep.equal(new Date(6))
  })

  it('is held to types', async () => {
    const types = { s: 'string', n: 'number', l: 'list', b: 'boolean' }
    const errors = await errorsOf({ s: { $ne: 1 }, n: true, l: { a: 1 }, b: [] }, { types })
    expect(errors).to.have.keys('s', 'n', 'l', 'b')
  })
})
