// Each warning is called beneath `if (process.env.NODE_ENV !== 'production')`, written out so that a
// bundler can drop this folder, and inside a `try`, because there may be no `process`.

const told = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Warns, unless one of the `subjects`, such as a form, has had this warning. */
export function warnOnce(subjects: readonly object[], warning: string) {
  const isNew = subjects.every((subject) => !told.get(subject)?.has(warning))
  for (const subject of subjects) told.set(subject, (told.get(subject) ?? new Set()).add(warning))
  if (isNew) console.warn(`react-formular: ${warning}`)
}
