/** Direction marks, and spaces and hyphens of no width. Not the joiners, which shape words and emoji. */
export const withoutInvisible = (text: string) =>
  text.replace(/[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')

/** Not NFKC for all of the text, which would turn `2²` into 22. */
export const withoutFullWidth = (text: string) =>
  text.replace(/[\u3000！-～￠￡￥￦]/g, (wide) => wide.normalize('NFKC'))

/** Unicode keeps each script's digits in a run of ten that starts at zero. */
function digitOf(character: string) {
  const code = character.codePointAt(0)!
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return `${(code - zero) % 10}`
}

/** With the digits, dashes and full-width forms of any keyboard as ASCII. */
export const toAscii = (text: string) =>
  withoutFullWidth(text)
    .replace(/(?![0-9])\p{Nd}/gu, digitOf)
    .replace(/[−‐‑‒–]/g, '-')
