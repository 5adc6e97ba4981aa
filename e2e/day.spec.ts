import ExcelJS from 'exceljs'
import { range } from '../src/core/numbers'
import { addDays } from '../src/core/time/day'
import { SUN_MW, WORKS } from '../tests/window/works-site'
import {
  button,
  chooseFromMenu,
  dayState,
  expectStep,
  exportOrder,
  goTo,
  openDay,
  planDay,
  reportEvent,
  skipTo,
  stepCard,
  tryExample,
} from './support/day'
import { runningEngines } from './support/engines'
import { expect, test } from './support/test'
import { importSun, openDate, openWorks } from './support/works'

test('a first start leads through all four steps, and a restart carries on in the middle of the day', async ({
  sunmill,
}) => {
  let { page } = sunmill
  await tryExample(page)

  await test.step('a search is stopped at its best so far', async () => {
    await button(page, 'Plan the day').click()
    await button(page, 'Take the best so far').click({ timeout: 240_000 })
    await expect(page.getByText('The search was stopped early')).toBeVisible()
    await expect(dayState(page)).toHaveText('Draft')
  })

  await test.step('the plan outlasts an engine that dies, Retry and Cancel', async () => {
    await goTo(page, 'Strategy')
    await button(page, 'Plan again').click()
    await expect(page.getByRole('progressbar')).not.toHaveAccessibleName('Starting')
    for (const pid of await runningEngines(sunmill)) process.kill(pid, 'SIGKILL')
    await button(page.getByRole('alert'), 'Retry').click()
    await expect(page.getByRole('progressbar')).not.toHaveAccessibleName('Starting')
    await button(page, 'Cancel').click()
    await expect(page.getByRole('progressbar')).toBeHidden()
    await goTo(page, 'Purchases')
    await expect(page.getByText('The search was stopped early')).toBeVisible()
  })

  await test.step('the workbook holds the order that is shown', async () => {
    const shown = await page
      .getByLabel(/^MW for/)
      .evaluateAll((fields) => fields.map((field) => Number((field as HTMLInputElement).value)))
    const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(await exportOrder(sunmill))).worksheets
    const rows = sheet.getRows(1, sheet.rowCount)!.map((row) => row.values as unknown[])
    const header = rows.findIndex((row) => row.includes('Energy (MWh)'))
    const exported = rows.slice(header + 1, header + 25).map((row) => row[rows[header].indexOf('Energy (MWh)')])
    expect(shown).toHaveLength(24)
    expect(Math.max(...shown)).toBeGreaterThan(1)
    expect(exported).toEqual(shown.map((mwh) => expect.closeTo(mwh, 2)))
  })

  await goTo(page, 'Intraday')
  await expectStep(page, '00:00')
  await skipTo(page, '11:00')
  await page.getByLabel('Solar output').fill('0.4')
  await button(page, 'Get instruction').click()
  await expect(button(page, 'Accept')).toBeEnabled()
  const before = await page.getByRole('main').innerText()

  page = await sunmill.restart()
  await expectStep(page, '11:00')
  await expect(page.getByLabel('Solar output')).toHaveValue('0.4')
  await expect(page.getByRole('main')).toHaveText(before, { useInnerText: true })
  await button(page, 'Accept').click()
  await expectStep(page, '12:00')
  await button(page, 'Undo').click()
  await expectStep(page, '11:00')
})

