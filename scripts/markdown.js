const fenced =
  /^(?<indent> *)(?<fence>`{3,})(?<language>\w*).*\n(?<code>[^]*?)^\k<indent>\k<fence>/gm

/** The TypeScript blocks of a Markdown text, each with the line number of its opening fence. */
export function findExamples(markdown) {
  const text = markdown.replaceAll('\r\n', '\n')
  return [...text.matchAll(fenced)]
    .filter(({ groups }) => ['ts', 'tsx', 'typescript'].includes(groups.language))
    .map(({ groups: { language, code }, index }) => ({
      extension: language === 'tsx' ? 'tsx' : 'ts',
      code,
      line: text.slice(0, index).split('\n').length,
    }))
}
