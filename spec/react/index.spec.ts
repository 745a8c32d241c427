import { expect } from 'chai'
import * as main from 'react-formular'
import * as core from 'react-formular/core'

describe('the main entry', () => {
  it('has every export of core', () => expect({ ...main }).to.include({ ...core }))
})
