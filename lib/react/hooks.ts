import { useContext, useMemo } from 'react'
import {
  actionsAt,
  atRoot,
  committedData,
  localeAt,
  selectData,
  selectErrors,
  selectIssues,
  selectName,
  slotAt,
  stateSelector,
  type Position,
  type Slot,
} from '../core/host.js'
import {
  joinIssues,
  type Errors,
  type FormActions,
  type FormHandle,
  type FormState,
  type Issue,
  type Path,
} from '../core/index.js'
import type { ReactPosition } from './page/page.js'
import { PositionContext, usePosition, usePositionOf } from './position.js'
import { useSelection } from './use-slot.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the data of an untyped form */

/** What `useForm` returns: the form's actions, with paths that start at the component's scope. */
export interface FormControls<Data = any, Output = Data> extends FormActions<Data, Output> {
  /** The scope's committed data, for event handlers. To render data, use `useFormData`. */
  getData(): Data
  /** Moves the focus to the first input bound at or beneath a path, once that has mounted. */
  focus(path: Path<Data>, options?: { select?: boolean }): void
}

/** What a component can do to its form. Its changes pass the stages above it. It never causes a render. */
export function useForm<Data = any, Output = Data>(): FormControls<Data, Output> {
  const position = usePosition('useForm()')
  return useMemo(
    () => ({
      ...(actionsAt(position) as FormActions<Data, Output>),
      getData: () => committedData(position) as Data,
      focus: (path, options) =>
        position.page.focus.start([slotAt(position, path)], options?.select),
    }),
    [position],
  )
}

/**
 * The data at a path, or of the whole scope, with what is pending or held at the stages above. With a
 * handle it also works outside the `Form`, and the path starts at the root.
 */
export function useFormData<Value = any>(path = '', form?: FormHandle): Value {
  return useSelection(usePositionOf('useFormData()', form), path, selectData) as Value
}

/**
 * The state of the whole form. A component renders only for the properties that it reads. With a
 * handle it also works outside the `Form`, as in a toolbar.
 */
export function useFormState(form?: FormHandle): FormState {
  const position = usePositionOf('useFormState()', form)
  const top = useMemo(() => atRoot(position), [position])
  const select = useMemo(() => stateSelector(), [])
  return useSelection(top, '', select, Object.is)
}

/** The errors on show in the scope, or beneath a path, keyed relative to it. */
export function useErrors(path = ''): Errors {
  return useSelection(usePosition('useErrors()'), path, selectErrors)
}

/** What `useIssues` returns about one field. */
export interface Issues {
  /** The field's errors that are on show. */
  readonly errors: readonly Issue[]
  /** The field's warnings that are on show. */
  readonly warnings: readonly Issue[]
  /** All the errors as one sentence, or `''`. */
  readonly sentence: string
}

function selectAllIssues(slot: Slot, position: Position): Issues {
  const errors = selectIssues(slot, position)
  const sentence = errors.length ? joinIssues(errors, localeAt(position)) : ''
  return { errors, sentence, warnings: selectIssues(slot, position, 'warnings') }
}

/**
 * The errors and warnings on show for one field. With `''` at the root, those of the form as a whole.
 *
 * @example
 * const { errors, warnings, sentence } = useIssues('password')
 */
export function useIssues(field: string): Issues
/**
 * Returns what `pick` makes of a field's errors and warnings, and renders only when that changes.
 *
 * @example
 * const warning = useIssues('password', ({ warnings }) => warnings[0]?.message)
 */
export function useIssues<Picked>(field: string, pick: (issues: Issues) => Picked): Picked
export function useIssues(field: string, pick?: (issues: Issues) => unknown) {
  const select = useMemo(
    () => pick && ((slot: Slot, position: Position) => pick(selectAllIssues(slot, position))),
    [pick],
  )
  return useSelection(usePosition('useIssues()'), field, select ?? selectAllIssues)
}

export const selectId = (slot: Slot, position: ReactPosition) =>
  position.page.idOf(selectName(slot, position))

/**
 * An id for a field, the same on server and client. The field's `aria-describedby` points to this
 * id with `-error` after it.
 */
export function useFieldId(field: string): string {
  return useSelection(usePosition('useFieldId()'), field, selectId)
}

/**
 * The `form` attribute for a button or hidden input of your own. In a form inside another's element it
 * is `''`, which keeps the control out of the outer form until JavaScript runs. Fields have it already.
 *
 * @example
 * <button form={useFormAttribute()}>Add</button>
 */
export function useFormAttribute(): string | undefined {
  return useContext(PositionContext)?.page.isInline ? '' : undefined
}
