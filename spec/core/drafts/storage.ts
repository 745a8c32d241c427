/** A `Storage` in memory. */
export function memoryStorage(items: Record<string, string> = {}) {
  return {
    items,
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => void (items[key] = value),
    removeItem: (key) => void delete items[key],
    /** A stored draft's values, by path. */
    values: (key = 'k') =>
      key in items
        ? Object.fromEntries(JSON.parse(items[key]).changes.map((it) => [it.path, it.value]))
        : undefined,
  }
}

export const draftOf = (values) =>
  JSON.stringify({
    version: 1,
    changes: Object.entries(values).map(([path, value]) => ({ path, value })),
  })
