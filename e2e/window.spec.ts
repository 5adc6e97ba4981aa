import type { Locator, Page } from '@playwright/test'
import { SUN_MW, WORKS } from '../tests/window/works-site'
import {
  button,
  chooseFromMenu,
  dayState,
  expectStep,
  exportOrder,
  goTo,
  planDay,
  reportEvent,
  skipTo,
} from './support/day'
import { expectAccessible } from './support/look'
import { expect, test } from './support/test'
import { importSun, openWorks, seriesFile } from './support/works'

/** Tabs on to a control, and presses Enter on it. */
async function pressOn(page: Page, control: Locator): Promise<void> {
  await expect(control).toBeEnabled({ timeout: 240_000 })
  for (let tabs = 0; tabs < 60 && !(await control.evaluate((element) => element === document.activeElement)); tabs++)
    await page.keyboard.press('Tab')
  await expect(control).toBeFocused()
  await page.keyboard.press('Enter')
}

test('with the keyboard alone, six presses import two files and export the order, and the day is run', async ({
  sunmill,
}) => {
  const page = await openWorks(sunmill, { ...WORKS, tariff: undefined })
  const files = {
    'Solar forecast': await seriesFile(sunmill, 'sun.csv', 'mw', SUN_MW),
    'Day-ahead prices': await seriesFile(
      sunmill,
      'prices.csv',
      'price',
      SUN_MW.map((mw) => 90 - 20 * mw),
    ),
  }
  // Enter on a button is a click to the page.
  await page.evaluate(() =>
    document.addEventListener('click', () => (sessionStorage.clicks = Number(sessionStorage.clicks ?? 0) + 1), true),
  )

  for (const [zone, file] of Object.entries(files)) {
    await pressOn(page, button(page.getByRole('group', { name: zone }), 'Choose file…'))
    await sunmill.answerOpen(file)
    await pressOn(page, button(page.getByRole('dialog'), 'Import'))
  }
  await pressOn(page, button(page, 'Plan the day'))
  await pressOn(page, button(page, 'Export order'))
  await sunmill.saved()
  await expect(dayState(page)).toHaveText('Ordered')
  expect(await page.evaluate(() => sessionStorage.clicks)).toBe('6')

  await pressOn(page, page.getByRole('link', { name: 'Go to Intraday' }))
  await pressOn(page, button(page, 'Skip the night, to 07:00'))
  for (let hour = 7; hour < 24; hour++) {
    await expectStep(page, `${String(hour).padStart(2, '0')}:00`)
    if (SUN_MW[hour]) {
      await expect(page.getByLabel('Solar output')).toBeFocused()
      await page.keyboard.type('0.3\n')
    }
    await expect(button(page, 'Accept')).toBeEnabled()
    await expect(button(page, 'Accept')).toBeFocused()
    await page.keyboard.press('Enter')
  }
  await expect(dayState(page)).toHaveText('Closed')
  await expect(page.getByRole('group', { name: 'Sun', exact: true })).toContainText(/3\.3\sMWh/)
  await expect(button(page, 'Next day')).toBeFocused()
})

test('every step is accessible in both themes, and names that look like HTML stay text', async ({ sunmill }) => {
  const { page } = sunmill
  const tag = (text: string) => `<img src=x class=injected>${text}`
  async function check(...names: string[]): Promise<void> {
    for (const name of names) await expect(page.getByText(tag(name)).filter({ visible: true }).first()).toBeVisible()
    await expect(page.locator('.injected')).toHaveCount(0)
    await expectAccessible(page)
  }

  await expect(button(page, 'Try the example cement plant')).toBeVisible()
  await check()
  await openWorks(sunmill, {
    ...WORKS,
    name: tag('Works'),
    products: [{ id: 'tiles', name: tag('Tiles'), unit: tag('t') }],
    machines: [{ ...WORKS.machines[0], name: tag('Press') }],
  })
  await expect(page.getByLabel('Open site')).toHaveText(tag('Works'))
  await check('Tiles')
  await importSun(sunmill, `${tag('sun')}.csv`)
  await check('sun')
  await goTo(page, 'Strategy')
  await check()
  await planDay(page)
  await exportOrder(sunmill)
  await check('Tiles', 'Press')
  await goTo(page, 'Intraday')
  await skipTo(page, '01:00')
  await reportEvent(page, 'Machine breakdown', { Until: '24:00' })
  await expect(page.getByRole('list', { name: 'Remedies' })).toBeVisible()
  await check('Tiles', 'Press')
  await chooseFromMenu(page, 'Report an event', 'Rush delivery')
  await expect(page.getByRole('dialog')).toBeVisible()
  await check()
})

