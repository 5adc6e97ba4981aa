import { SUN_MW } from '../tests/window/works-site'
import { button, goTo } from './support/day'
import { expectAccessible } from './support/look'
import { field, fillIn, savedSite } from './support/site'
import { expect, test } from './support/test'
import { importSun } from './support/works'

const SHEET = [
  'Machine\tProduct\tRate (t/h)\tPower (kW)\tStart cost',
  'Mill 1\tFlour\t10\t800\t40',
  'Mill 1\tSemolina\t8\t700\t',
  'Press\tPellets\t5\t300\t',
].join('\n')

test('a first site with two machines, three products, sun and a battery is planned in few fields and clicks', async ({
  sunmill,
}) => {
  const { page } = sunmill
  const effort = await page.evaluateHandle(() => {
    const effort = { clicks: 0, fields: new Set() }
    addEventListener('click', () => effort.clicks++, true)
    addEventListener('input', ({ target }) => effort.fields.add(target), true)
    return effort
  })
  const next = async (name: string) => {
    await sunmill.screenshot(`setup-${name}`)
    await button(page, /^(Next|Create site)$/).click()
  }
  await page.getByRole('link', { name: 'Set up a site' }).click()
  await fillIn(page, { 'Site name': 'River mill', 'Time zone': 'Asia/Seoul' })
  await field(page, 'Working hours').selectOption('06:00 to 22:00, Monday to Friday')
  await fillIn(page, { 'Base load': '0.1', 'Solar panels': '2', Battery: '1' })
  await next('plant')
  await page.getByLabel('Machine, product').fill(SHEET)
  await expect(page.getByRole('row', { name: 'Semolina' })).toContainText('8 t/h0.7 MW')
  await expectAccessible(page)
  await next('machines')
  for (const [product, perDay] of Object.entries({ Flour: '60', Semolina: '24', Pellets: '30' }))
    await fillIn(page, { [`Delivered a day, ${product}`]: perDay, [`The store holds, ${product}`]: '200' })
  await next('deliveries')
  await fillIn(page, { Price: '140', 'Price at night': '90' })
  await next('power')
  await importSun(sunmill, 'sun.csv', SUN_MW)
  await button(page, /^Plan the/).click()
  await expect(page.getByRole('heading', { level: 1, name: 'Purchases' })).toBeVisible({ timeout: 240_000 })

  const { clicks, fields } = await effort.evaluate(({ clicks, fields }) => ({ clicks, fields: fields.size }))
  console.log(`A first plan took ${fields} fields and ${clicks} clicks.`)
  expect(fields).toBeLessThanOrEqual(29)
  expect(clicks).toBeLessThanOrEqual(12)

  await goTo(page, 'Site')
  const weekdays = [1, 2, 3, 4, 5]
  expect(await savedSite(sunmill)).toMatchObject({
    planning: { days: 7 },
    products: ['flour', 'semolina', 'pellets'].map((id) => ({ id, unit: 't', maxStock: 200 })),
    machines: [
      { id: 'mill-1', startCost: 40, modes: [{ baseMw: 0.8 }, { product: 'semolina' }] },
      { id: 'press', shifts: [{ from: '06:00', to: '22:00', weekdays }] },
    ],
    demand: [60, 24, 30].map((quantity) => ({ quantity, due: '22:00', weekdays })),
    tariff: { bands: [{ price: 90 }, { price: 140 }] },
  })
})

test('the guided path keeps its answers, and plans at once where no forecast is needed', async ({ sunmill }) => {
  const { page } = sunmill
  await page.getByRole('link', { name: 'Set up a site' }).click()
  await fillIn(page, { 'Site name': 'Shed' })
  await page.keyboard.press('Enter')
  const sheet = page.getByLabel('Machine, product')
  await button(page, 'Next').click()
  await expect(sheet).toHaveAccessibleDescription('Fill this in.')
  await sheet.fill('Saw; Planks; 10; 0.5')
  await page.keyboard.press('Escape')
  await button(page, 'Describe my plant').click()
  await button(page, 'Next').click()
  await fillIn(page, { 'Delivered a day, Planks': '80' })
  await page.keyboard.press('Enter')
  await page.getByRole('radio', { name: 'From a supplier' }).check()
  await button(page, 'Create site and plan').click()
  await expect(field(page, 'Usual price')).toHaveAccessibleDescription('Enter a number.')
  await fillIn(page, { 'Usual price': '100' })
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { level: 1, name: 'Purchases' })).toBeVisible({ timeout: 240_000 })
})
