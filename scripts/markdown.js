const fenced =
  /^(?<indent> *)(?<fence>`{3,})(?<language>\w*)(?<note>.*)\n(?<code>[^]*?)^\k<indent>\k<fence>/gm

const fileName = /^\/\/ (\w[\w/-]*\.tsx?)\n/

/**
 * The TypeScript blocks of a Markdown text, each with the line number of its opening fence. Those
 * marked `kit` need packages that only stacks/kits.spec.ts installs, and are compiled there.
 * A block whose first line is a comment such as `// src/App.tsx` has that name as its `file`.
 */
export function findExamples(markdown) {
  const text = markdown.replaceAll('\r\n', '\n')
  return [...text.matchAll(fenced)]
    .filter(({ groups }) => ['ts', 'tsx', 'typescript'].includes(groups.language))
    .filter(({ groups }) => groups.note.trim() !== 'kit')
    .map(({ groups: { language, code }, index }) => ({
      extension: language === 'tsx' ? 'tsx' : 'ts',
      code,
      file: code.match(fileName)?.[1],
      line: text.slice(0, index).split('\n').length,
    }))
}

/** The code by file name that a reader has after copying these blocks in order. */
export function filesOf(examples) {
  return new Map(examples.filter(({ file }) => file).map(({ file, code }) => [file, code]))
}
