import { createElement, useCallback, type ComponentType } from 'react'
import { isPlain } from '../../core/data/value.js'
import { resetForm, selectData, update } from '../../core/host.js'
import type { Update } from '../../core/index.js'
import { usePosition } from '../position.js'
import { useSelection } from '../use-slot.js'
import { nameOf, withStatics, wrap, type Props, type Without, type Wrapping } from './wrap.js'

/** What `withForm` and `formAware` inject. Here alone, `update({})` resets the form. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the data of an untyped form
export interface FormAwareProps<Data = any> {
  /** The scope's data, with the values that are pending or held at the stages above the component. */
  data: Data
  /**
   * Proposes a change to any path of the scope, as in `update('name', 'Ada')`. `update({})` resets
   * the form.
   */
  update: Update<Data>
}

function make<P extends object>(hoc: string, component: ComponentType<P>) {
  const name = nameOf(component, hoc)
  const Aware = wrap(`${hoc}(${name})`, function useRender(props) {
    const position = usePosition(name)
    const data = useSelection(position, '', selectData)
    const propose = useCallback(
      (target: unknown, ...rest: unknown[]) => {
        if (!isPlain(target) || Object.keys(target).length)
          return update(position, 'input', target, rest)
        resetForm(position)
        return Promise.resolve('committed')
      },
      [position],
    )
    return createElement(component, { ...props, data, update: propose } as P)
  })
  return withStatics(Aware, component)
}

/**
 * Gives a component the scope's data, and a way to change any of it. It renders on every change.
 *
 * @example
 * const Clear = withForm(({ update }) => <button type="button" onClick={() => update({})}>Reset</button>)
 */
export function withForm<P extends object = FormAwareProps & Props, C = unknown>(
  component: C & ComponentType<P>,
): Wrapping<C, Without<P, keyof FormAwareProps>> {
  return make('withForm', component)
}

/**
 * `withForm`, named for use with a render function.
 *
 * @example
 * const Preview = formAware(({ data }) => <p>Hello, {data.name}</p>)
 */
export function formAware<P extends object = FormAwareProps & Props, C = unknown>(
  render: C & ComponentType<P>,
): Wrapping<C, Without<P, keyof FormAwareProps>> {
  return make('formAware', render)
}
