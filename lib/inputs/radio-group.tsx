import type { Option } from './choices.js'
import { define } from './define.js'
import { useGroup } from './group.js'
import type { Attributes, InputProps } from './use-input.js'

/** The props of `RadioGroup`: a field's options, and the attributes of its `<fieldset>`. */
export interface RadioGroupProps extends InputProps, Attributes<'fieldset'> {
  /** One radio for each, given as `{ value, label }`. */
  options: readonly Option[]
  /**
   * Sets each radio's `required` attribute, for the browser's own check. For the form to refuse an
   * empty field, give it the `required()` rule.
   */
  required?: boolean
}

/**
 * A `<fieldset>` of radios. Its value is that of the chosen option.
 *
 * @example
 * <RadioGroup field="gift" label="Gift" options={[{ value: true, label: 'Yes' }, { value: false, label: 'No' }]} />
 */
export const RadioGroup = /* @__PURE__ */ define<HTMLFieldSetElement, RadioGroupProps>(
  'RadioGroup',
  function useRender(props, ref) {
    return useGroup('radio', props, ref)
  },
)
