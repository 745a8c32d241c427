import { runScript } from '../runner/script.js'

export const title = 'Large bodies'

export const run = () => runScript('large-bodies.ts', 'Server: time is linear in the body')
