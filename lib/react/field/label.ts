import { isValidElement } from 'react'

function textOf(node: unknown): string {
  if (typeof node === 'string' || typeof node === 'number') return `${node}`
  if (Array.isArray(node)) return node.map(textOf).join('')
  if (!isValidElement<{ children?: unknown; 'aria-hidden'?: unknown }>(node)) return ''
  // A marker such as the star of a required field is no part of its name.
  return [true, 'true'].includes(node.props['aria-hidden'] as string)
    ? ''
    : textOf(node.props.children)
}

/** What messages call a field: the text in its label, without the markup. */
export const labelText = (label: unknown) => (label ? textOf(label).trim() || undefined : undefined)