test('events are costed and undone, and the close opens the next day', async ({ sunmill }) => {
  const page = await openWorks(sunmill)
  const [date, events] = [await openDate(page), page.getByRole('region', { name: 'Events' })]
  const heading = page.getByRole('group', { name: 'The day is heading for' })
  await importSun(sunmill)
  await planDay(page)

  await test.step('a quantity changed by hand shows its cost', async () => {
    await page.getByLabel('MW for 12:00').fill('5')
    await page.keyboard.press('Enter')
    await expect(page.getByText(/Your changes cost €\d+ on average/)).toBeVisible()
    await button(page, 'Restore the planned order').click()
    await expect(page.getByLabel('MW for 12:00')).not.toHaveValue('5.000')
    await exportOrder(sunmill)
  })

  await test.step('the next day is ordered on the planned close', async () => {
    await button(page, 'Day after').click()
    await expect(page.getByText(/The planned close of .* which is not over/)).toBeVisible()
    await expect(page.getByLabel('Battery', { exact: true })).toHaveValue('0.5')
    await importSun(sunmill)
    await button(page, 'Paste…').click()
    await page.getByRole('dialog').getByRole('textbox').fill('Tiles\t90\t18:00')
    await button(page, 'Replace the deliveries').click()
    await expect(page.getByLabel('Delivery of Tiles by 18:00')).toHaveValue('90')
    await planDay(page)
    await exportOrder(sunmill)
  })
  const nextOrder = await page.getByText(/MWh ordered\./).innerText()

  await openDay(page, date)
  await goTo(page, 'Intraday')
  await button(page, 'Skip the night, to 07:00').click()
  await expectStep(page, '07:00')
  await skipTo(page, '12:00')
  const calm = await heading.innerText()

  await test.step('a breakdown leaves a shortfall with a remedy, and Undo takes it back', async () => {
    await reportEvent(page, 'Machine breakdown', { Until: '24:00' })
    await expect(events).toContainText(/Press is down, 12:00–24:00.*leaves .* of Tiles short/)
    await expect(page.getByRole('list', { name: 'Remedies' })).toContainText('Press')
    await button(page, 'Undo').click()
    await expect(events).toBeHidden()
    await expect(page.getByRole('list', { name: 'Shortfalls' })).toBeHidden()
    await expect(heading).toHaveText(calm, { useInnerText: true })
  })

  await test.step('a rush delivery is changed and taken back', async () => {
    await reportEvent(page, 'Rush delivery', { 'Extra quantity': 10 })
    await expect(events).toContainText(/10\st of Tiles more by 24:00\s*Costs €2\d\d/)
    await button(events, 'Change').click()
    await page.getByLabel('Extra quantity').fill('20')
    await button(page, 'Plan with it').click()
    await expect(events.getByRole('listitem')).toHaveText([/20\st of Tiles more by 24:00\s*Costs €4\d\d/])
    await button(events, 'Take back').click()
    await expect(events).toBeHidden()
  })

  await test.step('a newer forecast, readings, an outage and an override are planned with', async () => {
    await chooseFromMenu(page, 'More', 'Import a newer forecast')
    await importSun(
      sunmill,
      'noon.csv',
      SUN_MW.map((mw) => mw / 4),
    )
    await expect(page.getByText('Expected: 0.37 MW')).toBeVisible()
    await reportEvent(page, 'Stock reading', { 'In stock': 200 })
    await reportEvent(page, 'Battery reading', { 'In the battery': 1.5 })
    await reportEvent(page, 'Battery outage', { Until: '24:00' })
    await page.getByLabel('Solar output').fill('0')
    await page.keyboard.press('Enter')
    await button(page, 'Override…').click()
    await page.getByRole('dialog').getByLabel('Press').selectOption('Make Tiles')
    await button(page, 'Override').click()
    await expect(events.getByRole('listitem')).toHaveCount(4)
    await expect(stepCard(page).getByRole('listitem')).toContainText([/Tiles at/, /Hold/])
  })

  await skipTo(page, '24:00')
  await button(page, 'Next day').click()
  await expect(page.getByLabel('Delivery day')).toHaveValue(addDays(date, 1))
  await expect(page.getByText('It was made before a change to the opening state')).toBeVisible()
  await expect(page.getByText(/MWh ordered\./)).toHaveText(nextOrder)
  await goTo(page, 'Forecast')
  await expect(page.getByText('Carried over from the close of')).toBeVisible()
  await expect(page.getByLabel('Battery', { exact: true })).toHaveValue('1.5')
  expect(Number(await page.getByLabel('Tiles', { exact: true }).inputValue())).toBeGreaterThanOrEqual(45)

  await test.step('planning again leaves the order, and replacing it is asked first', async () => {
    await planDay(page)
    await expect(page.getByText('The plan below differs from it')).toBeVisible()
    await button(page, 'Export order').click()
    await button(page.getByRole('dialog', { name: 'Export this order?' }), 'Cancel').click()
    await expect(page.getByText(/MWh ordered\./)).toHaveText(nextOrder)
  })
})

test('a day of 25 hours says so, and keeps its two hours from 02:00 apart to its close', async ({ sunmill }) => {
  await sunmill.page.clock.setFixedTime('2030-10-26T11:30+02:00')
  const page = await openWorks(sunmill, { ...WORKS, timeZone: 'Europe/Brussels', pv: undefined, tariff: undefined })
  await expect(page.getByRole('banner')).toContainText('25 hours: clocks go back')

  const prices = range(0, 25).map(
    (t) => `${new Date(Date.UTC(2030, 9, 26, 22 + t)).toISOString()},${t === 3 ? 10 : 100}`,
  )
  await button(page, 'Choose file…').click()
  await sunmill.answerOpen(sunmill.file('prices.csv', ['time,price', ...prices].join('\n')))
  await expect(page.getByRole('dialog')).toContainText('10.00 at 02:00 (+01:00)')
  await button(page.getByRole('dialog'), 'Import').click()
  await planDay(page)
  await expect(page.getByLabel(/^MW for/)).toHaveCount(25)
  // The press and the battery both draw all that they can.
  await expect(page.getByLabel('MW for 02:00–03:00 (+01:00)')).toHaveValue('3.000')
  await exportOrder(sunmill)

  await goTo(page, 'Intraday')
  await expectStep(page, '00:00')
  await skipTo(page, '01:00')
  for (const period of ['02:00–03:00 (+02:00)', '02:00–03:00 (+01:00)']) {
    await button(page, 'Accept').click()
    await expect(stepCard(page).getByRole('heading')).toHaveText(period)
  }
  await expect(stepCard(page)).toContainText(/Step 4 of 25.*Charge at 1\sMW/)
  await sunmill.screenshot('clock-change')
  await skipTo(page, '24:00')
  await button(page, 'Next day').click()
  await expect(page.getByRole('banner')).not.toContainText('hours')
})
