import { createMessages, german } from 'react-formular/rules'

/** Keyed by the English text. It serves the page, and the labels and own wording in messages. */
const deutsch = new Map(
  Object.entries({
    'Create an account': 'Konto erstellen',
    'User name': 'Benutzername',
    'Work email': 'E-Mail-Adresse',
    Password: 'Passwort',
    'Password confirmation': 'Passwortbestätigung',
    'Support PIN': 'Support-PIN',
    'I accept the terms': 'Ich akzeptiere die Bedingungen',
    'Accept the terms to go on': 'Bitte akzeptieren Sie die Bedingungen',
    'admin, root and support are taken.': 'admin, root und support sind vergeben.',
    'Checking…': 'Wird geprüft …',
    'That name is taken': 'Dieser Name ist vergeben',
    'At least 8 characters.': 'Mindestens 8 Zeichen.',
    'A symbol would make it stronger': 'Mit einem Sonderzeichen wäre es stärker',
    'Six digits. Other keys do nothing.': 'Sechs Ziffern. Andere Tasten bewirken nichts.',
    'Sign up': 'Registrieren',
    'Account created:': 'Konto erstellt:',
  }),
)
const inGerman = (text: string) => deutsch.get(text) ?? text

export const languages = {
  en: { name: 'English', t: (text: string) => text, messages: undefined },
  de: {
    name: 'Deutsch',
    t: inGerman,
    messages: createMessages({ base: german, translate: inGerman }),
  },
}

export type Language = keyof typeof languages
