import { newPage } from './browser.js'
import { bundle } from './bundle.js'
import { heapSize } from './heap-size.js'
import { Profiler } from './profiler.js'

const scripts = new Map()

function scriptFor(scenario, subject, minify) {
  // The clock comes first, because React looks for its scheduler as it loads.
  const contents = `
    import './page/clock.js'
    import { scenario } from './page/${scenario}.js'
    ${subject ? `import * as subject from './page/${subject}.js'` : 'const subject = undefined'}
    globalThis.steps = scenario(subject)`
  if (!scripts.has(contents)) scripts.set(contents, bundle(contents, { minify }))
  return scripts.get(contents)
}

/**
 * One library in one page. A step that outlasts the limit or fails a check ends the trial: `ended`
 * then says why, and further steps do nothing.
 */
export class Trial {
  /** @type {{ step: string, text: string, failed?: boolean } | undefined} */
  ended
  #samples = {}
  #problems = []
  #page
  #devtools
  #profiler

  constructor(label, options) {
    this.label = label
    this.options = options
  }

  /** Loads page/<scenario>, whose steps run on page/<subject>. */
  async open(scenario, subject) {
    const script = await scriptFor(scenario, subject, !this.options.profile)
    const { page, url } = await newPage(script)
    this.#page = page
    page.on('pageerror', (error) => this.#problems.push(error.message))
    page.on('console', (line) => line.type() === 'error' && this.#problems.push(line.text()))
    await page.goto(url)
    this.#devtools = await page.context().newCDPSession(page)
    if (this.options.profile) this.#profiler = new Profiler(this.#devtools, script, this.label)
    return this
  }

  async run(step, ...args) {
    if (this.ended) return
    const { limit } = this.options
    const late = Symbol()
    let timer
    try {
      const result = await Promise.race([
        this.#page.evaluate(([step, args]) => globalThis.steps[step](...args), [step, args]),
        new Promise((resolve) => (timer = setTimeout(resolve, limit * 1000, late))),
      ])
      if (this.#problems.length > 0) throw new Error(this.#problems[0])
      if (result !== late) return result
      this.ended = { step, text: `over ${limit} s to ${step}` }
    } catch (error) {
      this.ended = { step, text: `FAILED to ${step}`, failed: true }
      console.error(`${this.label} failed to ${step}: ${this.#problems[0] ?? error.message}`)
      process.exitCode = 1
    } finally {
      clearTimeout(timer)
    }
    await this.#page.close()
  }

  /** Runs a step and keeps the samples that it returns. */
  async measure(step, ...args) {
    if (this.ended) return
    await this.#profiler?.start()
    const result = await this.run(step, ...args)
    if (this.ended) return
    await this.#profiler?.stop(step)
    this.#samples[step] = this.samples(step).concat(result)
  }

  samples(step) {
    return this.#samples[step] ?? []
  }

  async collectGarbage() {
    if (!this.ended) await this.#devtools.send('HeapProfiler.collectGarbage')
  }

  async heap() {
    // What this collection finalises, the snapshot's own then frees.
    await this.collectGarbage()
    return this.ended ? NaN : heapSize(this.#devtools)
  }

  async close() {
    this.#profiler?.report()
    await this.#page?.close()
  }
}
