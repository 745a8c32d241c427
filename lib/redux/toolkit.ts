// Node finds no named exports in Redux Toolkit 1, and would refuse a named import before this runs.
import * as toolkit from '@reduxjs/toolkit'

if (!toolkit.createSlice) {
  throw new Error(
    'react-formular/redux needs @reduxjs/toolkit 2 or later: Node cannot import the older one ' +
      'that is installed. Upgrade it, or bundle react-formular with your app.',
  )
}

export const createSlice = toolkit.createSlice
export const current = toolkit.current
export const isPlainObject = toolkit.isPlainObject
