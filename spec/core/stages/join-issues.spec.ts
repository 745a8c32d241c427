import { expect } from 'chai'
import { createForm, joinIssues, validate } from 'react-formular/core'
import { contains, createMessages, german, length } from 'react-formular/rules'

const strong = [length({ min: 8 }), contains({ digit: true })]

function sentence(rules, label?, messages?) {
  const stage = validate({ rules: { a: rules }, labels: label && { a: label } })
  const form = createForm({ use: [stage], messages })
  form.update('a', 'x')
  return joinIssues(form.issues('a'), messages?.locale)
}

describe('joinIssues', () => {
  it('names the field once, in English', () => {
    const rest = 'must have at least 8 characters and must contain at least 1 digit'
    expect(sentence(strong, 'New password')).to.equal(`New password ${rest}`)
    expect(sentence(strong)).to.equal(`This field ${rest}`)
  })

  it('names the field once, in German', () => {
    const rest = 'muss mindestens 8 Zeichen haben und muss mindestens 1 Ziffer enthalten'
    expect(sentence(strong, 'Passwort', german)).to.equal(`Passwort ${rest}`)
    expect(sentence(strong, undefined, german)).to.equal(`Dieses Feld ${rest}`)
  })

  it('leaves a translated label as it is', () => {
    const translate = (key) => (key === 'Password' ? 'Pass phrase' : undefined)
    expect(sentence(strong, 'Password', createMessages({ translate }))).to.equal(
      'Pass phrase must have at least 8 characters and Pass phrase must contain at least 1 digit',
    )
  })

  it("makes clauses of the caller's own sentences", () => {
    const said = ['Use more letters.', 'Use a digit.', 'Use a digit.', 'ASCII only.']
    expect(sentence(() => said)).to.equal('Use more letters, use a digit, and ASCII only.')
    expect(sentence(() => ['Zu kurz', 'Ziffer fehlt'], undefined, german)).to.equal(
      'Zu kurz und Ziffer fehlt',
    )
  })

  it('names the field again after a clause about something else', () => {
    expect(sentence([strong[0], () => 'Spaces help', strong[1]], 'Key')).to.equal(
      'Key must have at least 8 characters, spaces help, and Key must contain at least 1 digit',
    )
  })

  it('gives one message as it is, and nothing for none', () => {
    expect([sentence(() => 'No.'), sentence(() => null)]).to.eql(['No.', ''])
  })
})
