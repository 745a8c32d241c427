import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { filesOf, findExamples } from '../../scripts/markdown.js'

const examplesOf = (page: string) =>
  findExamples(readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8'))

async function run(source: string, modules = {}): Promise<any> {
  const { code } = transformSync(source, { loader: 'tsx', format: 'cjs', jsx: 'automatic' })
  for (const [, name] of code.matchAll(/require\("(.+?)"\)/g)) modules[name] ??= await import(name)
  const module = { exports: {} }
  new Function('module', 'require', code)(module, (name) => modules[name])
  return module.exports
}

/** Runs the blocks of a page that name their file, and returns all that they export. */
export async function loadFiles(page: string) {
  const modules = {}
  const exported: any = {}
  for (const [file, source] of filesOf(examplesOf(page))) {
    modules[`./${file.replace(/\.tsx?$/, '')}`] = await run(source, modules)
    Object.assign(exported, modules[`./${file.replace(/\.tsx?$/, '')}`])
  }
  return exported
}

/** Runs the first block of a page that has this text, and returns what it exports. */
export const loadBlock = (page: string, text: string) =>
  run(examplesOf(page).find(({ code }) => code.includes(text)).code)
