import type { Messages } from '../core/index.js'

interface Cause {
  readonly message: string
  readonly code: string
  readonly params?: Record<string, unknown>
}

/** The message for a cause, in the language of the request. */
export function word(messages: Messages | undefined, path: string, cause: Cause, value?: unknown) {
  const { message, code, params = {} } = cause
  return messages?.({ message, code, params, path, value, label: undefined }) || message
}
