import {
  memo,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
} from 'react'
import { useErrors, useFieldId, useForm } from '../index.js'
import { define } from './define.js'

/** `children`, such as a heading, go before the list. */
export type ErrorSummaryProps = Omit<ComponentPropsWithoutRef<'div'>, 'dangerouslySetInnerHTML'>

/** React 18 warns of a layout effect on the server. */
const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect

type LinkProps = { path: string; children: string }

const Link = /* @__PURE__ */ memo(function Link({ path, children }: LinkProps) {
  const { focus } = useForm()
  return (
    <a
      href={`#${useFieldId(path)}`}
      data-path={path}
      onClick={(event) => {
        event.preventDefault()
        focus(path)
      }}
    >
      {children}
    </a>
  )
})

/** The paths of the list's links, by where their fields stand. Those without a field come last. */
function pageOrder(list: HTMLElement): string[] {
  const places = new Map<string, number>()
  const fields = (list.getRootNode() as ParentNode).querySelectorAll<HTMLElement>('[data-field]')
  fields.forEach(({ dataset }, place) => {
    // An error of a list or an object stands where its first field does.
    const id = `#${dataset.field}`
    for (const { index } of id.matchAll(/[.[]|$/g)) {
      if (!places.has(id.slice(0, index))) places.set(id.slice(0, index), place)
    }
  })
  return [...list.querySelectorAll('a')]
    .map((link) => ({ link, place: places.get(link.getAttribute('href')!) ?? fields.length }))
    .sort((a, b) => a.place - b.place)
    .map(({ link }) => link.dataset.path!)
}

/**
 * Lists the errors on show in page order, each a link to its field. Without any it renders nothing.
 *
 * @example
 * <ErrorSummary><h2>There is a problem</h2></ErrorSummary>
 */
export const ErrorSummary = /* @__PURE__ */ define<HTMLDivElement, ErrorSummaryProps>(
  'ErrorSummary',
  function useRender({ children, ...props }, ref) {
    const errors = useErrors()
    const list = useRef<HTMLUListElement>(null)
    const [order, setOrder] = useState<readonly string[]>([])
    useBeforePaint(() => {
      if (list.current) setOrder(pageOrder(list.current))
    }, [errors])

    const paths = [...new Set(['', ...order, ...Object.keys(errors)])].filter((path) =>
      Object.hasOwn(errors, path),
    )
    if (!paths.length) return null
    return (
      <div role="alert" {...props} ref={ref}>
        {children}
        <ul ref={list}>
          {paths.map((path) => (
            <li key={path}>{path ? <Link path={path}>{errors[path]!}</Link> : errors[path]}</li>
          ))}
        </ul>
      </div>
    )
  },
)
