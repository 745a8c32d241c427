import { expect } from 'chai'
import { all, postalCode, rulesByName } from '../../../lib/rules/index.js'
import { fails } from '../support/run.js'

describe('rulesByName', () => {
  it('finds the fields in the data, at any depth', () => {
    const rules = rulesByName({
      name: '',
      'E-Mail': '',
      'a.b': { zip_code: null },
      rows: [{ phone: '' }, { phone: '' }],
    })
    expect(rules).to.have.keys('E-Mail', '["a.b"].zip_code', 'rows.*.phone')
    fails(all(rules['E-Mail']), 'email', ['x'])
    fails(all(rules['rows.*.phone']), 'phone', ['x'])
  })

  it('takes patterns, and names of its own', () => {
    const custom = { zipcode: postalCode({ country: 'US' }), phone: false } as const
    const rules = rulesByName(['rows.*.zipCode', 'phone', 'constructor'], { custom })
    expect(rules).to.have.keys('rows.*.zipCode')
    fails(all(rules['rows.*.zipCode']), 'postalCode', ['0150'])
  })
})
