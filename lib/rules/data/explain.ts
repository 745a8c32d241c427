/** Says which part of a document a rule could not be built from. */
export function explain<Built>(name: string, part: string, build: () => Built): Built {
  try {
    return build()
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    throw new TypeError(`${name}(): cannot build "${part}". ${reason}`, { cause })
  }
}
