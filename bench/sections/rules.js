import { runScript } from '../runner/script.js'

export const title = 'Rules on hostile text'

export const run = () => runScript('rules.ts', 'Rules: time is linear in the text')
