import { expect } from 'chai'
import { guard } from 'react-formular/core'
import { processSubmission } from 'react-formular/server'
import { dataOf, errorsOf, post } from './kit.js'
import { startServers } from './servers.js'

const current = {
  name: 'Ada',
  address: { city: 'Bergen' },
  news: true,
  terms: 'a\nb',
  price: 1,
  größe: 'S',
  hosts: { 'a.b': 'x', 'c.d': { port: 1 } },
  tags: ['a', 'b', 'c'],
  rows: ['x', 'y', 'w'],
  lines: [1, 2, 3].map((id) => ({ id, qty: id })),
}
const use = [guard({ deny: ['terms'] })]

/** What a page posts, what that changes, and any options that it needs. */
const POSTS = {
  'a nested field': [['address.city=Oslo'], { address: { city: 'Oslo' } }],
  'an unticked Checkbox': [['name=Bo', '$news=boolean'], { name: 'Bo', news: false }],
  'an unticked box that types declares': [
    ['address.city=Bergen'],
    { news: false },
    { types: { news: 'boolean' } },
  ],
  'CRLF in a locked text area': [['name=Bo', 'terms=a\r\nb'], { name: 'Bo' }],
  'a German number': [['price=7.000', '$price=number:de'], { price: 7000 }],
  'a secret German number': [['price=7.000', '$price=number:de', '$price=secret'], { price: 7000 }],
  'a name beyond ASCII': [['größe=L', '$news=boolean'], { größe: 'L', news: false }],
  'a quoted key': [['hosts["a.b"]=y'], { hosts: { ...current.hosts, 'a.b': 'y' } }],
  'a field beneath a quoted key': [
    ['hosts["c.d"].port=2'],
    { hosts: { 'a.b': 'x', 'c.d': { port: 2 } } },
  ],
  'one row, in brackets': [['address.city=Bergen', 'rows[2]=z'], { rows: ['x', 'y', 'z'] }],
  'two rows with a gap, in brackets': [
    ['address.city=Bergen', 'rows[0]=v', 'rows[2]=z'],
    { rows: ['v', 'y', 'z'] },
  ],
  'counted rows': [['rows.0=v', '$rows=rows:3', '$rows.0=line'], { rows: ['v', 'y', 'w'] }],
  'rows that moved': [
    ['lines.0.id=3', 'lines.0.qty=4', 'lines.1.id=1'],
    { lines: [{ id: 3, qty: 4 }, current.lines[0]] },
  ],
  'two ticked boxes': [['tags=a', 'tags=c', '$tags=list:string'], { tags: ['a', 'c'] }],
  'one ticked box': [['tags=c', '$tags=list:string'], { tags: ['c'] }],
  'no ticked box': [['$tags=list:string'], { tags: [] }],
}

const urlEncoded = (pairs) => new URLSearchParams([...post(...pairs)])
const multipart = (pairs) => post(...pairs)

const BRACKETS = ['a quoted key', 'a field beneath a quoted key', 'one row, in brackets']
const GAP = 'two rows with a gap, in brackets'
const ONE = 'one ticked box'
const SECRET = 'a secret German number'

/** Each route, with the posts that it must refuse, as its parser may have lost part of them. */
const REQUESTS = [
  ['express urlencoded', urlEncoded, []],
  ['express text', urlEncoded, []],
  ['express extended', urlEncoded, [...BRACKETS, GAP]],
  ['express multer', multipart, []],
  ['fastify body', urlEncoded, []],
  ['fastify parts', multipart, []],
  ['fastify keyValues', multipart, []],
  ['fastify formData', multipart, []],
  ['hono formData', urlEncoded, []],
  ['hono formData', multipart, []],
]
const OBJECTS = [
  ['express urlencoded', urlEncoded, [ONE]],
  ['express extended', urlEncoded, [...BRACKETS, GAP, ONE]],
  ['express multer', multipart, [ONE]],
  ['fastify body', urlEncoded, []],
  ['fastify parts', multipart, [ONE]],
  ['hono all', multipart, [ONE]],
  ['hono dot', urlEncoded, [ONE, 'counted rows', 'an unticked box that types declares']],
  ['hono last', urlEncoded, [ONE, 'two ticked boxes', SECRET]],
]
const FIX = /extended: false|Pass the FormData itself|Name rows with dots|set contentType/

