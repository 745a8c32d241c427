// The same table, with its rows repeated by `FieldArray`, which memoises them.
import { useImperativeHandle } from 'react'
import { FieldArray, useFieldArray } from 'react-formular'
import { define as defineTable } from './formular.js'

function Rows({ controls, cells }) {
  const list = useFieldArray('rows')
  useImperativeHandle(controls, () => list)
  return <FieldArray field="rows">{cells}</FieldArray>
}

export const define = (columns, onRender) => defineTable(columns, onRender, Rows)
