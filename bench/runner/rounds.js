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

/**
 * Opens and warms up a trial for each case, has them take turns at `step`, and returns their results
 * in order. `lastStep` runs once on each before it closes.
 */
export async function timeInTurns(cases, open, { step, warmUp, turn, lastStep }, rounds) {
  const trials = []
  for (const item of cases) {
    const trial = await open(item)
    await trial.run(step, warmUp)
    await trial.collectGarbage()
    trials.push(trial)
  }
  await alternate(trials, rounds, (trial) => trial.measure(step, turn))
  for (const trial of trials) {
    if (lastStep) await trial.run(lastStep)
    await trial.close()
  }
  return trials.map((trial) => resultOf(trial, step))
}

export const TYPING = {
  step: 'type',
  warmUp: { count: 1000, ms: 1000 },
  turn: { count: 100, ms: 150 },
}
