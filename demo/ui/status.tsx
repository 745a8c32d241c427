import type { ReactNode } from 'react'

/** Always mounted, as screen readers announce changes to a live region, not its arrival. */
export function Status({ children }: { children: ReactNode }) {
  return (
    <p role="status" className="status">
      {children}
    </p>
  )
}
