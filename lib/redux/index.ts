export { connectForm, type FormStore } from './connect.js'
export {
  createFormSlice,
  type FormChange,
  type FormSlice,
  type FormSliceOptions,
  type FormSliceState,
} from './slice.js'
export type { Stored } from './stored.js'
export { useReduxForm } from './use-redux-form.js'
