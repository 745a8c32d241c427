import type { ComponentProps, ComponentType, JSX, ReactNode } from 'react'
import type {
  ByPath,
  FieldOptions,
  FieldSettings,
  IfGeneric,
  Join,
  KnownKeys,
  RowKeysOf,
  Trusted,
} from '../core/host.js'
import type {
  CascadeOptions,
  ComputeOptions,
  ConstrainOptions,
  DebounceOptions,
  GuardOptions,
  Patch,
  Path,
  PathPattern,
  PathTo,
  Pipe,
  RowOf,
  Stage,
  StageContext,
  SubmitContext,
  TransformOptions,
  ValidateOptions,
  ValueAt,
  Verdict,
} from '../core/index.js'
import { FieldArray, useFieldArray, type FieldArrayProps, type Rows } from './field-array.js'
import { useField, type FieldState } from './field/use-field.js'
import { provideFormular, type FormComponentProps } from './hocs/provide-formular.js'
import { withError, type ErrorBoundProps, type ErrorProps } from './hocs/with-error.js'
import {
  withFormField,
  type ControlValue,
  type DescribedProps,
  type IfOptionsGeneric,
  type KnownOptions,
  type Undecided,
  type WellDescribed,
  type DefaultFieldProps,
  type FormFieldOptions,
} from './hocs/with-form-field.js'
import { formAware, withForm, type FormAwareProps } from './hocs/with-form.js'
import { withValidation } from './hocs/with-validation.js'
import type { Props, Without, Wrapped, Wrapping } from './hocs/wrap.js'
import {
  useErrors,
  useForm,
  useFormData,
  useIssues,
  type FormControls,
  type Issues,
} from './hooks.js'
import { Middleware, type MiddlewareProps } from './middleware.js'
import { Form } from './ready-made-form.js'
import { Scope, type ScopeProps } from './scope.js'
import { Cascade, Compute, Constraint, Debounce, Guard, Transform, Validator } from './stages.js'

/** A stage's component. */
type Above<Options> = (props: Options & { children?: ReactNode }) => ReactNode

/** Checks the keys of what a callback returns. */
type Returning<Data, Result, Trust> = Trust extends Trusted
  ? unknown
  : KnownKeys<Data, Awaited<Result>>

/** Only `Form` checks the keys of `fail`: with `provideFormular`, an error may be at `captcha`. */
interface CheckedSubmitContext<Data, Output> extends Omit<SubmitContext<Output>, 'fail'> {
  /** Reports the server's errors. Each clears when its field is edited, or at the next submit. */
  fail(errors: ByPath<Data, Verdict>): void
}

interface CheckedFormProps<Data, Output> {
  /** Gets the data once it has passed every check. The form is busy until a returned promise settles. */
  onSubmit?(data: Output, context: CheckedSubmitContext<Data, Output>): unknown
  /** The field by which a record is told from another, or `null` for none. The default is `'id'`. */
  recordKey?: Path<Data> | null
  /** By the pattern of a list, the field that identifies its rows, or `null`. The default is `'id'`. */
  rowKeys?: RowKeysOf<Data>
}

/** What a control puts into the data: what its description's `parse` gives, or else its own value. */
type Stored<P, O> = O extends { parse(input: never): infer Value } ? Value : ControlValue<P, O>

type CheckedProps<Data, P, O> =
  | DescribedProps<P, O, PathTo<Data, Stored<P, O>>>
  | (DescribedProps<P, O, Path<Data>> & Required<Pick<FieldOptions, 'parse'>>)

type ListAt<Data, P extends string> = Rows<RowOf<ValueAt<Data, P>>, Join<P, `${number}`>>

type Aware<Data> = <P extends object = FormAwareProps<Data> & Props>(
  component: ComponentType<P & FormAwareProps<Data>>,
) => Wrapped<Without<P, keyof FormAwareProps>>

