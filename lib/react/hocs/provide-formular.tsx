import {
  useContext,
  type ComponentProps,
  type ComponentType,
  type ElementType,
  type JSX,
  type ReactNode,
  type RefAttributes,
} from 'react'
import { DialogForm } from '../form/dialog-form.js'
import type { FormProps } from '../form/props.js'
import { RootForm, useRootForm } from '../form/root-form.js'
import { SubForm } from '../form/sub-form.js'
import { PositionContext } from '../position.js'
import { forward, nameOf, type Props, type Without } from './wrap.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- the data of an untyped form */

/** The props of a `Form`, given those of the component that it renders. */
export type FormComponentProps<P, Data = any, Output = Data> = Without<P, keyof FormProps | 'ref'> &
  FormProps<Data, Output> &
  RefAttributes<any>

export interface FormComponent<P> {
  (props: FormComponentProps<P>): ReactNode
  displayName?: string
}

/**
 * Makes a `Form` out of a component or a tag, which gets `onSubmit`, `onReset` and the other props.
 *
 * @example
 * const Form = provideFormular()
 * <Form initialData={user} onSubmit={save}>…</Form>
 */
export function provideFormular<Tag extends keyof JSX.IntrinsicElements = 'form'>(
  tag?: Tag,
): FormComponent<ComponentProps<Tag>>
/**
 * Makes a `Form` out of your own component. It gets `onSubmit`, `onReset` and the other props, and
 * should pass them on to its `<form>`.
 *
 * @example
 * const Form = provideFormular((props) => <form {...props} className="card" />)
 */
export function provideFormular<P extends object = Props>(
  component: ComponentType<P>,
): FormComponent<P>
export function provideFormular(component: ElementType = 'form'): FormComponent<Props> {
  const isTag = component === 'form'
  const name = `provideFormular(${nameOf(component, 'provideFormular')})`
  return forward(name, function useRender(props) {
    const nested = useContext(PositionContext)
    if (props.field !== undefined) {
      return <SubForm component={isTag ? 'div' : component} props={props} />
    }
    // A hook saves a fiber, which React would pass on its way up from every field, for each key.
    // eslint-disable-next-line react-hooks/rules-of-hooks -- `nested` cannot change without a remount
    if (!nested) return useRootForm({ component, props })
    return isTag ? <DialogForm props={props} /> : <RootForm component={component} props={props} />
  })
}
