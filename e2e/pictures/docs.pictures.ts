import path from 'node:path'
import { root } from '../support/app'
import { button, expectStep, goTo, planDay, reportEvent, tryExample } from '../support/day'
import { expect, test } from '../support/test'

test('makes the pictures of the docs', async ({ sunmill }) => {
  const { page } = sunmill
  async function shoot(name: string): Promise<void> {
    await page.mouse.move(0, 0)
    await page.getByRole('heading', { level: 1 }).focus()
    await page.screenshot({ path: path.join(root, 'docs/images', `${name}.png`) })
  }

  await page.clock.setFixedTime('2026-04-14T10:30+02:00')
  await page.reload()
  await tryExample(page, 'flour mill')
  await planDay(page, 'Find the best order')
  await shoot('purchases')

  await button(page, 'Export nomination').click()
  await sunmill.saved()
  await goTo(page, 'Week')
  await expect(page.getByText(/^Saved /)).toBeHidden()
  await shoot('week')

  await page.clock.setFixedTime('2026-04-15T11:00+02:00')
  await page.reload()
  await button(page, 'Today').click()
  await goTo(page, 'Intraday')
  await expectStep(page, '11:00')
  await reportEvent(page, 'Machine breakdown', { Machine: 'Roller mill', Until: '14:00' })
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await shoot('intraday')
})
