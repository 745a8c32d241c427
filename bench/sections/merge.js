import { runScript } from '../runner/script.js'

export const title = 'Merging a record'

export const run = () => runScript('merge.ts', 'Merging a record: time is linear in the rows')
