import { expect } from 'chai'
import { createForm, transform, validate } from 'react-formular/core'
import { cleanText, digits, email } from 'react-formular/rules'
import { processSubmission } from 'react-formular/server'

const clean = transform({ map: cleanText, checkOnSubmit: true })

describe('cleanText', () => {
  it('takes out outer spaces and invisible marks, and makes full-width forms plain', async () => {
    const use = [clean, validate({ rules: { mail: email(), pin: digits() } })]
    const body = { mail: '\u00a0ana＠example.com\u200b ', pin: '\u202a１２\u202c', n: 1 }
    const { data } = await processSubmission(body, { use })
    expect(data).to.eql({ mail: 'ana@example.com', pin: '12', n: 1 })
  })

  it('leaves alone what shapes a word or an emoji', async () => {
    const initialData = { a: 'می\u200cخواهم', b: '👨‍👩‍👧❤️', c: '2² ½\nﬁ' }
    expect((await createForm({ initialData, use: [clean] }).submit()).data).to.eql(initialData)
  })
})
