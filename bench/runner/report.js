// A result is a number, a text that says why there is none, or undefined if it was not asked for.

export const print = (block) => console.log(`${block}\n`)

export const whole = (number) => number.toLocaleString('en', { maximumFractionDigits: 0 })

export const figure = (result) =>
  typeof result === 'number'
    ? result.toLocaleString('en', { maximumSignificantDigits: 3 })
    : (result ?? '')

export const ratio = (a, b) => (Number.isFinite(a / b) ? `${(a / b).toFixed(2)}×` : '')

export const withRatio = (a, b) => (ratio(a, b) ? `${figure(a)} (${ratio(a, b)})` : figure(a))

export function printTable(head, rows) {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)))
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`
  print([head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n'))
}

/** Judges some results, if there are any to judge. `judge` returns `[met, what was measured]`. */
export function target(text, results, judge) {
  if (results.includes(undefined)) return { text, measured: '', verdict: 'not measured' }
  const reason = results.find((result) => typeof result === 'string')
  if (reason) return { text, measured: reason, verdict: '**no result**' }
  const [met, measured] = judge(...results)
  return { text, measured, verdict: met ? 'met' : '**missed**' }
}

export const atMost = (text, times, result, base) =>
  target(text, [result, base], (a, b) => [a <= times * b, ratio(a, b)])

export function printTargets(targets) {
  print('## Targets')
  printTable(
    ['target', 'measured', 'verdict'],
    targets.map(({ text, measured, verdict }) => [text, measured, verdict]),
  )
}
