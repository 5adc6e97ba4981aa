import type { Locator, Page } from '@playwright/test'
import type { Site } from '../../src/core/site/schema'
import { expect, type Sunmill } from './test'

export const field = (page: Page, label: string): Locator => page.getByLabel(label, { exact: true })

export const openTab = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click()

export async function fillIn(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value)
}

/** Saves the draft, and gives the one site that there is. */
export async function savedSite(sunmill: Sunmill): Promise<Site> {
  await sunmill.page.getByRole('button', { name: 'Save site' }).click({ force: true })
  await expect(sunmill.page.getByText('The site is saved.')).toBeVisible()
  const { value: ids } = (await sunmill.call('list', 'site', '')) as { value: string[] }
  return ((await sunmill.call('load', 'site', ids[0])) as { value: Site }).value
}
