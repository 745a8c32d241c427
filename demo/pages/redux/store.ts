import { configureStore, createAction, createSlice } from '@reduxjs/toolkit'
import { createFormSlice } from 'react-formular/redux'

interface Shop {
  name: string
  tagline: string
  freeShippingFrom: number | null
  open: boolean
}

/** Stands for any action of the app's own, such as the answer to a request. */
export const templateChosen = createAction<Partial<Shop>>('templates/chosen')

export const shop = createFormSlice<Shop, 'shop'>({
  name: 'shop',
  initialData: {
    name: 'Harbour Roasters',
    tagline: 'Roasted this week',
    freeShippingFrom: 50,
    open: true,
  },
  extraReducers: (builder) =>
    builder.addCase(templateChosen, ({ data }, { payload }) => void Object.assign(data, payload)),
})

/** Another reducer, which answers the form's commits. */
const audit = createSlice({
  name: 'audit',
  initialState: { commits: 0, last: [] as string[] },
  reducers: {},
  extraReducers: (builder) =>
    builder.addCase(shop.actions.changed, (state, { payload }) => {
      state.commits++
      state.last = Object.keys(payload.values)
    }),
})

export const store = configureStore({ reducer: { shop: shop.reducer, audit: audit.reducer } })

export type State = ReturnType<typeof store.getState>
