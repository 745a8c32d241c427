import { readFileSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { manifest } from '../../scripts/project.js'
import { browserVersion } from './browser.js'
import { bench, root } from './folders.js'

const installedIn = (folder) => (name) => {
  const path = join(folder, 'node_modules', name, 'package.json')
  return `${name} ${JSON.parse(readFileSync(path, 'utf8')).version}`
}

export async function describeMachine(libraries) {
  const peers = new Set(libraries.flatMap(({ imports = {} }) => Object.keys(imports)))
  for (const name of peers) if (name.split('/')[0] === manifest.name) peers.delete(name)
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores`
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  const tools = ['react', 'rxjs', 'typescript', 'esbuild'].map(installedIn(root))
  return [
    `- ${hardware}, ${memory}, ${type()}; load ${loadavg()[0].toFixed(2)} at the start`,
    `- Chromium ${await browserVersion()}, Node ${process.versions.node}, ${tools.join(', ')}`,
    `- ${manifest.name} ${manifest.version}, ${[...peers].map(installedIn(bench)).join(', ')}`,
  ].join('\n')
}
