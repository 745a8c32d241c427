declare const process: { env: { NODE_ENV?: string } }

/** How to mend each kind of misuse. A production bundle leaves these texts out. */
const ADVICE = {
  event: 'Write onChange={(event) => update(event.target.value)}.',
  updateCall: 'Call update(path, value) or update({ [path]: value }).',
  loop: 'A stage or onChange must stop updating once the value is right.',
  scopeWithStar: "Put the * in the stage's patterns.",
  stageFunction: 'Pass (data, update, fail) => …',
  pipedChange: 'Write map((change) => ({ ...change, data })).',
  outsideForm: 'Wrap it in a component made by provideFormular().',
  noField: 'Give it a path such as field="address.city".',
  routerState: 'Give it navigation.state or fetcher.state.',
  formAndData: 'Give initialData to createForm().',
}

/** The sentence to add to a misuse message, which names the cause by itself. Empty in production. */
export function advice(misuse: keyof typeof ADVICE): string {
  try {
    if (process.env.NODE_ENV !== 'production') return ` ${ADVICE[misuse]}`
  } catch {
    // Without a bundler there is no `process`.
  }
  return ''
}
