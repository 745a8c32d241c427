import { useState, useSyncExternalStore } from 'react'

/** For the signs of a number, a locale that every JavaScript engine has. */
const TWINS: Record<string, string> = { ',.': 'en', '.,': 'de', ' ,': 'fr', ' .': 'de-CH' }

function twinOf(locale: string) {
  const sample = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1e7 + 0.5)
  const [, group = '', decimal] = /(\D?)000(\D)5/.exec(sample)!
  const signs = (/[.,]/.test(group) ? group : ' ') + (decimal === ',' ? ',' : '.')
  return TWINS[signs] ?? locale
}

const twins = /* @__PURE__ */ new Map<string, string>()
const never = () => () => {}

/**
 * Engines know different locales: Chromium writes Icelandic numbers as English ones, and Node does
 * not. So the post names a `twin` with the same signs, and a page keeps those that it was served with.
 */
export function useNumberLocale(locale: string, inputId: string) {
  if (!twins.has(locale)) twins.set(locale, twinOf(locale))
  const own = twins.get(locale)!
  const isServed = useSyncExternalStore(
    never,
    () => false,
    () => true,
  )
  const [served] = useState(() => {
    const input = isServed && typeof document !== 'undefined' && document.getElementById(inputId)
    const marker = input ? input.nextElementSibling?.getAttribute('value') : undefined
    return { locale, twin: /^number:(.+)/.exec(marker ?? '')?.[1] }
  })
  const twin = (served.locale === locale && served.twin) || own
  return { locale: twin === own ? locale : twin, twin }
}
