import { expect } from 'chai'
import { describeInBrowser, openDemo } from '../../support/browser.js'
import { button, expectValue, input, printed } from './locators.js'

describeInBrowser('the demo’s Redux form', () => {
  it('sends commits and errors to the store, and follows what the store changes', async () => {
    const page = await openDemo('/redux')
    const state = () => printed(page, 'In the store')
    await input(page, 'Shop name').fill('Quay Coffee')
    await input(page, 'Tagline').fill('x'.repeat(41))
    const { shop, audit } = await state()
    expect(shop.data).to.include({ name: 'Quay Coffee', tagline: 'Roasted this week' })
    expect(shop.errors).to.have.keys('tagline')
    expect(audit).to.eql({ commits: 1, last: ['name'] })

    await button(page, 'Dispatch the sale template').click()
    await expectValue(input(page, 'Free shipping from (€)'), '0')
    await expectValue(input(page, 'Tagline'), 'Summer sale: free shipping on all')
    await expectValue(input(page, 'Shop name'), 'Quay Coffee')
    expect((await state()).audit.commits).to.equal(1)
  })
})
