import fs from 'node:fs'
import { exampleSite } from '../src/examples'
import { button, chooseFromMenu, goTo, planDay, reportEvent, skipTo } from './support/day'
import { expectAccessible } from './support/look'
import { field, fillIn, openTab } from './support/site'
import { expect, test, type Sunmill } from './support/test'

async function importSite(sunmill: Sunmill, name: string, content: string): Promise<void> {
  await button(sunmill.page, 'Import site').click()
  await sunmill.answerOpen(sunmill.file(name, content))
}

async function exportedSite(sunmill: Sunmill, name: string) {
  await button(sunmill.page, 'Export site').click()
  return JSON.parse(fs.readFileSync(await sunmill.saved(name), 'utf8'))
}

test('a site built in the editor is planned, and a breakdown at noon gives an explained shortfall', async ({
  sunmill,
}) => {
  const { page } = sunmill
  await page.getByRole('link', { name: 'Set up a site' }).click()
  await fillIn(page, { 'Site name': 'River mill', 'Time zone': 'Brussels' })
  await page.keyboard.press('Enter')
  await expect(field(page, 'Time zone')).toHaveAccessibleDescription(/Did you mean "Europe\/Brussels"/)
  await fillIn(page, { 'Time zone': 'Europe/Brussels' })
  await button(page, 'Go on in the full editor').click()

  // By keyboard: a new product's name is selected, and Tab leads through a machine's figures.
  await page.getByRole('tab', { name: 'General' }).press('ArrowRight')
  await button(page, 'Add product').press('Enter')
  await expect(field(page, 'Product name')).toBeFocused()
  await page.keyboard.type('Flour')
  await openTab(page, 'Machines')
  await button(page, 'Add machine').press('Enter')
  await expect(field(page, 'Machine name')).toBeFocused()
  await page.keyboard.type('Roller mill')
  await field(page, 'Slowest rate, output 1').focus()
  await page.keyboard.type('12')
  for (const figure of ['10', '0.2', '60']) {
    await page.keyboard.press('Tab')
    await page.keyboard.type(figure)
  }
  await expect(field(page, 'Slowest rate, output 1')).toHaveAccessibleDescription(/above the fastest rate/)
  await expectAccessible(page)
  await fillIn(page, { 'Slowest rate, output 1': '5' })
  await button(page, 'Add pause').click()
  await fillIn(page, { 'From, pause 1': '22', 'Until, pause 1': '6' })
  await openTab(page, 'Deliveries')
  await button(page, 'Add delivery').click()
  await fillIn(page, { 'Quantity, delivery 1': '160' })
  await openTab(page, 'Buying power')
  await field(page, 'The site has a tariff').check()
  await fillIn(page, { 'Price, band 1': '120' })
  await expectAccessible(page)
  await button(page, 'Save site').click()
  await expect(page.getByText('The site is saved.')).toBeVisible()
  expect((await exportedSite(sunmill, 'mill.json')).machines).toEqual([
    {
      id: 'roller-mill',
      name: 'Roller mill',
      modes: [{ product: 'flour', minRate: 5, maxRate: 10, baseMw: 0.2, kwhPerUnit: 60 }],
      unavailable: [{ from: '22:00', to: '06:00' }],
    },
  ])

  await planDay(page)
  await goTo(page, 'Intraday')
  await skipTo(page, '12:00')
  await reportEvent(page, 'Machine breakdown', { From: '12:00', Until: '15:00' })
  // The mill needs all of its 16 hours, so three lost hours are 30 t.
  const shortfall = page.getByRole('alert').filter({ hasText: /30\st.*Flour short at 24:00/ })
  await expect(shortfall.getByRole('list', { name: 'Remedies' })).toContainText(
    /3.*hours.*Roller mill|Roller mill.*3.*hours/,
    { timeout: 120_000 },
  )
  await sunmill.screenshot('site-shortfall')
})

test('a bad file or a wrong edit harms neither the saved site nor the draft', async ({ sunmill }) => {
  const food = { ...exampleSite('food'), name: '<b>=Food</b>' }
  let { page } = sunmill
  await goTo(page, 'Site')
  await importSite(sunmill, 'food.json', JSON.stringify(food))
  await expect(field(page, 'Site name')).toHaveValue(food.name)

  await openTab(page, 'Solar and battery')
  await fillIn(page, { Capacity: 'two', 'Charging efficiency': '92' })
  await openTab(page, 'General')
  await button(page, 'Save site').click()
  await expect(field(page, 'Capacity')).toBeFocused()
  await expect(field(page, 'Capacity')).toHaveAccessibleDescription('Enter a number.')

  await importSite(sunmill, 'bad.json', JSON.stringify(food, null, 2).replace('"minRunHours"', '"minrunhour"'))
  await expect(page.getByText(/bad\.json, line \d+, .*"Blancher".*"minrunhour".*"minRunHours"/)).toBeVisible()
  await expectAccessible(page)
  expect(await exportedSite(sunmill, 'unharmed.json')).toEqual(food)

  page = await sunmill.restart()
  await openTab(page, 'Solar and battery')
  await expect(field(page, 'Capacity')).toHaveValue('two')
  await fillIn(page, { Capacity: '3' })
  await openTab(page, 'Products')
  await fillIn(page, { 'Product name': 'Cut potato' })
  await button(page, 'Spiced wedges').click()
  await button(page, 'Remove product').click()
  await expect(page.getByRole('dialog')).toContainText('Freezing line 1')
  await button(page, 'Remove').click()
  await page.getByRole('navigation').getByRole('link', { name: 'Forecast' }).click()
  await button(page, 'Save').click()
  await expect(page.getByRole('heading', { name: 'Forecast', level: 1 })).toBeVisible()

  await goTo(page, 'Site')
  const saved = await exportedSite(sunmill, 'edited.json')
  expect(saved.battery).toEqual({ ...food.battery, capacityMwh: 3, chargeEfficiency: 0.92 })
  expect(saved.products).toEqual([{ ...food.products[0], name: 'Cut potato' }, food.products[1]])
  expect(JSON.stringify(saved)).not.toContain('wedges')

  await chooseFromMenu(page, 'New site', 'Copy of this site')
  const sites = field(page, 'Open site').getByRole('option')
  await expect(sites).toHaveText([food.name, `${food.name} copy`])
  await button(page, 'Delete site').click()
  await button(page, 'Delete site and its days').click()
  await expect(sites).toHaveText([food.name])
})

test('Help holds the guide and the glossary, and can be searched', async ({ sunmill }) => {
  const { page } = sunmill
  await goTo(page, 'Help')
  const guideTitle = fs.readFileSync('docs/guide.md', 'utf8').split('\n')[0].slice(2)
  await expect(page.getByRole('heading', { name: guideTitle })).toBeVisible()
  await button(page, 'Judging a plan').click()
  await expect(page.getByRole('heading', { name: 'Judging a plan' })).toBeFocused()
  await expect(page.getByRole('rowheader', { name: 'Foresight' })).toBeInViewport()
  await expectAccessible(page)

  await field(page, 'Search the help').fill('changeover idle')
  await expect(page.getByRole('rowheader', { name: 'Changeover' })).toBeVisible()
  await expect(page.getByRole('rowheader', { name: 'Foresight' })).toBeHidden()
  await field(page, 'Search the help').fill('xyzzy')
  await expect(page.getByText('Nothing found')).toBeVisible()
})
