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
import { RootForm } from '../form/root-form.js'
import { SubForm } from '../form/sub-form.js'
import { PlaceContext } from '../place.js'
import { nameOf, wrap, type Props, type Without } from './wrap.js'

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
export function provideFormular<P extends object = Props>(
  component: ComponentType<P>,
): FormComponent<P>
export function provideFormular(component: ElementType = 'form'): FormComponent<Props> {
  return wrap(
    `provideFormular(${nameOf(component, 'provideFormular')})`,
    function useRender(props) {
      const nested = useContext(PlaceContext)
      const isTag = component === 'form'
      if (props.field !== undefined)
        return <SubForm component={isTag ? 'div' : component} props={props} />
      return nested && isTag ? (
        <DialogForm props={props} />
      ) : (
        <RootForm component={component} props={props} />
      )
    },
  )
}
