import type { ComponentProps, ElementType, ReactNode } from 'react'
import { formular, type PathTo } from 'react-formular'
import * as ui from '../../ui/fields.js'
import type { Invoice, Line } from './invoice.js'

export const { Form, Scope, useFieldArray, useFormData } = formular<Invoice>()
export const line = formular<Invoice>().at('lines.*')

/** One of the app's own fields, for the paths of `Data` that hold a `Value`. */
type Bound<Field extends ElementType, Data, Value> = (
  props: ComponentProps<Field> & { field: PathTo<Data, Value> },
) => ReactNode

export const TextField: Bound<typeof ui.TextField, Invoice, string> = ui.TextField
export const SelectField: Bound<typeof ui.SelectField, Invoice, string> = ui.SelectField
export const LineText: Bound<typeof ui.TextField, Line, string> = ui.TextField
export const LineNumber: Bound<typeof ui.NumberField, Line, number> = ui.NumberField
