import type { Option } from './choices.js'
import { define } from './define.js'
import { useGroup } from './group.js'
import type { Attributes, InputProps } from './use-input.js'

export interface RadioGroupProps extends InputProps, Attributes<'fieldset'> {
  options: readonly Option[]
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
