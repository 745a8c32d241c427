import type { Option } from './choices.js'
import { define } from './define.js'
import { useGroup } from './group.js'
import type { Attributes, InputProps } from './use-input.js'

/** The props of `CheckboxGroup`: a field's options, and the attributes of its `<fieldset>`. */
export interface CheckboxGroupProps extends InputProps, Attributes<'fieldset'> {
  /** One checkbox for each, given as `{ value, label }`. */
  options: readonly Option[]
}

/**
 * A `<fieldset>` of checkboxes. Its value is always a list, in the order of the options.
 *
 * @example
 * <CheckboxGroup field="days" label="Days" options={[{ value: 1, label: 'Monday' }]} />
 */
export const CheckboxGroup = /* @__PURE__ */ define<HTMLFieldSetElement, CheckboxGroupProps>(
  'CheckboxGroup',
  function useRender(props, ref) {
    return useGroup('checkbox', props, ref)
  },
)
