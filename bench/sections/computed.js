import { runScript } from '../runner/script.js'

export const title = 'Computed values'

export const run = () =>
  runScript('computed.ts', "Computed values: a key runs its row's function and the total's")
