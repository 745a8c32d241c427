// Compiles each TypeScript block of the given Markdown files, or of the whole manual, on its own.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { filesOf, findExamples } from './markdown.js'
import { entries, root } from './project.js'

const manual = () => [
  join(root, 'README.md'),
  ...['docs', 'docs/reference'].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => join(root, folder, name)),
  ),
]
const pages = process.argv.length > 2 ? process.argv.slice(2) : manual()

// The files exist only in memory, in a place that lets them find node_modules. Each block has a
// folder of its own, which also holds the earlier blocks of its page that name their file.
const examples = new Map()
const sources = new Map()
for (const page of pages) {
  const blocks = findExamples(readFileSync(page, 'utf8'))
  for (const [index, block] of blocks.entries()) {
    const folder = join(root, `.cache/examples/${examples.size}`).replaceAll('\\', '/')
    const path = `${folder}/${block.file ?? `example.${block.extension}`}`
    for (const [file, code] of filesOf(blocks.slice(0, index))) {
      sources.set(`${folder}/${file}`, code)
    }
    sources.set(path, block.code)
    examples.set(path, { page, line: block.line })
  }
}

// A reader's strict project, which differs from this one's own settings.
const { options } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    target: 'ES2022',
    lib: ['ES2023', 'DOM'],
    module: 'ESNext',
    moduleResolution: 'Bundler',
    moduleDetection: 'force',
    verbatimModuleSyntax: true,
    jsx: 'react-jsx',
    types: ['node', 'mocha'],
    typeRoots: [join(root, 'node_modules/@types')],
    paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
  },
  root,
)

const host = ts.createCompilerHost(options)
host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path)
host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path)
host.directoryExists = (path) => path.includes('/.cache/examples') || ts.sys.directoryExists(path)
const program = ts.createProgram([...examples.keys()], options, host)

let broken = 0
for (const [path, { page, line }] of examples) {
  const file = program.getSourceFile(path)
  const faults = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  for (const { start, code, messageText } of faults) {
    const place = `${relative('.', page)}:${line + 1 + file.getLineAndCharacterOfPosition(start).line}`
    console.error(`${place}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
  }
  if (faults.length > 0) broken += 1
}

console.log(`${examples.size - broken} of ${examples.size} examples compile`)
process.exitCode = broken > 0 ? 1 : 0
