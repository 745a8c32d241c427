import { useRef, type ComponentProps } from 'react'
import { Scope, useFieldArray, useForm, useFormData } from 'react-formular'
import { ErrorMessage } from 'react-formular/inputs'
import { NumberField, SelectField } from '../../ui/fields.js'
import { Icon } from '../../ui/icon.js'
import { money } from '../../ui/money.js'

export interface Line {
  product: string
  quantity: number | null
}

const prices: Record<string, number> = {
  'Espresso beans': 24,
  'Filter papers': 4.5,
  'Hand grinder': 89,
  'Milk jug': 16,
}
const products = Object.keys(prices).map((name) => ({ value: name, label: name }))

export const totalOf = (lines: readonly Line[]) =>
  lines.reduce((sum, { product, quantity }) => sum + (prices[product] ?? 0) * (quantity ?? 0), 0)

export function Lines() {
  const { rows, push, remove, move } = useFieldArray<Line>('lines')
  const { focus } = useForm()
  const addButton = useRef<HTMLButtonElement>(null)

  async function add() {
    if ((await push({ product: '', quantity: 1 })) === 'committed') focus(`lines.${rows.length}`)
  }
  function removeAt(index: number) {
    // The button that has the focus is about to go.
    addButton.current?.focus()
    void remove(index)
  }

  return (
    <div>
      <table className="grid lines">
        <caption>Lines</caption>
        <thead>
          <tr>
            <th>Product</th>
            <th className="number">Quantity</th>
            <th className="number">Amount</th>
            <th>
              <span className="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, field, index }) => {
            const line = `line ${index + 1}`
            return (
              <Scope key={key} field={field}>
                <tr>
                  <td>
                    <SelectField
                      field="product"
                      aria-label={`Product, ${line}`}
                      placeholder="Choose…"
                      options={products}
                    />
                  </td>
                  <td className="number">
                    <NumberField field="quantity" aria-label={`Quantity, ${line}`} />
                  </td>
                  <td className="number">
                    <Amount />
                  </td>
                  <td>
                    <RowButton
                      icon="up"
                      label={`Move ${line} up`}
                      off={index === 0}
                      onClick={() => move(index, index - 1)}
                    />
                    <RowButton
                      icon="down"
                      label={`Move ${line} down`}
                      off={index === rows.length - 1}
                      onClick={() => move(index, index + 1)}
                    />
                    <RowButton
                      icon="remove"
                      label={`Remove ${line}`}
                      onClick={() => removeAt(index)}
                    />
                  </td>
                </tr>
              </Scope>
            )
          })}
        </tbody>
      </table>
      <div className="toolbar">
        <button type="button" className="button" ref={addButton} onClick={add}>
          <Icon name="add" /> Add a line
        </button>
        <ErrorMessage field="lines" className="error" />
        <Total />
      </div>
    </div>
  )
}

const Amount = () => money(totalOf([useFormData<Line>()]))
const Total = () => <strong>Total {money(totalOf(useFormData<Line[]>('lines')))}</strong>

interface RowButtonProps {
  icon: ComponentProps<typeof Icon>['name']
  label: string
  off?: boolean
  onClick(): void
}

/** Not `disabled`, which would lose the focus when a line arrives at the top. */
function RowButton({ icon, label, off, onClick }: RowButtonProps) {
  return (
    <button
      type="button"
      className="button quiet"
      aria-label={label}
      aria-disabled={off}
      onClick={off ? undefined : onClick}
    >
      <Icon name={icon} />
    </button>
  )
}
