import type { Locator, Page } from '@playwright/test'
import { expect, type Sunmill } from './test'

export const button = (within: Page | Locator, name: string | RegExp): Locator =>
  within.getByRole('button', { name, exact: true })

export const dayState = (page: Page): Locator => page.getByRole('status', { name: 'State of the day' })

export const stepCard = (page: Page): Locator => page.getByRole('region', { name: 'This step' })

export async function goTo(page: Page, screen: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name: screen }).click()
  await expect(page.getByRole('heading', { level: 1, name: screen })).toBeVisible()
}

/** From the welcome screen to tomorrow's Forecast step, with the example's forecast and sun in it. */
export async function tryExample(page: Page, name = 'cement plant'): Promise<void> {
  await button(page, `Try the example ${name}`).click()
  await expect(page.getByText('Example forecast')).toBeVisible()
}

export async function openDay(page: Page, date: string): Promise<void> {
  await page.getByLabel('Delivery day').fill(date)
  await page.getByLabel('Delivery day').blur()
}

/** Ends on the Purchases step. The strategy is named by its purpose. */
export async function planDay(page: Page, strategy = 'Trust the forecast'): Promise<void> {
  await goTo(page, 'Strategy')
  await page.getByRole('radio', { name: strategy }).check()
  await button(page, /^Plan (the day|again)$/).click()
  await expect(page.getByRole('heading', { level: 1, name: 'Purchases' })).toBeVisible({ timeout: 240_000 })
}

/** From the Purchases step. Gives the workbook's path. */
export async function exportOrder(sunmill: Sunmill, name?: string): Promise<string> {
  await button(sunmill.page, 'Export order').click()
  const file = await sunmill.saved(name)
  await expect(dayState(sunmill.page)).toContainText('Ordered')
  return file
}

/** Waits until the Intraday step is idle at the period that starts at `time`. */
export async function expectStep(page: Page, time: string): Promise<void> {
  await expect(stepCard(page).getByRole('heading')).toHaveText(new RegExp(`^${time}–`), { timeout: 240_000 })
  await expect(stepCard(page)).toHaveAttribute('aria-busy', 'false', { timeout: 240_000 })
}

/** In the Intraday step. "24:00" closes the day. */
export async function skipTo(page: Page, time: string): Promise<void> {
  await button(page, 'Skip to…').click()
  await page.getByLabel('Accept every instruction until').selectOption({ label: time })
  await button(page, 'Skip').click()
  if (time === '24:00') await expect(dayState(page)).toHaveText('Closed', { timeout: 240_000 })
  else await expectStep(page, time)
}

export async function chooseFromMenu(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click()
  await page.getByRole('menuitem', { name: item }).click()
}

/** `fields` are by label: a number is typed, a text is chosen from a list. */
export async function reportEvent(page: Page, kind: string, fields: Record<string, string | number>): Promise<void> {
  await chooseFromMenu(page, 'Report an event', kind)
  const dialog = page.getByRole('dialog', { name: kind })
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label, { exact: true })
    await (typeof value === 'number' ? field.fill(String(value)) : field.selectOption({ label: value }))
  }
  await button(dialog, 'Plan with it').click()
  await expect(dialog).toBeHidden()
  await expect(stepCard(page)).toHaveAttribute('aria-busy', 'false', { timeout: 240_000 })
}

/** Answers the file dialog that is open, and accepts the preview. */
export async function finishImport(sunmill: Sunmill, file: string): Promise<void> {
  const dialog = sunmill.page.getByRole('dialog')
  await sunmill.answerOpen(file)
  await button(dialog, 'Import').click()
  await expect(dialog).toBeHidden()
}

/** From a screen's last "Choose file…", or through the dialog that `opener` brings up. */
export async function importFile(sunmill: Sunmill, file: string, opener?: string): Promise<void> {
  const dialog = sunmill.page.getByRole('dialog')
  if (opener) await button(sunmill.page, opener).click()
  await (opener ? button(dialog, /Choose/) : button(sunmill.page, 'Choose file…').last()).click()
  await finishImport(sunmill, file)
}