describe('a post through a real server', () => {
  let servers
  before(async () => (servers = await startServers()))
  after(() => servers.close())
  const send = (to, body) => servers.send(to, body)

  for (const [how, routes, pick] of [
    ['the request', REQUESTS, (handed) => handed],
    ['the parsed object alone', OBJECTS, (handed) => handed.body ?? handed],
  ]) {
    for (const [route, encode, lossy] of routes) {
      it(`reads ${how} of ${route} (${encode.name}) as the page held it, or names the fix`, async () => {
        const refused = []
        for (const [name, [pairs, change, options]] of Object.entries(POSTS)) {
          const body = pick(await send(route, encode(pairs)))
          const { ok, data, errors } = await processSubmission(body, { current, use, ...options })
          if (ok) expect(data, name).to.deep.equal({ ...current, ...change })
          else expect(errors[''], name).to.match(FIX)
          if (!ok) refused.push(name)
        }
        expect(refused).to.have.members(lossy)
      })
    }
  }

  it('tells an unticked box from JSON that leaves it out, though the objects are equal', async () => {
    const options = { current: { name: 'Ada', news: true }, types: { news: 'boolean' } }
    const form = await send('express urlencoded', urlEncoded(['name=Bo']))
    const json = await send('express json', '{"name":"Bo"}')
    expect(form.body).to.deep.equal(json.body)
    for (const [request, news] of [
      [form, false],
      [json, true],
    ]) {
      const contentType = request.get('content-type')
      expect(await dataOf(request, options)).to.deep.equal({ name: 'Bo', news })
      expect(await dataOf(request.body, { ...options, contentType })).to.include({ news })
    }
  })

  it('refuses the lone row that the extended parser has moved to the top', async () => {
    const request = await send('express extended', urlEncoded(['rows[2]=z']))
    expect((await errorsOf(request, { current }))['']).to.include('extended: false')
  })

  it('keeps the dot in a JSON key', async () => {
    for (const route of ['express json', 'fastify body']) {
      const request = await send(route, '{"address.city":"a\\r\\nb"}')
      expect(await dataOf(request, { current })).to.eql({ ...current, 'address.city': 'a\r\nb' })
    }
    const body = await send('hono json', '{"example.com":"x"}')
    expect(await dataOf(body, { contentType: 'application/json' })).to.deep.equal(body)
  })

  const photo = new File(['hi'], 'größe.txt', { type: 'text/plain' })
  const upload = (file) => post('name=Bo', ['photo', file], '$photo=file')

  for (const route of [
    ...['express multer', 'express fields', 'express single'],
    ...['fastify parts', 'fastify formData', 'hono formData', 'hono all'],
  ]) {
    it(`reads a file through ${route}, and keeps the old one if none was chosen`, async () => {
      const { data } = await processSubmission(await send(route, upload(photo)))
      expect([data.photo.name, data.photo.type]).to.deep.equal([photo.name, photo.type])
      expect(await data.photo.text()).to.equal('hi')
      const empty = await send(route, upload(new File([], '')))
      expect(await dataOf(empty, { current: { photo } })).to.deep.equal({ name: 'Bo', photo })
    })
  }

  it('names the fix for a file that the parser has not handed over', async () => {
    for (const [body, fix] of [
      [(await send('express multer', upload(photo))).body, 'the request of Express'],
      [await send('express stored', upload(photo)), 'memoryStorage'],
      [await send('fastify keyValues', upload(photo)), 'attachFieldsToBody: true'],
    ]) {
      expect((await errorsOf(body))[''])
        .to.include('"photo"')
        .and.include(fix)
      expect(await dataOf(body, { ignore: ['photo'] })).to.deep.equal({ name: 'Bo' })
    }
  })

  it('refuses a request that no parser has read', async () => {
    for (const route of ['express json', 'express unread', 'fastify stream']) {
      const { errors } = await servers.send(route, post('name=Bo'), processSubmission)
      expect(errors['']).to.include('No parser has read')
    }
  })
})

describe('an object that comes with no content type', () => {
  const bare = (fields) => Object.assign(Object.create(null), fields)

  it('is JSON with a dotted key, if the data, the types or another value shows that', async () => {
    for (const [body, options] of [
      [{ 'a.b': 'y' }, { current: { 'a.b': 'x', a: {} } }],
      [{ 'a.b': 'y' }, { current: { 'c.d': 'x' } }],
      [{ 'a.b': 'y' }, { types: { '["a.b"]': 'string' } }],
      [{ 'a.b': 'y', n: 1 }, {}],
      [{ hosts: { 'a.b': 'y' } }, {}],
    ]) {
      expect(await dataOf(body, options)).to.deep.equal({ ...options.current, ...body })
    }
  })

  it('is refused where nothing shows what a dot in a key means', async () => {
    expect((await errorsOf({ 'address.city': 'Oslo' }))['']).to.equal(
      `"address.city" may be a form's field or a JSON key. Pass the request of Express or Fastify itself, or set contentType.`,
    )
  })

  it('is refused where it only looks like a form, and a value would be cleared', async () => {
    const options = { current: { a: false, news: true }, types: { news: 'boolean' } }
    for (const body of [bare({ name: 'Bo' }), { a: 'on' }]) {
      expect((await errorsOf(body, options))[''])
        .to.include('"news"')
        .and.include('contentType')
    }
    expect(await dataOf(bare({ a: 'on', news: 'on' }), options)).to.eql({ a: true, news: true })
  })

  it('is held to the limits', async () => {
    const loop = bare({ '$formular:a': 'boolean' })
    loop.a = bare({})
    loop.a.a = loop.a.b = loop.a
    expect((await errorsOf(loop))['']).to.include('over 1000 characters')
    const far = bare({ rows: Object.assign([], { 999_999_999: 'z' }) })
    expect((await errorsOf(far))['']).to.include('rows past the end')
  })
})
