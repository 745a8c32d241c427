import { useEffect } from 'react'

/**
 * While it is mounted, asks before a link is followed or the tab is closed. With a data router, use
 * React Router's `useBlocker` in place of the click listener.
 */
export function LeavePrompt({ question, onLeave }: { question: string; onLeave(): void }) {
  useEffect(() => {
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    function onClick(event: MouseEvent) {
      const link = (event.target as Element).closest('a')
      if (!link || link.hash || link.href === location.href || event.ctrlKey || event.metaKey)
        return
      if (confirm(question)) onLeave()
      else event.preventDefault()
    }
    addEventListener('click', onClick, options)
    addEventListener('beforeunload', (event) => event.preventDefault(), options)
    return () => listening.abort()
  }, [question, onLeave])
  return null
}
