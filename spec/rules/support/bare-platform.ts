// Runs as a process of its own, without what React Native lacks. It prints what the rules then say.
for (const name of [
  'Locale',
  'Segmenter',
  'ListFormat',
  'PluralRules',
  'DisplayNames',
  'supportedValuesOf',
]) {
  delete Intl[name]
}
delete Intl.NumberFormat.prototype.formatToParts
delete AbortSignal.prototype.throwIfAborted
delete AbortSignal.abort

const { createForm, parseNumber, validate } = await import('react-formular/core')
const rules = await import('react-formular/rules')
const { builders } = await import('./builders.js')
const { read, run } = await import('./run.js')

async function say(rule, value, messages?) {
  const form = createForm({ use: [validate({ rules: { a: rule } })], messages })
  await form.update('a', value)
  return form.errors.a ?? 'passes'
}

const broken = {}
for (const [name, build] of Object.entries(builders)) {
  try {
    for (const value of ['é1', 'x']) read(run(build({}), value)).map(rules.german)
  } catch (error) {
    broken[name] = error.message
  }
}

const characters = ['e\u0301', '👨‍👩‍👧', '👍🏽', '🇳🇴', '1️⃣', '\r\n', '\u1112\u1161\u11ab', '語'].join('')

console.log(
  JSON.stringify({
    broken,
    list: await say(rules.oneOf(['a', 'b', 'c']), 'x'),
    germanList: await say(rules.oneOf(['a', 'b']), 'x', rules.german),
    plurals: [
      await say(rules.length({ min: 1 }), [], rules.german),
      await say(rules.length({ min: 2 }), [], rules.german),
    ],
    length: await say(rules.length({ is: 8 }), characters),
    money: await say(rules.money({ locale: 'de', currency: 'EUR', max: 250 }), '7.000 €'),
    async: await say(
      rules.rule(async () => false, 'Taken'),
      'x',
    ),
    number: parseNumber('1.234,5', { locale: 'de' }),
  }),
)

export {}
