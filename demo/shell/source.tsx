import { createContext, use, useEffect, useRef, useState, type ReactNode } from 'react'

/** The source files of the page on show. */
export const FilesContext = createContext<readonly string[]>([])

export function Source() {
  const files = use(FilesContext)
  const [file, setFile] = useState(files[0]!)
  const [code, setCode] = useState<ReactNode>()

  useEffect(() => {
    let wanted = true
    import('./highlight.js')
      .then(({ highlight }) => highlight(file))
      .catch((error) => `${file} did not load: ${error}`)
      .then((loaded) => wanted && setCode(loaded))
    return () => void (wanted = false)
  }, [file])

  // A file opens below its imports.
  const pane = useRef<HTMLPreElement>(null)
  useEffect(() => {
    const lines = [...pane.current!.querySelectorAll<HTMLElement>('.line')]
    pane.current!.scrollTo(0, lines.find((line) => !line.textContent)?.offsetTop ?? 0)
  }, [code])

  return (
    <section className="source" aria-labelledby="source-title">
      <header>
        <h2 id="source-title">Source</h2>
        {files.map((path) => (
          <button key={path} aria-pressed={path === file} onClick={() => setFile(path)}>
            {path.replace(/^pages\/[^/]+\//, '')}
          </button>
        ))}
      </header>
      <pre ref={pane} tabIndex={0} role="group" aria-label={`demo/${file}`}>
        <code>{code}</code>
      </pre>
    </section>
  )
}
