// Makes Node's globals those of React Native on Hermes: a window but no DOM, and a small Intl.
const { AbortController, AbortSignal } = require('abort-controller')

Object.assign(globalThis, { AbortController, AbortSignal, window: globalThis, self: globalThis })
Object.defineProperty(globalThis, 'navigator', { value: { product: 'ReactNative' } })

for (const name of [
  'DOMException',
  'Event',
  'EventTarget',
  'TextDecoder',
  'crypto',
  'structuredClone',
]) {
  delete globalThis[name]
}
for (const name of Object.getOwnPropertyNames(Intl)) {
  if (!/^(Collator|DateTimeFormat|NumberFormat|getCanonicalLocales)$/.test(name)) delete Intl[name]
}
// Android has it, but iOS does not.
delete Intl.NumberFormat.prototype.formatToParts
