import { runScript } from '../runner/script.js'

export const title = 'Server'

export const run = () => runScript('server.ts', 'Server: time is linear in the body')
