import sinon from 'sinon'
import { expect } from 'chai'
import {
  absent,
  all,
  any,
  configure,
  date,
  email,
  length,
  number,
  oneOf,
  phone,
  required,
  rule,
  sumOf,
  when,
} from '../../../lib/rules/index.js'
import { codes, fails, message, passes, read, run, TYPING } from '../support/run.js'

const slow = (verdict, marks = {}) =>
  Object.assign(sinon.stub().resolves(verdict), { async: true }, marks)

describe('rule', () => {
  it('makes a rule of a predicate and a message', () => {
    const even = rule((n) => n % 2 === 0, 'Odd')
    passes(even, [2, ''])
    expect(read(run(even, 1))[0]).to.include({ code: 'custom', message: 'Odd', custom: true })
    expect({ ...even }).to.eql({})
  })

  it('is async if its predicate is, and carries its options', async () => {
    const free = rule(async (name) => name !== 'ana', 'Taken', { code: 'taken' })
    expect({ ...free }).to.eql({ async: true })
    expect(await run(free, 'ana')).to.eql({ code: 'taken', params: {}, message: 'Taken' })
    expect(await run(free, 'bo')).to.equal(undefined)
    const marked = rule(() => true, 'No', { debounce: 300, recheck: true })
    expect({ ...marked }).to.eql({ async: true, debounce: 300, recheck: true })
  })

  it('needs a message', () => expect(() => rule(() => true, '')).to.throw('the message must be'))
})

describe('configure', () => {
  it('marks a copy of a plain rule', async () => {
    const plain = async () => 'Taken'
    const marked = configure(plain, { debounce: 200 })
    expect({ ...marked }).to.eql({ async: true, debounce: 200 })
    expect({ ...plain }).to.eql({})
    expect(await run(marked, 'a')).to.equal('Taken')
    expect({ ...configure(marked, { debounce: 50 }) }).to.eql({ async: true, debounce: 50 })
  })
})

describe('all', () => {
  it('reports every issue at once, from rules and lists of them', () => {
    expect(codes(all(email(), [false, length({ min: 3 })]), 'a')).to.eql(['email', 'length.min'])
  })

  it('runs async rules only after the others pass', async () => {
    const check = slow('Taken')
    fails(all(check, email()), 'email', ['a'])
    expect(check.called).to.equal(false)
    expect(read(await run(all(check, email()), 'a@example.com'))[0].message).to.equal('Taken')
  })

  it('waits for a promise from an unmarked rule, and passes a rejection on', async () => {
    expect(
      read(
        await run(
          all(() => Promise.resolve('No')),
          'a',
        ),
      )[0].message,
    ).to.equal('No')
    const failure = new Error('Offline')
    expect(
      await run(
        all(() => Promise.reject(failure)),
        'a',
      ).catch((e) => e),
    ).to.equal(failure)
  })

  it('refuses what is no rule', () => {
    expect(() => all('required' as never)).to.throw('each rule must be a function')
  })
})

describe('any', () => {
  it('passes if one rule does, and otherwise names each way', () => {
    passes(any(email(), phone()), ['a@example.com', '+47 22 12 34 56'])
    expect(message(any(number(), phone()), 'x', 'Id')).to.equal(
      'Id must be a number or must be a phone number',
    )
  })

  it('asks an async rule last', async () => {
    const check = slow(undefined)
    passes(any(check, number()), ['1'])
    expect(check.called).to.equal(false)
    expect(await run(any(check, number()), 'x')).to.equal(undefined)
    expect((await run(any(slow('No'), number()), 'x')).code).to.equal('any')
  })

  it('is incomplete while one way is', () => {
    expect(read(run(any(email(), date()), '2024-'))[0].incomplete).to.equal(true)
  })
})

describe('when', () => {
  const state = when('country', oneOf(['US']), [required(), length({ is: 2 })])

  it('applies while the other field meets the condition', () => {
    fails(state, 'required', [''], { data: { country: 'US' } })
    passes(state, [''], { data: { country: 'NO' } })
  })

  it('takes a blank to meet no condition but absent', () => {
    passes(state, [''], { data: { country: '' } })
    fails(when('email', any(absent(), oneOf(['none'])), required()), 'required', [''])
  })

  it('judges the other field as finished while this one is typed', () => {
    passes(state, ['abc'], { ...TYPING, data: { country: 'U' } })
  })

  it('waits for an async condition', async () => {
    expect(read(await run(when('a', slow(undefined), required()), ''))[0].code).to.equal('required')
  })

  it('refuses a predicate in place of a rule', () => {
    expect(() => run(when('a', (() => true) as never, required()), '')).to.throw('use "if"')
  })
})

describe('sumOf', () => {
  const whole = sumOf(['a', 'b', 'more'], number({ equalTo: 0.3 }))

  it('adds exactly, leaving blanks out', () => {
    passes(whole, [undefined], { data: { a: 0.1, b: '0.2' } })
    passes(whole, [undefined], { data: { a: '', more: [0.1, null, 0.2] } })
    passes(whole, [undefined])
  })

  it('speaks of the total, not of the field', () => {
    expect(message(whole, 1, 'Share', { data: { a: 1 } })).to.equal('The total must be 0.3')
  })

  it('never takes what is no number for zero', () => {
    fails(whole, 'number.invalid', [0.3], { data: { a: 0.3, b: '7,45' } })
  })
})

describe('a combinator', () => {
  it('carries the marks of its parts', () => {
    const [a, b] = [
      slow(undefined, { debounce: 100 }),
      slow(undefined, { debounce: 300, recheck: true }),
    ]
    for (const combined of [all(a, b), any(a, b), when('x', a, b), sumOf('x', [a, b])]) {
      expect({ ...combined }).to.eql({ async: true, debounce: 300, recheck: true })
    }
    expect({ ...all(email(), any(phone())) }).to.eql({})
  })
})
