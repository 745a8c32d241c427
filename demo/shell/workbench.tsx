import type { ReactNode } from 'react'
import type { FormHandle } from 'react-formular'
import { Inspector } from 'react-formular/devtools'
import { Source } from './source.js'

/** Puts an example beside its inspector and its source. A form needs none of this to work. */
export function Workbench({ form, children }: { form: FormHandle; children: ReactNode }) {
  return (
    <div className="workbench">
      <div className="example">{children}</div>
      <div className="insight">
        <Inspector form={form} theme="light" className="inspector" />
        <Source />
      </div>
    </div>
  )
}
