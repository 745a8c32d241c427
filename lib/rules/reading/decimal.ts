/** `units` × 10 to the `exponent`, exactly. `units` ends in no zero. */
export interface Decimal {
  units: bigint
  exponent: number
}

const SPELLING = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** More than the largest number has, and few enough for arithmetic to stay cheap. */
const MOST_DIGITS = 400

/** Reads decimal text that `Number()` reads too. One beyond its range is `'precision'`. */
export function readDecimal(text: string): Decimal | 'precision' | undefined {
  const [match, sign, whole, fraction = '', power = '0'] = SPELLING.exec(text.trim()) ?? []
  if (!match) return undefined
  const digits = whole + fraction
  const start = digits.search(/[1-9]/)
  if (start < 0) return { units: 0n, exponent: 0 }
  let end = digits.length
  while (digits[end - 1] === '0') end--
  const rounded = Number(match)
  if (end - start > MOST_DIGITS || !rounded || !Number.isFinite(rounded)) return 'precision'
  return {
    units: BigInt(sign + digits.slice(start, end)),
    exponent: Number(power) + whole!.length - end,
  }
}

/** A number counts as its shortest spelling, so `0.1` is a tenth. */
export function toDecimal(value: unknown): Decimal | undefined {
  if (!['string', 'number', 'bigint'].includes(typeof value)) return undefined
  const decimal = readDecimal(String(value))
  return decimal === 'precision' ? undefined : decimal
}

function align(a: Decimal, b: Decimal) {
  const exponent = Math.min(a.exponent, b.exponent)
  const scale = (decimal: Decimal) => decimal.units * 10n ** BigInt(decimal.exponent - exponent)
  return [scale(a), scale(b), exponent] as const
}

export function compare(a: Decimal, b: Decimal): number {
  const [x, y] = align(a, b)
  return x < y ? -1 : x > y ? 1 : 0
}

export function isMultiple(value: Decimal, step: Decimal): boolean {
  const [x, y] = align(value, step)
  return x % y === 0n
}

export function sum(terms: readonly Decimal[]): number {
  const { units, exponent } = terms.reduce(
    (total, term) => {
      const [x, y, exponent] = align(total, term)
      return { units: x + y, exponent }
    },
    { units: 0n, exponent: 0 },
  )
  return Number(`${units}e${exponent}`)
}
