import type { FormHandle } from '../../core/index.js'
import { Lifetime } from '../lifetime.js'
import { Page, type ReactPosition } from '../page/page.js'
import type { FormProps } from './props.js'

/** What the component of a whole form keeps: the form's host, and its page. */
export class Owner extends Lifetime {
  readonly form: FormHandle
  readonly position: ReactPosition

  constructor(props: FormProps, id: string, inline?: boolean) {
    const page = new Page(props, id)
    super(page)
    page.isInline = inline
    this.form = page.host.form
    this.position = { ...page.host.top, page }
    const firstOptions = page.host.asFirstRendered(props)
    let copy: ReactPosition | undefined
    page.served = () => {
      const options = firstOptions()
      return options && (copy ??= new Owner(options, id).position)
    }
  }
}
