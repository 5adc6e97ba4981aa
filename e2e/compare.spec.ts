import ExcelJS from 'exceljs'
import { exampleSite } from '../src/examples'
import { button, dayState, goTo } from './support/day'
import { expectAccessible } from './support/look'
import { fillIn } from './support/site'
import { expect, test } from './support/test'

const cement = exampleSite('cement')
const site = {
  ...cement,
  products: cement.products.slice(0, 1),
  machines: [{ ...cement.machines[0], modes: cement.machines[0].modes.slice(0, 1) }],
  incompatible: [],
  demand: cement.demand.slice(0, 1),
  pv: { peakMw: 3 },
  battery: { ...cement.battery!, capacityMwh: 2 },
}

test('strategies are compared on the same days, and one is adopted', async ({ sunmill }) => {
  await sunmill.call('save', 'site', 'mill', site)
  await sunmill.call('save', 'settings', 'app', { theme: 'system', examples: { mill: 'cement' } })
  const { page } = sunmill
  // The example's sun follows the date, and on some days caution changes nothing.
  await page.clock.setFixedTime('2026-04-14T11:30+09:00')
  await page.reload()
  await button(page, "Use the example's forecast").click()
  await goTo(page, 'Strategy')
  await page.getByRole('link', { name: 'Compare strategies' }).click()

  const strategies = page.getByRole('group', { name: 'Strategies' })
  for (const name of ['Best order', 'Hedged order', 'Covering order']) await strategies.getByLabel(name).uncheck()
  const controllers = page.getByRole('group', { name: 'Controllers' })
  await controllers.getByLabel('Adjusting').uncheck()
  await controllers.getByLabel('Fixed').check()
  const row = (name: string) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) })
  const patiently = { timeout: 180_000 }

  await fillIn(page, { 'Sampled days': '2000' })
  await button(page, 'Compare').click()
  await expect(row('Forecast order')).toContainText(/\d+ of 2,?000 days/, patiently)
  await button(page, 'Cancel').click()
  await expect(page.getByText('Stopped early.')).toBeVisible()

  await fillIn(page, { 'Sampled days': '6' })
  await button(page, 'Compare').click()
  await expect(page.getByText(/Forecast order \+ Fixed is cheapest on these 6 days.*noise/)).toBeVisible(patiently)
  await expect(page.getByRole('columnheader')).toContainText([
    'Expected cost',
    'Against the best',
    'Worst tenth',
    'Paid ahead',
    'Regret',
    'Above the bound',
    'Time',
  ])
  await expect(page.getByRole('main').getByRole('img')).toHaveCount(5)
  await expectAccessible(page)
  const persistent = await row('Forecast order').getByRole('cell').first().innerText()

  await button(page, 'Export table').click()
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(await sunmill.saved())
  const exported = workbook.worksheets[0]
    .getSheetValues()
    .find((cells) => Array.isArray(cells) && cells[1] === 'ev') as number[]
  expect(persistent).toContain(Math.round(exported[3]).toLocaleString('en-GB'))

  await button(page, 'Independent').click()
  await expect(page.getByText('with independent errors')).toBeVisible(patiently)
  await expect(page.getByRole('progressbar')).toBeHidden(patiently)
  await expect(row('Forecast order')).not.toContainText(persistent)

  await button(page, 'Adopt Forecast order + Fixed').click()
  await expect(row('Forecast order')).toContainText('In use')
  await page.getByRole('link', { name: 'Back to Strategy' }).click()
  await expect(page.getByRole('radio', { name: 'Trust the forecast' })).toBeChecked()

  await test.step('caution is priced, and its bound is not passed off as one on the mean', async () => {
    const caution = page.getByRole('slider', { name: 'Caution' })
    await expect(caution).toBeDisabled()
    await page.getByRole('radio', { name: 'Hedge against clouds' }).check()
    await caution.press('End')
    // The search's own card is gone once the plan is there, so it is read as it appears.
    const searching = page.waitForFunction(
      () => /(Lower bound|Bound on)[\w ]* so far/.exec(document.body.textContent)?.[0],
      null,
      patiently,
    )
    await button(page, 'Plan the day').click()
    expect(await (await searching).jsonValue()).toContain('Bound on the cautious objective')
    const why = page.getByRole('region', { name: 'Why this order' })
    await expect(why).toBeVisible(patiently)
    await expect(why).toContainText(/caution costs ₩[\d,]+ on average.* and saves ₩[\d,]+ on the worst tenth/)
    await expect(why).toContainText('Bound on the cautious objective')
    await expect(why).not.toContainText('Lower bound')
    await goTo(page, 'Strategy')
    await caution.press('Home')
    await expect(dayState(page)).toHaveText('Stale plan')
  })
})
