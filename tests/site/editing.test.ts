import { expect, it } from 'vitest'
import { buyingOf } from '../../src/core/market/terms'
import { siteAdvice } from '../../src/core/site/advice'
import { usualTerms } from '../../src/core/site/buying'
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
  expect(siteAdvice(exampleSite('flour'))).toEqual([])
  for (const name of ['food', 'cement'])
    expect(siteAdvice(exampleSite(name)).map(({ path }) => path)).toEqual([['planning']])
  site.planning = { days: 1 }
  site.tariff!.bands[3].weekdays = [1, 2, 3, 4, 5]
  site.demand[1].quantity = 100
  expect(siteAdvice(site).map((advice) => advice.message)).toEqual([
    expect.stringContaining('06:00 on a Saturday in January'),
    expect.stringContaining('More Spiced wedges is due'),
  ])
})

it('questions figures that look typed in the wrong unit', () => {
  const site = exampleSite('food')
  site.planning = { days: 1 }
  site.battery!.chargeEfficiency = 0.0095
  for (const band of site.tariff!.bands) band.price /= 1000
  expect(siteAdvice(site).map((advice) => advice.path)).toEqual([['tariff'], ['battery']])
})

it("weighs a week's deliveries against the working hours", () => {
  const site = exampleSite('flour')
  // The press makes 10 t an hour for 80 hours, and 110 t are in store.
  site.demand[3].quantity = 182
  expect(siteAdvice(site)).toEqual([])
  site.demand[3].quantity = 183
  expect(siteAdvice(site)[0].message).toContain('More Bran pellets is due in a week')
})

it('reads back each way of buying, whichever came before', () => {
  const site = { ...exampleSite('food'), timeZone: 'Europe/Helsinki' }
  for (const buying of ['metered', 'tariff', 'auction', 'tariff', 'metered', 'auction', 'metered']) {
    site.market = { ...site.market, ...usualTerms(buying, site) }
    expect([buyingOf(site), siteFaults(site)]).toEqual([buying, []])
  }
  expect(usualTerms('auction', site).auction).toEqual({ closes: '13:00' })
})
