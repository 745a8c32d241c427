const { writeFileSync } = require('node:fs')
const { Base } = require('mocha').reporters

/** Prints only failures, and leaves the counts for scripts/test.js in the file named by `output`. */
module.exports = class CountingReporter extends Base {
  constructor(runner, options) {
    super(runner, options)
    const passed = new Set()
    const skipped = []
    runner.on('pass', (test) => passed.add(test))
    // A hook may fail a spec whose own assertions passed.
    runner.on('fail', (test) => passed.delete(test))
    runner.on('pending', (test) => skipped.push(test.fullTitle()))
    runner.once('end', () => {
      if (this.failures.length > 0) Base.list(this.failures)
      const counts = { passed: passed.size, failed: new Set(this.failures).size, skipped }
      writeFileSync(options.reporterOption.output, JSON.stringify(counts))
    })
  }
}
