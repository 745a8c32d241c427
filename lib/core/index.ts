export { formatPath, parsePath, type Segment } from './data/path.js'
export { getPath, REMOVE } from './data/value.js'
export { createForm } from './form/create-form.js'
export type {
  ChangeInfo,
  Errors,
  Form as FormHandle,
  FormActions,
  FormOptions,
  FormState,
  ShowErrors,
  SubmitContext,
  SubmitOptions,
  SubmitResult,
  Update,
} from './contract/form.js'
export { joinIssues, type Issue, type IssueInput, type Messages, type Verdict } from './issue.js'
export type { Path, PathPattern, PathTo, RowOf, ValueAt } from './paths.js'
export type { FormEvent } from './contract/event.js'
export { defineStage } from './contract/stage.js'
export type {
  DeriveContext,
  Outcome,
  Patch,
  Source,
  Stage,
  StageContext,
  StageOptions,
  Verdicts,
} from './contract/stage.js'
export { cascade, type CascadeOptions } from './stages/cascade.js'
export { compute, type ComputeOptions } from './stages/compute.js'
export { constrain, type ConstrainOptions } from './stages/constrain.js'
export { debounce, type DebounceOptions } from './stages/debounce.js'
export { guard, type Edit, type GuardOptions } from './stages/guard.js'
export type { Pipe, PipedChange } from './contract/pipe.js'
export { fromOperator } from './stages/pipe.js'
export type { Rule, RuleContext, Rules } from './stages/rule.js'
export type { Labels } from './stages/rule-tree.js'
export type { StandardSchema } from './stages/schema.js'
export { transform, type TransformOptions } from './stages/transform.js'
export { validate, type ValidateOptions } from './stages/validate.js'
export { parseNumber, type ParseNumberOptions } from './text/parse-number.js'
export { keepDraft, type Draft, type DraftOptions } from './drafts/keep-draft.js'
export type { DraftStorage } from './drafts/shelf.js'
export { historyOf, type FormHistory, type HistoryOptions } from './history/history.js'
