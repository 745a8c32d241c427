import globalJsdom from 'global-jsdom'
import { cleanups } from './hooks.js'

globalJsdom()

// Node has its own of these, which jsdom's forms, file inputs and event listeners refuse.
for (const name of ['FormData', 'File', 'Blob', 'AbortController', 'AbortSignal']) {
  globalThis[name] = window[name]
}

globalThis.IS_REACT_ACT_ENVIRONMENT = true

// Testing Library waits on a timer after each async call, and knows a fake clock only by this name.
globalThis.jest = { advanceTimersByTime: (time) => setTimeout.clock.tick(time) }

const { cleanup } = await import('@testing-library/react')
cleanups.push(cleanup)
