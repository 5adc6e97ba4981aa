import type { Locator, Page } from '@playwright/test'
import ExcelJS from 'exceljs'
import { kilnWith } from '../tests/window/kiln-site'
import { button, chooseFromMenu, dayState, exportOrder, goTo, planDay } from './support/day'
import { expectAccessible } from './support/look'
import { expect, test } from './support/test'
import { openWorks } from './support/works'

const SITE = kilnWith({ minRunHours: 2 })
const kiln = (page: Page): Locator => page.getByRole('img', { name: /^Kiln: / })
const tools = (page: Page): Locator => page.getByRole('group', { name: 'Moving runs' })

/** From one hour of the row to another. */
async function drag(page: Page, from: number, to: number, hours = 24): Promise<void> {
  await kiln(page).scrollIntoViewIfNeeded()
  const { x, y, width, height } = (await kiln(page).boundingBox())!
  await page.mouse.move(x + (width * from) / hours, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + (width * to) / hours, y + height / 2, { steps: 3 })
  await page.mouse.up()
}

async function expectVerdict(page: Page, text: RegExp): Promise<void> {
  await expect(tools(page).getByRole('status')).toHaveText(text)
  await expect(tools(page)).not.toContainText('Finishing')
}

/** The hours in which a workbook buys the kiln's one MWh. */
async function hoursBought(file: string): Promise<number[]> {
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(file)).worksheets
  const rows = sheet.getRows(1, sheet.rowCount)!.map((row) => row.values as unknown[])
  const column = rows.map((row) => row.indexOf('Energy (MWh)')).find((k) => k > 0)!
  return rows.filter((row) => row.some((cell) => cell instanceof Date)).flatMap((row, t) => (row[column] ? [t] : []))
}

test('a dragged run is locked, and changes the exported order', async ({ sunmill }) => {
  const page = await openWorks(sunmill, SITE)
  await planDay(page)
  await expect(kiln(page)).toHaveAccessibleName('Kiln: Alite 02:00 to 06:00')

  await test.step('a run that would be too short is refused', async () => {
    await drag(page, 5.95, 2.95)
    await expect(tools(page).getByRole('alert')).toContainText('Kiln has a shortest run of 2 h')
  })

  await test.step('a drag shows its cost, and can be undone and redone', async () => {
    await drag(page, 4, 12)
    await expectVerdict(page, /costs \D*240/)
    await expect(kiln(page)).toHaveAccessibleName(/Kept still 02:00 to 06:00.*Alite 10:00 to 14:00 \(locked\)/)
    await page.keyboard.press('Control+z')
    await expect(kiln(page)).toHaveAccessibleName('Kiln: Alite 02:00 to 06:00')
    await button(page, 'Redo').click()
    await expectVerdict(page, /costs \D*240/)
    await sunmill.screenshot('moves')
    await expectAccessible(page)
  })

  await test.step('the lock outlasts a restart and a new plan, and the order follows it', async () => {
    await page.reload()
    await planDay(page, 'Find the best order')
    expect(await hoursBought(await exportOrder(sunmill))).toEqual([10, 11, 12, 13])
  })

  await test.step('the keyboard moves and splits it, around the order that is out', async () => {
    await kiln(page).focus()
    for (const key of ['ArrowRight', 'Shift+ArrowRight', 'Enter']) await page.keyboard.press(key)
    await expectVerdict(page, /The order that is out stays/)
    await page.keyboard.press('s')
    await button(page.getByRole('dialog', { name: 'Split the run' }), 'Split').click()
    await expect(kiln(page)).toHaveAccessibleName(/Alite 11:00 to 13:00 \(locked\).*Alite 14:00 to 16:00 \(locked\)/)
    await expectVerdict(page, /The order that is out stays/)
    await expect(dayState(page)).toContainText('Ordered')
  })
})

test('a machine is blocked in the week, and unlocked again', async ({ sunmill }) => {
  const page = await openWorks(sunmill, { ...SITE, planning: { days: 2 } })
  await planDay(page)
  await goTo(page, 'Week')
  await drag(page, 24.5, 32.5, 48)
  await expectVerdict(page, /costs \D*120 over the 2 days/)
  await expect(kiln(page)).toHaveAccessibleName(/Blocked \w+ 00:00 to \w+ 09:00/)
  await expect(page.getByText('This plan is stale')).toBeHidden()
  await sunmill.screenshot('moves-week')
  await chooseFromMenu(page, 'Runs', 'Unlock all')
  await expectVerdict(page, /saves \D*120/)
  await expect(kiln(page)).not.toHaveAccessibleName(/locked/)
})
