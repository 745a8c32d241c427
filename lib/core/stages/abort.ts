// React Native's signals have `aborted` and the event, but none of the newer members.

export function throwIfAborted(signal: AbortSignal) {
  if (!signal.aborted) return
  throw signal.reason ?? Object.assign(new Error('The check was aborted.'), { name: 'AbortError' })
}

export function abortedSignal(): AbortSignal {
  const controller = new AbortController()
  controller.abort()
  return controller.signal
}
