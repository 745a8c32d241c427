import { guard, validate } from 'react-formular/core'
import { required } from 'react-formular/rules'

/** The forms run these on each key, and the actions run them again on the post. */
export const stages = [
  validate({ rules: { title: required() }, labels: { title: 'Title' } }),
  guard({ allow: ['title'] }),
]
