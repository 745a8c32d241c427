/**
 * Each has its form in page/forms/<id>.tsx. `rival` marks the controlled peers, and `imports` is
 * what the size section bundles.
 */
export const libraries = [
  { id: 'floor', name: 'floor (plain React)' },
  { id: 'store', name: 'bare store (plain React)' },
  {
    id: 'formular',
    name: 'react-formular',
    imports: { 'react-formular': 'provideFormular, withFormField, withError, Validator' },
  },
  {
    id: 'formular-inputs',
    name: 'react-formular, `TextInput` and `ErrorMessage`',
    imports: {
      'react-formular': 'provideFormular, Validator',
      'react-formular/inputs': 'TextInput, ErrorMessage',
    },
  },
  {
    id: 'rhf-controller',
    name: 'React Hook Form, `useController`',
    rival: true,
    imports: { 'react-hook-form': 'useForm, useController' },
  },
  {
    id: 'rhf-register',
    name: 'React Hook Form, `register` (uncontrolled)',
    imports: { 'react-hook-form': 'useForm' },
  },
  {
    id: 'formisch',
    name: 'Formisch with Valibot',
    rival: true,
    imports: { '@formisch/react': 'useForm, useField', valibot: 'object, pipe, string, check' },
  },
  {
    id: 'formik',
    name: 'Formik, `FastField`',
    rival: true,
    imports: { formik: 'FormikProvider, useFormik, FastField' },
  },
  {
    id: 'tanstack',
    name: 'TanStack Form',
    rival: true,
    imports: { '@tanstack/react-form': 'useForm, useField' },
  },
  {
    id: 'final-form',
    name: 'React Final Form',
    rival: true,
    imports: { 'react-final-form': 'Form, useField', 'final-form': 'createForm' },
  },
]

export const [floor, , ours, ourInputs, hookForm, hookFormUncontrolled] = libraries
