import { runScript } from '../runner/script.js'

export const title = 'Drafts'

export const run = () => runScript('drafts.ts', 'Drafts: time to restore is linear in the draft')
