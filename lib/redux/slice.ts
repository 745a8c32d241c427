import type {
  ActionCreatorWithoutPayload,
  ActionCreatorWithPayload,
  ActionCreatorWithPreparedPayload,
  ActionReducerMapBuilder,
  PayloadAction,
  Reducer,
} from '@reduxjs/toolkit'
import { parsePath, REMOVE, type ChangeInfo, type Errors, type Patch } from '../core/index.js'
import { withDifference, type Difference } from './differences.js'
import { createCodec, isContainer, type Codec, type Stored } from './stored.js'
import { createSlice, current } from './toolkit.js'

/** What the store holds for one form. */
export interface FormSliceState<Data> {
  /** A serialisable copy of the committed data. What a reducer writes here reaches the form. */
  data: Stored<Data>
  /** A copy of the form's errors. Writing here does not reach the form. */
  errors: Errors
}

/** The payload of `changed`. */
export interface FormChange {
  /** The new values, keyed by path. */
  readonly values: Patch
  /** The paths that were deleted. */
  readonly removed: readonly string[]
  /** What caused the change, such as `'input'` for typing. */
  readonly source: ChangeInfo['source']
}

/** The options of `createFormSlice`. */
export interface FormSliceOptions<Data, Name extends string> {
  /** The slice's key in the store, and the prefix of its actions. */
  name: Name
  /** The data that the slice, and so the form, starts with: a plain object or a list. */
  initialData: Data
  /** Lets the form's data answer other actions, as in `createSlice`. */
  extraReducers?(builder: ActionReducerMapBuilder<FormSliceState<Data>>): void
}

/** What `createFormSlice` returns. Give it to `useReduxForm` or `connectForm`. */
export interface FormSlice<Data, Name extends string = string> {
  /** The slice's key in the store, and the prefix of its actions. */
  readonly name: Name
  /** The same as `name`, for `combineSlices`. */
  readonly reducerPath: Name
  /** Add it to the store under `name`. */
  readonly reducer: Reducer<FormSliceState<Data>>
  /** The action creators. You dispatch `filled`, and the form dispatches the others. */
  readonly actions: {
    /** Sets values by path without passing a stage, as for a prefill. `REMOVE` deletes a path. */
    filled: ActionCreatorWithPreparedPayload<[values: Patch], Omit<FormChange, 'source'>>
    /** The form dispatches it after each commit, reset or load. */
    changed: ActionCreatorWithPayload<FormChange>
    /** The form dispatches it with all its errors, whenever they change. */
    errorsChanged: ActionCreatorWithPayload<Errors>
    /** The form dispatches it after a successful submit. */
    submitted: ActionCreatorWithoutPayload
  }
  /** Selectors that take the root state. */
  readonly selectors: {
    /** The form's committed data, as the store holds it. */
    selectData(state: Record<Name, FormSliceState<Data>>): Stored<Data>
    /** The first error at each path. */
    selectErrors(state: Record<Name, FormSliceState<Data>>): Errors
  }
}

const codecs = /* @__PURE__ */ new WeakMap<object, Codec>()

export function codecOf(slice: { actions: object }): Codec {
  const codec = codecs.get(slice?.actions)
  if (codec) return codec
  throw new TypeError('Expected a slice made by createFormSlice(), but got something else.')
}

export function toPayload(entries: readonly (readonly [string, unknown])[]) {
  return {
    values: Object.fromEntries(entries.filter(([, value]) => value !== REMOVE)),
    removed: entries.flatMap(([path, value]) => (value === REMOVE ? [path] : [])),
  }
}

type State = FormSliceState<unknown>

function setValues(draft: State, { payload }: PayloadAction<Omit<FormChange, 'source'>>): State {
  const { data, errors } = current(draft)
  const changes = [
    ...Object.entries(payload.values).map(([path, value]): Difference => [parsePath(path), value]),
    // The deepest and the last first, as the rows after a removed one move up.
    ...payload.removed
      .map((path): Difference => [parsePath(path), REMOVE])
      .sort(([a], [b]) => b.length - a.length || (Number(b.at(-1)) || 0) - (Number(a.at(-1)) || 0)),
  ]
  return { data: changes.reduce(withDifference, data), errors }
}

/**
 * Makes the part of a store that holds one form.
 *
 * @example
 * const profile = createFormSlice({ name: 'profile', initialData: { name: '' } })
 * const store = configureStore({ reducer: { profile: profile.reducer } })
 */
export function createFormSlice<Data extends object, Name extends string>(
  options: FormSliceOptions<Data, Name>,
): FormSlice<Data, Name> {
  const { name, initialData, extraReducers } = options as FormSliceOptions<unknown, Name>
  if (!isContainer(initialData)) {
    throw new TypeError(`The form slice "${name}" needs initialData: a plain object or a list.`)
  }
  const codec = createCodec()
  const initialState: State = { data: codec.toStore(initialData, []), errors: {} }
  const { reducer, actions } = createSlice({
    name,
    initialState,
    extraReducers,
    reducers: {
      filled: {
        prepare: (values: Patch) => ({
          payload: toPayload(
            Object.entries(values).map(([path, value]) => [
              path,
              value === REMOVE ? value : codec.toStore(value, parsePath(path)),
            ]),
          ),
        }),
        reducer: setValues,
      },
      changed: (state, action: PayloadAction<FormChange>) => setValues(state, action),
      errorsChanged: (state, { payload }: PayloadAction<Errors>) => void (state.errors = payload),
      submitted: () => {},
    },
  })
  codecs.set(actions, codec)

  const select = (root: Record<Name, FormSliceState<Data>>) => {
    if (root[name]) return root[name]
    throw new Error(`The store has no "${name}". Add ${name}: slice.reducer to its reducers.`)
  }
  return {
    name,
    reducerPath: name,
    reducer: reducer as Reducer<FormSliceState<Data>>,
    actions,
    selectors: {
      selectData: (root) => select(root).data,
      selectErrors: (root) => select(root).errors,
    },
  }
}