/** The components, HOCs and hooks, typed for one shape of data. `Output` is what a schema hands to `onSubmit`. */
export interface Formular<Data, Output = Data> {
  /**
   * The same, for the part of the data that a `Scope` or a row stands for.
   *
   * @example
   * const line = formular<Invoice>().at('lines.*')
   */
  at<P extends PathPattern<Data>>(pattern: P): Formular<NonNullable<ValueAt<Data, P>>>
  /** A `<form>` that holds the data. The keys that `onSubmit` gives to `fail` are checked. */
  Form(
    props: Without<
      FormComponentProps<ComponentProps<'form'>, Data, Output>,
      keyof CheckedFormProps<Data, Output>
    > &
      CheckedFormProps<Data, Output>,
  ): ReactNode
  /** Makes the paths inside start from `field`. Type those components with `at`. */
  Scope(
    props: Omit<ScopeProps, 'field'> & {
      /** The path of the object that the paths inside start from. */
      field: Path<Data>
    },
  ): ReactNode
  /** Renders the rows of a list. */
  FieldArray<
    P extends PathTo<Data, readonly unknown[]> | ([Data] extends [readonly unknown[]] ? '' : never),
  >(
    props: Omit<FieldArrayProps, 'field' | 'children'> & {
      /** The path of the list. */
      field: P
      /** What to render for each row, or a function that gets the rows and their actions. */
      children?: ReactNode | ((rows: ListAt<Data, P>) => ReactNode)
    },
  ): ReactNode
  /** Runs a stage of your own on every change from inside. */
  Middleware(
    props: Omit<MiddlewareProps, 'fields' | 'use' | 'pipe'> & {
      /** Patterns. The stage sees only the matching part of a change. */
      fields?: readonly PathPattern<Data>[]
    } & (
        | {
            /** The stage: `(data, update, fail, context) => …`. */
            use: Stage<Data>
            pipe?: undefined
          }
        | {
            /** The stage as an RxJS operator on changes, in place of `use`. */
            pipe: Pipe
            use?: undefined
          }
      ),
  ): ReactNode
  /** Checks the fields inside, and holds back invalid values. */
  Validator: Above<ValidateOptions<Data>>
  /** Locks fields inside, and blocks changes to them. */
  Guard: Above<GuardOptions<Data>>
  /** Blocks a keystroke that breaks a rule. */
  Constraint: Above<ConstrainOptions<Data>>
  /** Rewrites each change from inside. */
  Transform<
    Result extends ReturnType<TransformOptions<Data>['map']>,
    Trust extends IfGeneric<Path<Data>> = Trusted,
  >(
    props: Omit<TransformOptions<Data>, 'map'> & {
      /** Returns what to pass on. Whatever it leaves out is dropped. */
      map(data: Patch, context: StageContext<Data>): Result
      children?: ReactNode
    } & Returning<Data, Result, Trust>,
  ): ReactNode
  /** Keeps values that are worked out from others up to date. */
  Compute: Above<ComputeOptions<Data>>
  /** Clears fields when the field that they depend on changes. */
  Cascade: Above<CascadeOptions<Data>>
  /** Passes changes on once typing pauses. */
  Debounce: Above<DebounceOptions<Data>>
  /** Makes a form of a tag. Its `fail` takes any key, such as `captcha`. */
  provideFormular<Tag extends keyof JSX.IntrinsicElements = 'form'>(
    tag?: Tag,
  ): (props: FormComponentProps<ComponentProps<Tag>, Data, Output>) => ReactNode
  /** Makes a form of a component. Its `fail` takes any key, such as `captcha`. */
  provideFormular<P extends object = Props>(
    component: ComponentType<P>,
  ): (props: FormComponentProps<P, Data, Output>) => ReactNode
  /** `field` takes the paths whose value fits the component's `value` prop. */
  withFormField<
    P extends object = DefaultFieldProps,
    C = unknown,
    Trust extends Undecided<P, object> = Trusted,
  >(
    component: C & ComponentType<P> & WellDescribed<P, object, Trust>,
  ): Wrapping<C, CheckedProps<Data, P, unknown>>
  /** The same, with options that describe the control. */
  withFormField<
    P extends object = DefaultFieldProps,
    const O extends FormFieldOptions<P> = FormFieldOptions<P>,
    C = unknown,
    Trust extends Undecided<P, O> = Trusted,
    Generic extends IfOptionsGeneric<O> = Trusted,
  >(
    component: C & ComponentType<P> & WellDescribed<P, O, Trust>,
    options: O | undefined,
  ): Wrapping<C, CheckedProps<Data, P, KnownOptions<O, Generic>>>
  /** Gives a component the `error` of the path in its `field` prop. */
  withError<P extends object = ErrorProps & Props>(
    component: ComponentType<P>,
    options?: { show?: boolean },
  ): Wrapped<ErrorBoundProps<P, Path<Data> | ''>>
  /** Gives a component the form's data, state and actions as props. */
  withForm: Aware<Data>
  /** `withForm`, named for use with a render function. */
  formAware: Aware<Data>
  /** Wraps a component in a `Validator`. Its options are not checked against `Data`. */
  withValidation: typeof withValidation
  /** Binds a component to one path. */
  useField<P extends Path<Data>>(
    field: P,
    options?: FieldOptions<ValueAt<Data, P>> & Pick<FieldSettings, 'empty' | 'label'>,
  ): FieldState<ValueAt<Data, P>>
  /** The committed value at a path, or all of the data. */
  useFormData<P extends Path<Data> | '' = ''>(path?: P): ValueAt<Data, P>
  /** The errors that show, by path. */
  useErrors(): Readonly<Partial<Record<Path<Data> | '', string>>>
  /** The errors and warnings of one field. */
  useIssues(field: Path<Data> | ''): Issues
  /** The form's actions, such as `update` and `submit`. */
  useForm(): FormControls<Data, Output>
  /** The rows of a list, and the actions that add, move and remove them. */
  useFieldArray<P extends PathTo<Data, readonly unknown[]>>(
    field: P,
  ): Rows<RowOf<ValueAt<Data, P>>, `${P}.${number}`>
}

/**
 * Makes a wrong path or value a compile error. Inside a scope or a row, use `at`.
 *
 * @example
 * const { Form, Validator, Guard, withFormField, useField } = formular<User>()
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export function formular<Data = any, Output = Data>(): Formular<Data, Output> {
  const untyped = {
    at: (): unknown => untyped,
    Form,
    Scope,
    FieldArray,
    Middleware,
    Validator,
    Guard,
    Constraint,
    Transform,
    Debounce,
    Compute,
    Cascade,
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
  } satisfies Record<keyof Formular<Data>, unknown>
  return untyped as unknown as Formular<Data, Output>
}
