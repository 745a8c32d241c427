'use client'

// Next.js refuses `export *` in a client module.
export {
  cascade,
  compute,
  constrain,
  createForm,
  debounce,
  defineStage,
  formatPath,
  fromOperator,
  getPath,
  guard,
  historyOf,
  joinIssues,
  keepDraft,
  parseNumber,
  parsePath,
  REMOVE,
  transform,
  validate,
} from './core/index.js'
export type * from './core/index.js'
export type { FieldMeta, FieldOptions, FormResult } from './core/host.js'
export {
  FieldArray,
  useFieldArray,
  type FieldArrayProps,
  type Row,
  type Rows,
} from './react/field-array.js'
export type { FieldAttributes } from './react/field/shown.js'
export type { FieldAt, TextFieldAt } from './react/field/typed-props.js'
export { useField, type FieldState } from './react/field/use-field.js'
export {
  useTextInput,
  type TextInputAttributes,
  type TextInputOptions,
  type TextInputState,
} from './react/field/use-text-input.js'
export type { FormProps } from './react/form/props.js'
export { provideFormular } from './react/hocs/provide-formular.js'
export { withError, type ErrorProps, type WithErrorOptions } from './react/hocs/with-error.js'
export {
  withFormField,
  type BoundProps,
  type FieldProps,
  type FormFieldOptions,
} from './react/hocs/with-form-field.js'
export { formAware, withForm, type FormAwareProps } from './react/hocs/with-form.js'
export { withValidation } from './react/hocs/with-validation.js'
export {
  useErrors,
  useFieldId,
  useForm,
  useFormAttribute,
  useFormData,
  useFormState,
  useIssues,
  type FormControls,
  type Issues,
} from './react/hooks.js'
export { Middleware, type MiddlewareProps } from './react/middleware.js'
export { Form } from './react/ready-made-form.js'
export { Scope, type ScopeProps } from './react/scope.js'
export {
  Cascade,
  Compute,
  Constraint,
  Debounce,
  Guard,
  Transform,
  Validator,
} from './react/stages.js'
export { formular, type Formular } from './react/typed.js'
export { useDraft, type DraftState, type UseDraftOptions } from './react/use-draft.js'
export { useHistory } from './react/use-history.js'
