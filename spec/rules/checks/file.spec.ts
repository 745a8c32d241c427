import { expect } from 'chai'
import { file } from '../../../lib/rules/index.js'
import { fails, fileOf, message, passes, read, run } from '../support/run.js'

describe('file', () => {
  it('accepts by extension or media type', () => {
    const rule = file({ accept: '.pdf, image/*, text/csv' })
    passes(rule, [
      fileOf('A.PDF'),
      fileOf('a', 1, 'image/png'),
      fileOf('a', 1, 'text/csv;charset=utf-8'),
    ])
    fails(rule, 'file.accept', [fileOf('a.pdf.exe'), fileOf('a', 1, 'text/plain')])
  })

  it('reads sizes in powers of 1000 and of 1024', () => {
    for (const [maxSize, bytes] of [
      ['1.5 kB', 1500],
      ['1KiB', 1024],
      ['1 mb', 1e6],
      [12, 12],
    ] as const) {
      passes(file({ maxSize }), [fileOf('a', bytes)])
      fails(file({ maxSize }), 'file.maxSize', [fileOf('a', bytes + 1)])
    }
    expect(message(file({ minSize: 2500 }), fileOf('a.txt'), 'CV')).to.equal(
      'CV must be at least 2.5 kB, but "a.txt" is smaller',
    )
  })

  it('names each file that is wrong', () => {
    const issues = read(run(file({ maxSize: 1 }), [fileOf('a', 2), fileOf('b'), fileOf('c', 2)]))
    expect(issues.map(({ params }) => params.name)).to.eql(['a', 'c'])
  })

  it('counts files', () => {
    fails(file({ minFiles: 2 }), 'file.minFiles', [fileOf('a'), []])
    fails(file({ maxFiles: 1 }), 'file.maxFiles', [[fileOf('a'), fileOf('b')]])
  })

  it('takes an unchosen file for a blank, and nothing else for a file', () => {
    passes(file({ accept: '.pdf' }), [fileOf('', 0)])
    fails(file(), 'file.invalid', ['a.pdf', { name: 'a.pdf', size: 1, type: '' }])
  })

  it('refuses senseless options', () => {
    expect(() => file({ maxSize: '5 MX' })).to.throw('"maxSize" must be a number of bytes')
    expect(() => file({ accept: 'pdf' })).to.throw('"accept" must be extensions')
    expect(() => file({ minSize: '2 MB', maxSize: '1 MB' })).to.throw('no value can meet')
  })
})
