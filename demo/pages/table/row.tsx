import { memo, Profiler, useRef } from 'react'
import { Scope, useFormData } from 'react-formular'
import { ErrorMessage, NumberInput } from 'react-formular/inputs'
import { money } from '../../ui/money.js'

export interface Item {
  sku: string
  name: string
  stock: number | null
  price: number | null
}

export const valueOf = ({ stock, price }: Item) => (stock ?? 0) * (price ?? 0)

export const Row = memo(function Row({ field }: { field: string }) {
  const counter = useRef<HTMLTableCellElement>(null)
  const renders = useRef(0)
  // Written past React, as showing the count must not add to it.
  function count(_id: string, phase: string) {
    if (phase !== 'mount') counter.current!.textContent = String(++renders.current)
  }

  return (
    <Scope field={field}>
      <tr>
        <Profiler id={field} onRender={count}>
          <Cells />
        </Profiler>
        <td ref={counter} className="number renders" />
      </tr>
    </Scope>
  )
})

function Cells() {
  const sku = useFormData<string>('sku')
  const name = useFormData<string>('name')
  return (
    <>
      <th scope="row">
        {name} <small>{sku}</small>
      </th>
      <td className="number">
        <NumberInput field="stock" aria-label={`Stock of ${sku}`} />
        <ErrorMessage field="stock" className="error" />
      </td>
      <td className="number">
        <NumberInput field="price" aria-label={`Price of ${sku}`} />
        <ErrorMessage field="price" className="error" />
      </td>
      <td className="number">
        <Value />
      </td>
    </>
  )
}

const Value = () => money(valueOf(useFormData<Item>()))
