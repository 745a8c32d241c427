import { runScript } from '../runner/script.js'

export const title = 'Server'

export const run = () => runScript('server.ts', 'Server: at most 5× Conform')
