'use client'

// The fields import from the root of @mui/material: on version 6, no ES module can import its folders.
export { Autocomplete, type AutocompleteProps } from './autocomplete.js'
export { Checkbox, type CheckboxProps } from './checkbox.js'
export { RadioGroup, type RadioGroupProps } from './radio-group.js'
export { Select, type SelectProps } from './select.js'
export { Slider, type SliderProps } from './slider.js'
export { Switch, type SwitchProps } from './switch.js'
export { TextField, type TextFieldProps } from './text-field.js'
export { inputs, type Inputs } from './typed.js'
