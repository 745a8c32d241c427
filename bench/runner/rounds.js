/** Gives each entrant one turn a round. The order rotates, so that none always goes first. */
export async function alternate(entrants, rounds, turn) {
  for (let round = 0; round < rounds; round++) {
    for (const i of entrants.keys()) await turn(entrants[(i + round) % entrants.length])
  }
}

export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

/** A trial's median for a step or, if it ended early, the text that says why. */
export const resultOf = (trial, step) => trial.ended?.text ?? median(trial.samples(step))
