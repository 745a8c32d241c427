/** Throws for a misspelt option, which would otherwise switch a check off in silence. */
export function assertKnown(owner: string, options: object, known: readonly string[]) {
  for (const name of Object.keys(options)) {
    // Development tools add props such as `data-source` and `__self` to every component.
    if (known.includes(name) || /^_|-/.test(name)) continue
    throw new TypeError(`${owner} has no option "${name}". Use ${known.join(', ')}.`)
  }
}
