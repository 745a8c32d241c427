import { expect } from 'chai'
import { createForm, validate } from 'react-formular/core'
import {
  any,
  createMessages,
  email,
  german,
  length,
  number,
  oneOf,
  phone,
  required,
  rule,
  sameAs,
  sumOf,
} from '../../../lib/rules/index.js'
import { read, run } from '../support/run.js'

function say(messages, rule, value, label?, context?) {
  const [issue] = read(run(rule, value, context), label)
  return messages(issue) ?? issue.message
}

describe('createMessages', () => {
  it('overrides a few messages, and leaves the rest in English', () => {
    const messages = createMessages({ catalogue: { required: 'Fill in {label}' } })
    expect(say(messages, required(), '', 'Name')).to.equal('Fill in Name')
    expect(say(messages, number(), 'x', 'Age')).to.equal('Age must be a number')
  })

  it('takes plurals, numbers and lists from the locale', () => {
    const forms = {
      one: '{count} znak',
      few: '{count} znaki',
      many: '{count} znaków',
      other: '{count} znaku',
    }
    const catalogue = { 'length.is': forms, 'number.min': '{min}', oneOf: '{values}' }
    const polish = createMessages({ locale: 'pl', catalogue })
    expect([1, 22, 5].map((is) => say(polish, length({ is }), 'abc'))).to.eql([
      '1 znak',
      '22 znaki',
      '5 znaków',
    ])
    expect(say(polish, number({ min: 12345.6789 }), 1)).to.equal('12\u00a0345,6789')
    expect(say(polish, oneOf(['a', 'b']), 'c')).to.equal('a lub b')
    expect(polish.locale).to.equal('pl')
  })

  it("keeps a caller's message, and the braces in a label", () => {
    expect(say(german, required({ message: 'Need {label}' }), '', 'x')).to.equal('Need {label}')
    expect(say(german, length({ min: 2 }), 'a', '{count} $&')).to.equal(
      '{count} $& muss mindestens 2 Zeichen haben',
    )
  })

  it('builds on a base, in its language', () => {
    const messages = createMessages({
      base: german,
      catalogue: { required: '{label} fehlt', taken: 'Vergeben' },
    })
    expect(say(messages, required(), '')).to.equal('Dieses Feld fehlt')
    expect(say(messages, number({ min: 1.5 }), 1)).to.equal('Dieses Feld muss mindestens 1,5 sein')
    expect(
      say(
        messages,
        rule(() => false, 'Taken', { code: 'taken' }),
        'a',
      ),
    ).to.equal('Vergeben')
    expect(say(german, required(), '')).to.equal('Dieses Feld ist erforderlich')
  })

  it('words totals and alternatives', () => {
    const total = sumOf('a', number({ max: 1 }))
    expect(say(german, total, 2, 'Anteil', { data: { a: 2 } })).to.equal(
      'Die Summe darf höchstens 1 sein',
    )
    expect(say(german, any(number(), phone()), 'x', 'Id')).to.equal(
      'Id muss eine Zahl sein oder muss eine Telefonnummer sein',
    )
    expect(say(createMessages(), any(number(), phone()), 'x', 'Id')).to.equal(
      'Id must be a number or must be a phone number',
    )
  })

  describe('with a translate hook', () => {
    const texts = {
      email: 'Courriel',
      'form.other': 'Autre',
      'form.weak': '{label} : trop faible',
      'validation.length.min': '{label} : {count} au moins',
    }
    // As i18next does, it gives the key back when it has nothing.
    const translate = (key, values) =>
      texts[key]?.replace(/\{(\w+)\}/g, (_, name) => values[name]) ?? key
    const messages = createMessages({ locale: 'fr', translate })

    it('asks for codes, labels and custom messages', () => {
      expect(say(messages, length({ min: 3 }), 'a', 'email')).to.equal('Courriel : 3 au moins')
      expect(say(messages, required({ message: 'form.weak' }), '', 'email')).to.equal(
        'Courriel : trop faible',
      )
    })

    it("translates a scope's label and its field's one by one", () => {
      const [issue] = read(run(email(), 'x'), 'form.other email')
      const labels = ['form.other', 'email']
      expect(messages({ ...issue, labels })).to.match(/^Autre Courriel must be/)
    })

    it('keeps a translated label in a message of its base', async () => {
      const translate = (key) => ({ Name: 'Benutzername' })[key]
      const form = createForm({
        use: [validate({ rules: { name: required() }, labels: { name: 'Name' } })],
        messages: createMessages({ base: german, translate }),
      })
      expect((await form.submit()).errors).to.eql({ name: 'Benutzername ist erforderlich' })
    })

    it('translates the labels even of a message that it lacks', () => {
      expect(say(messages, email(), 'x', 'email')).to.match(/^Courriel must be an email address/)
      expect(say(messages, sameAs('b'), 'x', 'email', { labels: { b: 'form.other' } })).to.equal(
        'Courriel must match Autre',
      )
      expect(say(createMessages({ base: german, translate }), required(), '', 'email')).to.equal(
        'Courriel ist erforderlich',
      )
    })
  })

  it('refuses a senseless locale or wording', () => {
    expect(() => createMessages({ locale: 'de_DE' })).to.throw('"locale" must be a language tag')
    expect(() => createMessages({ catalogue: { a: { one: 'x' } as never } })).to.throw('"other"')
  })
})
