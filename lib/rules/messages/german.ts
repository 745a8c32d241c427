import type { Issue } from '../../core/index.js'
import { createMessages, type Catalogue } from './create-messages.js'

const plural = (text: string, one: string, other: string) => ({
  one: text.replace('#', `{count} ${one}`),
  other: text.replace('#', `{count} ${other}`),
})

const only =
  (what: string) =>
  ({ params }: Issue) =>
    `{label} darf nur ${what}${params.allow ? ' sowie „{allow}“' : ''} enthalten`

const urlPart = (part: string, some: string, none: string) => ({
  [`url.${part}.required`]: `{label} muss ${some} enthalten`,
  [`url.${part}.forbidden`]: `{label} darf ${none} enthalten`,
})

const catalogue = (): Catalogue => ({
  'label.none': 'Dieses Feld',
  'label.sum': 'Die Summe',

  error: 'Die Eingabe konnte nicht geprüft werden. Bitte versuchen Sie es erneut.',
  timeout: 'Die Prüfung hat zu lange gedauert. Bitte versuchen Sie es erneut.',
  submit: 'Das Formular konnte nicht gesendet werden. Bitte versuchen Sie es erneut.',
  blocked: '{label} darf nicht geändert werden',
  compute: '{label} konnte nicht berechnet werden',
  parse: 'Die Eingabe konnte nicht gelesen werden',
  invalid: '{label} ist ungültig',
  whitespace: '{label} darf nicht mit einem Leerzeichen beginnen oder enden',
  'boolean.invalid': '{label} muss Ja oder Nein sein',
  'body.errors': ({ params }) =>
    Number(params.count) > 1 ? 'Es gibt {count} weitere Fehler.' : 'Es gibt einen weiteren Fehler.',
  'option.invalid': '{label} muss einer der angebotenen Werte sein',

  'cause.blank': '{label} darf nicht nur aus Leerzeichen bestehen',
  'cause.invisible':
    '{label} darf keine unsichtbaren Zeichen enthalten. Bitte tippen Sie es neu ein',
  'cause.character': '{label} muss mit „{plain}“ statt „{character}“ geschrieben werden',
  'cause.space': '{label} darf keine Leerzeichen enthalten',
  'cause.symbol': '{label} muss ohne „{symbol}“ geschrieben werden',
  'cause.negative': '{label} darf nicht negativ sein',
  'cause.decimals': plural(
    '{label} darf höchstens # haben, wie in {example}',
    'Nachkommastelle',
    'Nachkommastellen',
  ),
  'cause.zeros': '{label} muss mit führenden Nullen geschrieben werden, wie in {example}',
  'cause.host': '{label} muss eine gültige Domain oder IP-Adresse haben',

  required: '{label} ist erforderlich',
  absent: '{label} muss leer bleiben',
  accepted: '{label} muss akzeptiert werden',
  oneOf: '{label} muss {values} sein',
  noneOf: '{label} darf diesen Wert nicht haben',
  sameAs: ({ params }) =>
    params.otherLabel
      ? '{label} muss mit {otherLabel} übereinstimmen'
      : '{label} stimmt nicht überein',

  'length.min': '{label} muss mindestens {count} Zeichen haben',
  'length.max': '{label} darf höchstens {count} Zeichen haben',
  'length.is': '{label} muss genau {count} Zeichen haben',
  'items.min': plural('{label} muss mindestens # haben', 'Eintrag', 'Einträge'),
  'items.max': plural('{label} darf höchstens # haben', 'Eintrag', 'Einträge'),
  'items.is': plural('{label} muss genau # haben', 'Eintrag', 'Einträge'),
  pattern: '{label} hat nicht das erwartete Format',
  'pattern.negated': '{label} enthält etwas, das nicht erlaubt ist',
  'contains.digit': plural('{label} muss mindestens # enthalten', 'Ziffer', 'Ziffern'),
  'contains.lowercase': '{label} muss mindestens {count} Kleinbuchstaben enthalten',
  'contains.uppercase': '{label} muss mindestens {count} Großbuchstaben enthalten',
  'contains.symbol': '{label} muss mindestens {count} Sonderzeichen enthalten',

  'number.invalid': '{label} muss eine Zahl sein',
  'number.incomplete': '{label} muss eine vollständige Zahl sein',
  'number.separator':
    '{label} muss ohne „{separator}“ und mit „{decimal}“ vor den Dezimalstellen geschrieben werden',
  'number.characters': '{label} muss mit den Zeichen 0 bis 9, „-“ und „.“ geschrieben werden',
  'number.precision': '{label} hat zu viele Stellen',
  'number.integer': '{label} muss eine ganze Zahl sein',
  'number.decimals': plural(
    '{label} darf höchstens # haben',
    'Nachkommastelle',
    'Nachkommastellen',
  ),
  'number.min': '{label} muss mindestens {min} sein',
  'number.max': '{label} darf höchstens {max} sein',
  'number.greaterThan': '{label} muss größer als {greaterThan} sein',
  'number.lessThan': '{label} muss kleiner als {lessThan} sein',
  'number.equalTo': '{label} muss {equalTo} sein',
  'number.otherThan': '{label} darf nicht {otherThan} sein',
  'number.odd': '{label} muss eine ungerade Zahl sein',
  'number.even': '{label} muss eine gerade Zahl sein',
  'number.multipleOf': '{label} muss ein Vielfaches von {multipleOf} sein',

  'date.invalid': '{label} muss ein gültiges Datum sein',
  'date.format': '{label} muss ein Datum im Format {format} sein',
  'date.incomplete': ({ params }) =>
    `{label} muss ein vollständiges Datum${params.format ? ' im Format {format}' : ''} sein`,
  'date.min': '{label} darf nicht vor {min} liegen',
  'date.max': '{label} darf nicht nach {max} liegen',
  'date.after': '{label} muss nach {after} liegen',
  'date.before': '{label} muss vor {before} liegen',

  email: '{label} muss eine E-Mail-Adresse wie name@example.com sein',
  'domain.allowed': '{label} muss die Domain {domains} verwenden',
  'domain.denied': '{label} darf die Domain {domain} nicht verwenden',
  url: '{label} muss eine URL sein, die mit {prefixes} beginnt',
  ...urlPart('credentials', 'Zugangsdaten', 'keine Zugangsdaten'),
  ...urlPart('ip', 'eine IP-Adresse', 'keine IP-Adresse'),
  ...urlPart('tld', 'eine Domain-Endung wie .de', 'keine Domain-Endung wie .de'),
  ...urlPart('port', 'einen Port', 'keinen Port'),
  ...urlPart('path', 'einen Pfad', 'keinen Pfad'),
  ...urlPart('query', 'Parameter', 'keine Parameter'),
  ...urlPart('hash', 'eine Sprungmarke', 'keine Sprungmarke'),

  'file.invalid': '{label} muss eine Datei sein',
  'file.accept': '{label} muss vom Typ {accept} sein, aber „{name}“ ist es nicht',
  'file.minSize': '{label} muss mindestens {size} {unit} groß sein, aber „{name}“ ist kleiner',
  'file.maxSize': '{label} darf höchstens {size} {unit} groß sein, aber „{name}“ ist größer',
  'file.minFiles': plural('{label} muss mindestens # enthalten', 'Datei', 'Dateien'),
  'file.maxFiles': plural('{label} darf höchstens # enthalten', 'Datei', 'Dateien'),

  phone: '{label} muss eine Telefonnummer sein',
  'phone.international': '{label} muss eine Telefonnummer mit + und Ländervorwahl sein',
  mobilePhone: '{label} muss eine Mobilnummer sein',
  postalCode: '{label} muss eine Postleitzahl sein',
  country: '{label} muss der Name eines Landes sein',
  countryCode: '{label} muss ein Ländercode aus {letters} Buchstaben sein',
  usState: '{label} muss ein US-Bundesstaat sein',
  streetLine: '{label} muss eine Anschrift sein',
  money: '{label} muss ein Betrag wie {example} sein',
  cardNumber: '{label} muss eine gültige Kartennummer sein',
  'cardNumber.brand': '{label} muss eine Karte von {brands} sein',
  iban: '{label} muss eine gültige IBAN sein',
  'iban.country': '{label} muss eine IBAN sein, die mit {countries} beginnt',
  routingNumber: '{label} muss eine gültige US-Bankleitzahl sein',
  letters: only('Buchstaben'),
  'letters.latin': only('die Buchstaben A bis Z'),
  alphanumeric: only('Buchstaben und Ziffern'),
  'alphanumeric.latin': only('die Buchstaben A bis Z und Ziffern'),
  digits: '{label} darf nur die Ziffern 0 bis 9 enthalten',
  ascii: '{label} darf nur ASCII-Zeichen enthalten',
  base64: '{label} muss Base64-Text sein',
  username: '{label} darf nur A bis Z, Ziffern und „_“ enthalten, dazwischen auch „.“ oder „-“',
  emoji: '{label} darf nur Emojis enthalten',
  personName: '{label} muss ein Name ohne Ziffern und Sonderzeichen sein',
})

/**
 * Every built-in message in German.
 *
 * @example
 * <Form messages={german}>…</Form>
 */
export const german = /* @__PURE__ */ createMessages({
  locale: 'de',
  catalogue: /* @__PURE__ */ catalogue(),
})
