import type { Page } from '@playwright/test'
import { FIELDS } from '../src/core/site/fields'
import { plainNamesIn } from '../src/core/site/plain-fields'
import { exampleSite } from '../src/examples'
import { button, goTo } from './support/day'
import { expectAccessible } from './support/look'
import { field, fillIn, openTab, savedSite } from './support/site'
import { expect, test } from './support/test'
import { openWorks } from './support/works'

const WORKDAYS = [1, 2, 3, 4, 5]

async function unfoldAll(page: Page): Promise<void> {
  const folded = page.locator('details:not([open]) > summary')
  while (await folded.count()) await folded.first().click()
}

test('the week and the contract are entered in the editor', async ({ sunmill }) => {
  const food = exampleSite('food')
  const page = await openWorks(sunmill, food)
  const group = (name: string) => page.getByRole('group', { name })
  await goTo(page, 'Site')

  /** Looks at the tab, in which every plain field of these parts must be, and goes to the next. */
  async function leaveFor(tab: string, ...parts: string[]): Promise<void> {
    await sunmill.screenshot(`site-before-${tab}`)
    await unfoldAll(page)
    for (const key of parts.flatMap((part) => plainNamesIn(part).map((name) => `${part}.${name}`)))
      await expect(field(page, FIELDS[key].label), key).toHaveAccessibleDescription(FIELDS[key].help)
    await openTab(page, tab)
  }

  await fillIn(page, { 'Days to look ahead': '5' })
  await button(page, 'By times and days').click()
  await fillIn(page, { 'From, band 1': '6', 'Until, band 1': '18' })
  await leaveFor('Products')

  await unfoldAll(page)
  await fillIn(page, { 'Target stock': '3', 'Holding cost': '0.5' })
  await field(page, 'Made only for deliveries').check()
  await field(page, 'Fed directly').check()
  await leaveFor('Calendar', 'products')

  await button(page, 'Add shift').click()
  await fillIn(page, { 'From, shift 1': '5' })
  await expect(page.getByRole('heading', { name: 'Working hours of the whole plant' })).toBeVisible()
  await button(page, 'Add holiday').click()
  await fillIn(page, { 'Date, holiday 1': '2030-05-01' })
  await leaveFor('Machines')

  await button(page, 'Add output').click()
  await field(page, 'Product, output 2').selectOption('Blanched potato')
  await fillIn(page, { 'Slowest rate, output 2': '8', 'Fastest rate, output 2': '10' })
  await fillIn(page, { 'Running power, output 2': '0.2', 'Energy per unit, output 2': '80' })
  await expect(field(page, 'Product, output 2')).toHaveAccessibleDescription(/overlap the other speed/)
  await fillIn(page, { 'Slowest rate, output 2': '9' })
  await button(page.getByRole('toolbar', { name: 'Weekdays, shift 1' }), 'Saturday').click()
  await button(page, 'Add maintenance').click()
  await group('Dates and months, pause 2').getByLabel('First day').fill('2030-06-03')
  await group('Dates and months, pause 2').getByLabel('Last day').fill('2030-06-04')
  await expectAccessible(page)
  await leaveFor('Deliveries', 'machines')

  await button(page.getByRole('toolbar', { name: 'Weekdays, delivery 1' }), 'Sunday').click()
  await button(page, 'Date and note, delivery 2').click()
  await group('Date and note, delivery 2').getByLabel('Date').fill('2030-06-05')
  await leaveFor('Solar and battery')
  await leaveFor('Grid', 'pv', 'battery')

  await fillIn(page, { 'Fee at all times': '12' })
  await field(page, 'Varies by time').click()
  await fillIn(page, { 'From, fee 1': '7' })
  await button(page, 'Add peak time').click()
  await fillIn(page, { 'From, peak time 1': '17', 'Until, peak time 1': '20' })
  await unfoldAll(page)
  await field(page, 'Billing period of the peak').selectOption('Year')
  await leaveFor('Buying power', 'grid')

  await page.getByRole('radio', { name: 'From a supplier' }).check()
  expect((await savedSite(sunmill)).market).toEqual({ intradayMarkup: 0, unusedPrice: 'market' })
  await page.getByRole('radio', { name: 'At the auction' }).check()
  await field(page, 'Kind of bid').selectOption('Curve')
  await page.getByRole('radio', { name: 'On a tariff' }).check()
  await page.getByRole('radio', { name: 'At the auction' }).check()
  await button(page, 'Add block').click()
  await fillIn(page, { 'Power, block 1': '0.2', 'Price, block 1': '70' })
  await field(page, 'Sell blocks back').check()
  await expectAccessible(page)
  await leaveFor('Calendar', 'market', 'market.auction')
  await expect(page.getByRole('heading', { name: /^Working hours of/ })).toHaveText([
    /Blancher$/,
    /line 1 and .*line 2$/,
  ])

  const shift = { from: '05:00', to: '22:00', weekdays: WORKDAYS }
  const [blancher, ...lines] = food.machines
  const [first, second, third] = food.demand
  expect(await savedSite(sunmill)).toEqual({
    ...food,
    planning: { days: 5 },
    holidays: ['2030-05-01'],
    baseLoadMw: [{ from: '06:00', to: '18:00', mw: 0.25 }],
    products: [
      { ...food.products[0], targetStock: 3, holdingCostPerDay: 0.5, madeToOrder: true, sameStepInputs: true },
      ...food.products.slice(1),
    ],
    machines: [
      {
        ...blancher,
        modes: [...blancher.modes, { product: 'blanched', minRate: 9, maxRate: 10, baseMw: 0.2, kwhPerUnit: 80 }],
        shifts: [{ ...shift, weekdays: [...WORKDAYS, 6] }],
        unavailable: [...blancher.unavailable!, { firstDate: '2030-06-03', lastDate: '2030-06-04' }],
      },
      ...lines.map((line) => ({ ...line, shifts: [shift] })),
    ],
    demand: [{ ...first, weekdays: [...WORKDAYS, 6] }, { ...second, date: '2030-06-05' }, third],
    grid: {
      ...food.grid,
      feePerMwh: [{ from: '07:00', price: 12 }],
      peakWindows: [{ from: '17:00', to: '20:00' }],
      peakPeriod: 'year',
    },
    market: {
      auction: { closes: '12:00', bids: 'curve' },
      unusedPrice: 'market',
      lotMw: 0.1,
      blocks: [{ mw: 0.2, price: 70 }],
      sellBack: true,
    },
  })
})
