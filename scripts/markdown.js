const fenced =
  /^(?<indent> *)(?<fence>`{3,})(?<language>\w*)(?<note>.*)\n(?<code>[^]*?)^\k<indent>\k<fence>/gm

/**
 * The TypeScript blocks of a Markdown text, each with the line number of its opening fence. Those
 * marked `kit` need packages that only stacks/kits.spec.ts installs, and are compiled there.
 */
export function findExamples(markdown) {
  const text = markdown.replaceAll('\r\n', '\n')
  return [...text.matchAll(fenced)]
    .filter(({ groups }) => ['ts', 'tsx', 'typescript'].includes(groups.language))
    .filter(({ groups }) => groups.note.trim() !== 'kit')
    .map(({ groups: { language, code }, index }) => ({
      extension: language === 'tsx' ? 'tsx' : 'ts',
      code,
      line: text.slice(0, index).split('\n').length,
    }))
}
