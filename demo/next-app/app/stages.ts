// A server action may call what /core and /rules export. The main entry is for the client.
import { guard, validate } from 'react-formular/core'
import { email, required } from 'react-formular/rules'

/** The form runs these on each key, and the action runs them again on the post. */
export const stages = [
  validate({
    rules: { name: required(), email: [required(), email()] },
    labels: { name: 'Name', email: 'Email' },
  }),
  guard({ allow: ['name', 'email'] }),
]
