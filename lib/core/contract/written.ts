declare const process: { env: { NODE_ENV?: string } }

/** What the app's author wrote to make a stage: a function, or a built-in stage's options. */
export type Written = readonly object[]

// A property, and not a WeakMap, so that `defineStage` hands it on to a stage that wraps this one.
const WRITTEN = /* @__PURE__ */ Symbol()

/** The innermost first. It is empty in production. */
export const writtenFor = (stage: object): Written =>
  (stage as { [WRITTEN]?: Written })[WRITTEN] ?? []

/** Keeps what a stage was made of, for the warnings of development. */
export function madeOf<Made extends object>(written: object, stage: Made): Made {
  try {
    if (process.env.NODE_ENV !== 'production') {
      Object.assign(stage, { [WRITTEN]: [...writtenFor(stage), written] })
    }
  } catch {
    // There is no `process`, and so there are no warnings.
  }
  return stage
}
