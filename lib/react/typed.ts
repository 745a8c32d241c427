import type { ComponentProps, ComponentType, JSX, ReactNode } from 'react'
import type { FieldOptions, FieldSettings } from '../core/host.js'
import type { Path, ValueAt } from '../core/index.js'
import { useFieldArray, type Rows } from './field-array.js'
import { useField, type FieldState } from './field/use-field.js'
import { provideFormular, type FormComponentProps } from './hocs/provide-formular.js'
import { withError, type ErrorBoundProps, type ErrorProps } from './hocs/with-error.js'
import {
  withFormField,
  type BoundProps,
  type DefaultFieldProps,
  type FormFieldOptions,
} from './hocs/with-form-field.js'
import { formAware, withForm, type FormAwareProps } from './hocs/with-form.js'
import { withValidation } from './hocs/with-validation.js'
import type { Props, Without, Wrapped } from './hocs/wrap.js'
import {
  useErrors,
  useForm,
  useFormData,
  useIssues,
  type FormControls,
  type Issues,
} from './hooks.js'

/** The paths whose value, when set, is a `Value`. */
export type PathTo<Data, Value> = unknown extends Value
  ? Path<Data>
  : Matching<Data, Path<Data>, Value>

type Matching<Data, P, Value> = P extends string
  ? NonNullable<ValueAt<Data, P>> extends Value
    ? P
    : never
  : never

type RowOf<List> = NonNullable<List> extends readonly (infer Row)[] ? Row : never

type Aware<Data> = <P extends object = FormAwareProps<Data> & Props>(
  component: ComponentType<P & FormAwareProps<Data>>,
) => Wrapped<Without<P, keyof FormAwareProps>>

/** The HOCs and hooks, typed for one shape of data. `Output` is what a schema hands to `onSubmit`. */
export interface Formular<Data, Output = Data> {
  provideFormular<Tag extends keyof JSX.IntrinsicElements = 'form'>(
    tag?: Tag,
  ): (props: FormComponentProps<ComponentProps<Tag>, Data, Output>) => ReactNode
  provideFormular<P extends object = Props>(
    component: ComponentType<P>,
  ): (props: FormComponentProps<P, Data, Output>) => ReactNode
  /** `field` takes the paths whose value fits the component's `value` prop. */
  withFormField<P extends object = DefaultFieldProps>(
    component: ComponentType<P>,
    options?: FormFieldOptions,
  ): Wrapped<
    | BoundProps<P, PathTo<Data, P extends { value?: infer Value } ? Value : unknown>>
    | (BoundProps<P, Path<Data>> & Required<Pick<FieldOptions, 'parse'>>)
  >
  withError<P extends object = ErrorProps & Props>(
    component: ComponentType<P>,
    options?: { show?: boolean },
  ): Wrapped<ErrorBoundProps<P, Path<Data> | ''>>
  withForm: Aware<Data>
  formAware: Aware<Data>
  withValidation: typeof withValidation
  useField<P extends Path<Data>>(
    field: P,
    options?: FieldOptions<ValueAt<Data, P>> & Pick<FieldSettings, 'empty' | 'label'>,
  ): FieldState<ValueAt<Data, P>>
  useFormData<P extends Path<Data> | '' = ''>(path?: P): ValueAt<Data, P>
  useErrors(): Readonly<Partial<Record<Path<Data> | '', string>>>
  useIssues(field: Path<Data> | ''): Issues
  useForm(): FormControls<Data, Output>
  useFieldArray<P extends PathTo<Data, readonly unknown[]>>(
    field: P,
  ): Rows<RowOf<ValueAt<Data, P>>, `${P}.${number}`>
}

/**
 * Makes a wrong path or value a compile error. Inside a scope, use the type of that scope.
 *
 * @example
 * const { provideFormular, withFormField, useField } = formular<User>()
 */
export function formular<Data, Output = Data>(): Formular<Data, Output> {
  const untyped = {
    provideFormular,
    withFormField,
    withError,
    withForm,
    formAware,
    withValidation,
    useField,
    useFormData,
    useErrors,
    useIssues,
    useForm,
    useFieldArray,
  }
  return untyped as unknown as Formular<Data, Output>
}
