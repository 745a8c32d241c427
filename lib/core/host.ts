// All that React and the server use of the engine. None of it is public.

export { advice } from './advice.js'
export { BLOCKED } from './blocked.js'
export { assertStage } from './contract/stage.js'
export { actionsAt } from './form/actions.js'
export { slotAt, type Position } from './form/position.js'
export type { RowOperations } from './form/rows.js'
export { update } from './form/update.js'
export type { Attachable } from './handles/attachable.js'
export { shapeOfRules } from './handles/field-binding.js'
export type { FieldOptions, FieldSettings } from './handles/field-options.js'
export { FieldHandle, type FieldSnapshot } from './handles/field.js'
export {
  followsRecord,
  FormHost,
  OVERRIDES,
  type FormResult,
  type HostOptions,
  type HostScreen,
} from './handles/form-host.js'
export { ListHandle, rowKey, rowSelector } from './handles/list.js'
export type { FieldMeta } from './handles/meta.js'
export { observerOf } from './handles/observer.js'
export type { Posted } from './handles/posted.js'
export { RequestHandle, type Posting } from './handles/request.js'
export {
  atRoot,
  committedData,
  onScopeChange,
  positionOf,
  resetForm,
  samePathIn,
  setLabel,
  setReadOnly,
  within,
} from './handles/scope.js'
export {
  localeAt,
  selection,
  selectData,
  selectIssues,
  selectName,
  stateSelector,
  type Equal,
  type Selector,
} from './handles/selection.js'
export { selectErrors } from './handles/shown-errors.js'
export { StageHandle } from './handles/stage.js'
export type {
  ByPath,
  IfGeneric,
  Explicit,
  Join,
  KnownKeys,
  NewValue,
  RowKeysOf,
  Trusted,
  ValueUnder,
} from './paths.js'
export { shapeOf } from './stages/rule-tree.js'
export { subscribe } from './store/scheduler.js'
export { lineage, type Slot } from './store/slot.js'
