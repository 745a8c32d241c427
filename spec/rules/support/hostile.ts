const repeated =
  (unit: string, before = '', after = '') =>
  (size: number) =>
    before + unit.repeat(Math.ceil(size / unit.length)) + after

/** Text of about `size` code units, made to upset a pattern, a parser or `Intl`. */
export const hostile = {
  letters: repeated('a', '', '!'),
  digits: repeated('1', '', 'x'),
  'a long fraction': repeated('3', '0.'),
  zeros: repeated('0', '0.', '1'),
  'a long exponent': repeated('9', '1e-'),
  spaces: repeated(' ', '', 'x'),
  'inner spaces': repeated(' ', '1', '1'),
  groups: repeated('111,', '', '!'),
  dots: repeated('a.', 'a@', '-'),
  'at signs': repeated('a@'),
  slashes: repeated('/', 'http:'),
  'a long path': repeated('../a/', 'https://example.com/'),
  'a long host': (size: number) =>
    `http://${Array.from({ length: size }, (_, i) => String.fromCharCode(0x4e00 + (i % 20000))).join('')}`,
  'combining marks': repeated('\u0301\u0323', 'a'),
  'voicing marks': repeated('\u0301\uff9e', 'a'),
  accents: repeated('e\u0301'),
  flags: repeated('🇳🇴'),
  'joined emoji': repeated('👩\u200d', '', 'x'),
  'one long character, then many': (size: number) =>
    repeated('\u0301', 'a')(size / 2) + repeated('語')(size / 2),
  'lone surrogates': repeated('\ud83d'),
}
