import sinon from 'sinon'
import { expect } from 'chai'
import { date, formatDate, parseDate } from '../../../lib/rules/index.js'
import { fails, message, passes, prefixesOf, read, run, TYPING } from '../support/run.js'

describe('date', () => {
  afterEach(() => sinon.restore())
  const setNow = (now) => sinon.useFakeTimers({ now, toFake: ['Date'] })

  it('takes real days only, in the format given', () => {
    const rule = date({ format: 'dd/mm/yyyy' })
    passes(rule, ['29/02/2024', new Date(0)])
    fails(rule, 'date.invalid', ['29/02/2023', '01/13/2024', '01/01/0000'])
    fails(rule, 'date.format', ['2024-02-29', '1 May 2024', true, new Date(NaN)])
    fails(rule, 'whitespace', ['29/02/2024 '])
    passes(date({ format: 'D.M.YYYY' }), ['1.5.2024', '01.05.2024'])
  })

  it('keeps each bound, and shows it in the format', () => {
    const cases = {
      min: ['10', '09'],
      max: ['10', '11'],
      after: ['11', '10'],
      before: ['09', '10'],
    }
    for (const [key, [good, bad]] of Object.entries(cases)) {
      passes(date({ [key]: '2024-03-10' }), [`2024-03-${good}`])
      fails(date({ [key]: new Date(2024, 2, 10, 23) }), `date.${key}`, [`2024-03-${bad}`])
    }
    const rule = date({ format: 'dd/mm/yyyy', min: '2024-03-10' })
    expect(message(rule, '01/01/2020', 'Start')).to.equal('Start must not be before 10/03/2024')
  })

  it('asks what day it is at each check', () => {
    const clock = setNow(new Date(2024, 2, 10, 23, 59))
    const rule = date({ min: 'today' })
    passes(rule, ['2024-03-10'])
    clock.tick(60_000)
    fails(rule, 'date.min', ['2024-03-10'])
  })

  it('reckons today in a time zone', () => {
    setNow(Date.UTC(2024, 2, 10, 12))
    passes(date({ max: 'today', timeZone: 'Pacific/Auckland' }), ['2024-03-11'])
    fails(date({ max: 'today', timeZone: 'America/Los_Angeles' }), 'date.max', ['2024-03-11'])
  })

  it('keeps a card good until its month ends', () => {
    setNow(new Date(2024, 2, 31))
    passes(date({ format: 'mm/yy', min: 'today' }), ['03/24', '01/30'])
    fails(date({ format: 'mm/yy', min: 'today' }), 'date.min', ['02/24', '12/99'])
  })

  it('reads a bound from another field, while that is a day', () => {
    const rule = date({ format: 'dd/mm/yyyy', after: (context) => context.get('start') })
    fails(rule, 'date.after', ['01/03/2024'], { data: { start: '02/03/2024' } })
    passes(rule, ['01/03/2024'], { data: { start: '02/0' } })
  })

  it('lets a date be typed, and mended in the middle', () => {
    passes(date({ min: '2024-01-01' }), [...prefixesOf('2024-03-10'), '2024-0-10'], TYPING)
    fails(date(), 'date.format', ['2024x', '2024-03-100'], TYPING)
    fails(date(), 'date.invalid', ['2024-02-30'], TYPING)
    expect(read(run(date(), '2024-0'))[0]).to.include({ code: 'date.incomplete', incomplete: true })
  })

  it('refuses senseless options', () => {
    for (const format of ['dd/mm', 'yyy-mm', 'dd/dd/yyyy', 'dmyyyy', 'yyyy-mm-dd hh']) {
      expect(() => date({ format })).to.throw(`the format "${format}" is not understood`)
    }
    expect(() => date({ min: 'tomorrow' })).to.throw('"min" must be "today" or a real day')
    expect(() => date({ after: '2024-01-01', max: '2024-01-01' })).to.throw('no value can meet')
    expect(() => date({ timeZone: 'Mars' })).to.throw('"timeZone" must be a time zone')
  })
})

describe('parseDate and formatDate', () => {
  it('turn text into a day and back', () => {
    const spellings = {
      'dd/mm/yyyy': '01/02/2024',
      'm/d/yy': '2/1/24',
      'mm/yy': '02/24',
      yyyymmdd: '20240201',
      yyyy年m月d日: '2024年2月1日',
    }
    for (const [format, text] of Object.entries(spellings)) {
      expect(parseDate(text, format)).to.equal('2024-02-01')
      expect(formatDate('2024-02-01', format)).to.equal(text)
    }
    expect(formatDate(new Date(2024, 1, 1, 23, 59))).to.equal('2024-02-01')
  })

  it('have no day for what is none', () => {
    expect(parseDate('2023-02-29')).to.equal(undefined)
    expect(() => formatDate('2023-02-29')).to.throw('but got "2023-02-29"')
  })
})
