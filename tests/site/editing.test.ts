import { expect, it } from 'vitest'
import { siteAdvice } from '../../src/core/site/advice'
import { removeProduct, unsavedId, usesOf, withLastingIds } from '../../src/core/site/editing'
import { siteFaults } from '../../src/core/site/parse'
import { exampleSite } from '../../src/examples'

it('removes a product with all that names it', () => {
  const site = exampleSite('food')
  site.incompatible = [['fries', 'wedges']]
  site.machines[1].initial = { product: 'wedges', hours: 2 }
  site.products[1].inputs!.wedges = 0.1
  expect(usesOf(site, 'wedges')).toHaveLength(4)
  removeProduct(site, 'wedges')
  expect(JSON.stringify(site)).not.toContain('wedges')
  expect(siteFaults(site)).toEqual([])
})

it('makes ids from the names of new products, and keeps the saved ones', () => {
  const site = exampleSite('food')
  site.products[1].name = 'Chips'
  for (const name of ['Fries', 'Constructor', 'Rösti, small', '***']) {
    const id = unsavedId(site.products)
    site.products.push({ id, name })
    site.demand.push({ product: id, quantity: 1, due: '24:00' })
  }
  const saved = withLastingIds(site)
  const made = ['fries-2', 'constructor-2', 'rösti-small', 'product']
  expect(saved.products.map((product) => product.id)).toEqual(['blanched', 'fries', 'wedges', ...made])
  expect(saved.demand.slice(3).map((demand) => demand.product)).toEqual(made)
})

it('points out a gap in the tariff and demand beyond the machines', () => {
  const site = exampleSite('food')
  expect([...siteAdvice(site), ...siteAdvice(exampleSite('cement'))]).toEqual([])
  site.tariff!.bands[3].weekdays = [1, 2, 3, 4, 5]
  site.demand[1].quantity = 100
  expect(siteAdvice(site).map((advice) => advice.message)).toEqual([
    expect.stringContaining('06:00 on a Saturday in January'),
    expect.stringContaining('More Spiced wedges is due'),
  ])
})

it('questions figures that look typed in the wrong unit', () => {
  const site = exampleSite('food')
  site.battery!.chargeEfficiency = 0.0095
  for (const band of site.tariff!.bands) band.price /= 1000
  expect(siteAdvice(site).map((advice) => advice.path)).toEqual([['tariff'], ['battery']])
})