test("the day is the site's, through sleep and in any time zone, and is shown in the planner's locale", async ({
  unstarted: sunmill,
}) => {
  Object.assign(sunmill.env, { TZ: 'America/Los_Angeles', LANG: 'de_DE.UTF-8', LANGUAGE: 'de_DE' })
  const page = await sunmill.start()
  const day = page.getByLabel('Delivery day')
  async function wakeAt(time: string): Promise<void> {
    await page.clock.setFixedTime(time)
    await sunmill.app.evaluate(({ powerMonitor }) => void powerMonitor.emit('resume'))
  }
  await wakeAt('2030-03-04T23:50+09:00')
  await openWorks(sunmill)
  await expect(day).toHaveValue('2030-03-05')
  await expect(page.getByText('Di., 5. März 2030')).toBeVisible()
  await page.getByLabel('Battery', { exact: true }).fill('1,25')
  await page.getByLabel('Delivery of Tiles').fill('1.250')
  await button(page, 'Today').click()
  await expect(day).toHaveValue('2030-03-04')

  await wakeAt('2030-03-05T06:10+09:00')
  await expect(day).toHaveValue('2030-03-05')
  await expect(button(page, 'Today')).toHaveAttribute('aria-pressed', 'true')
  await expect(page.getByLabel('Battery', { exact: true })).toHaveValue('1,25')
  await expect(page.getByLabel('Delivery of Tiles')).toHaveValue('1250')

  await sunmill.call('save', 'site', 'zz', { ...WORKS, pv: undefined, name: 'Works in Lima', timeZone: 'America/Lima' })
  await page.reload()
  await page.getByLabel('Open site').selectOption('Works in Lima')
  await expect(day).toHaveValue('2030-03-04')
  await expect(button(page, 'Today')).toHaveAttribute('aria-pressed', 'true')
  await expect(page.getByLabel('Delivery of Tiles')).toHaveValue('160')

  await test.step('a plan reaches its day, which was never saved, while another is open', async () => {
    await button(page, 'Plan the day').click()
    await button(page, 'Day after').click()
    await expect
      .poll(() => sunmill.call('load', 'day', 'zz_2030-03-04'))
      .toHaveProperty('value.plan.result.strategy', 'auto')
  })
})

test('after a site is imported the way on is clear, and each step says what the day lacks', async ({ sunmill }) => {
  const { page } = sunmill
  await goTo(page, 'Site')
  await button(page, 'Import site').click()
  await sunmill.answerOpen(sunmill.file('works.json', JSON.stringify({ ...WORKS, tariff: undefined })))
  const message = (await page.getByRole('region', { name: 'Messages' }).getByRole('status').boundingBox())!
  expect(message.y + message.height).toBeLessThan((await button(page, 'Save site').boundingBox())!.y)

  for (const [step, lack] of Object.entries({
    Strategy: 'The day has no forecast and no prices yet.',
    Purchases: 'No plan for this day yet',
    Intraday: 'No plan to follow yet',
    Compare: 'This day has nothing to compare on yet',
  })) {
    await goTo(page, step)
    await expect(page.getByText(lack)).toBeVisible()
    await page.getByRole('link', { name: 'Go to Forecast' }).click()
    await expect(button(page, 'Choose file…').first()).toBeFocused()
  }
})
