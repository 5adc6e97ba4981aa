import type { Locator, Page } from '@playwright/test'

export const field = (page: Page, label: string): Locator => page.getByLabel(label, { exact: true })

export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true })

export const openScreen = (page: Page, name: string): Promise<void> =>
  page.getByRole('navigation', { name: 'Screens' }).getByRole('link', { name }).click()

export const openTab = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click()

export async function fillIn(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value)
}
