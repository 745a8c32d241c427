import { useVirtualizer } from '@tanstack/react-virtual'
import { useImperativeHandle, useRef, type Ref } from 'react'
import { Icon } from '../../ui/icon.js'
import { money } from '../../ui/money.js'
import { line, LineNumber, LineText, Scope, useFieldArray, useFormData } from './typed.js'

export interface LinesHandle {
  scrollTo(index: number): void
}

/** Mounts only the rows in sight. The others keep their text and their errors in the form. */
export function Lines({ ref }: { ref: Ref<LinesHandle> }) {
  const { rows, push, remove, locked } = useFieldArray('lines')
  const scroller = useRef<HTMLDivElement>(null)
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => rows[index]!.key,
    estimateSize: () => 46,
  })
  const scrollTo = (index: number) => virtual.scrollToIndex(index, { align: 'center' })
  useImperativeHandle(ref, () => ({ scrollTo }))

  async function add() {
    await push({ text: '', qty: 1, price: 0 })
    scrollTo(rows.length)
  }

  return (
    <div>
      <div className="invoice-line invoice-head" aria-hidden>
        <span>Description</span>
        <span>Quantity</span>
        <span>Price</span>
        <span className="amount">Amount</span>
      </div>
      <div ref={scroller} className="invoice-lines" role="group" aria-label="Lines">
        <div style={{ height: virtual.getTotalSize() }}>
          {virtual.getVirtualItems().map(({ key, index, start }) => (
            <Scope key={key} field={rows[index]!.field}>
              <div
                ref={virtual.measureElement}
                data-index={index}
                className="invoice-line"
                style={{ top: start }}
              >
                <LineText field="text" aria-label={`Description, line ${index + 1}`} />
                <LineNumber field="qty" aria-label={`Quantity, line ${index + 1}`} />
                <LineNumber field="price" aria-label={`Price, line ${index + 1}`} />
                <Amount />
                <button
                  disabled={locked}
                  type="button"
                  className="button quiet"
                  aria-label={`Remove line ${index + 1}`}
                  onClick={() => remove(index)}
                >
                  <Icon name="remove" />
                </button>
              </div>
            </Scope>
          ))}
        </div>
      </div>
      <div className="toolbar invoice-foot">
        <button type="button" className="button" disabled={locked} onClick={add}>
          <Icon name="add" /> Add a line
        </button>
        <span className="hint">{rows.length === 1 ? '1 line' : `${rows.length} lines`}</span>
        <Total />
      </div>
    </div>
  )
}

const Amount = () => <span className="amount">{money(line.useFormData('amount') ?? 0)}</span>

const Total = () => <strong className="amount">Total {money(useFormData('total') ?? 0)}</strong>
