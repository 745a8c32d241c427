import { writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { cache } from './folders.js'
import { figure, print, printTable } from './report.js'

const TOP = 30

/** The source file of each line of an unminified bundle, from the comments that esbuild leaves. */
function filesByLine(script) {
  let file = ''
  return script
    .split('\n')
    .map((line) => (file = /^\/\/ (?:.*node_modules\/)?(\S+\.\w+)$/.exec(line)?.[1] ?? file))
}

/** Sums the self time of each function over the rounds, step by step. */
export class Profiler {
  #steps = new Map()

  constructor(devtools, script, label) {
    Object.assign(this, { devtools, label, files: filesByLine(script) })
  }

  async start() {
    await this.devtools.send('Profiler.enable')
    await this.devtools.send('Profiler.setSamplingInterval', { interval: 100 })
    await this.devtools.send('Profiler.start')
  }

  async stop(step) {
    const { profile } = await this.devtools.send('Profiler.stop')
    const times = this.#steps.get(step)?.times ?? new Map()
    this.#steps.set(step, { times, profile })
    const frames = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame]))
    profile.samples.forEach((id, i) => {
      const { functionName, url, lineNumber } = frames.get(id)
      // Waiting, and the browser's layout and paint, which the timings leave out too.
      if (functionName === '(idle)' || functionName === '(program)') return
      const name = `\`${functionName || '(anonymous)'}\``
      const file = url ? this.files[lineNumber] : ''
      const key = `${file} ${lineNumber} ${name}`
      if (!times.has(key)) times.set(key, { name, file, ms: 0 })
      times.get(key).ms += profile.timeDeltas[i] / 1000
    })
  }

  report() {
    for (const [step, { times, profile }] of this.#steps) {
      const path = join(cache, `${this.label} ${step}`.replace(/\W+/g, '-') + '.cpuprofile')
      writeFileSync(path, JSON.stringify(profile))
      const all = [...times.values()].sort((a, b) => b.ms - a.ms)
      const sum = (list) => list.reduce((total, { ms }) => total + ms, 0)
      const total = sum(all)
      const share = (ms) => `${((100 * ms) / total).toFixed(1)}%`
      const inLib = sum(all.filter(({ file }) => file.startsWith('lib/')))

      print(`### Profile: ${this.label}, ${step}`)
      print(`${figure(total)} ms in all, ${share(inLib)} of it in lib/.`)
      printTable(
        ['self ms', 'share', 'function', 'file'],
        all.slice(0, TOP).map(({ ms, name, file }) => [figure(ms), share(ms), name, file]),
      )
      print(`The last round is in ${relative('.', path)}, for Chromium's Performance panel.`)
    }
  }
}
