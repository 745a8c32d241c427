import { createForm } from 'react-formular/core'

export const form = createForm({ initialData: { note: '' as string | undefined } })
