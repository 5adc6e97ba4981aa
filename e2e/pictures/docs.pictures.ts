import path from 'node:path'
import { root } from '../support/app'
import { button, expectStep, exportOrder, goTo, planDay, reportEvent, tryExample } from '../support/day'
import { expect, test } from '../support/test'

test('makes the pictures of the docs', async ({ sunmill }) => {
  const { page } = sunmill
  async function shoot(name: string): Promise<void> {
    await page.mouse.move(0, 0)
    await page.getByRole('heading', { level: 1 }).focus()
    await page.screenshot({ path: path.join(root, 'docs/images', `${name}.png`) })
  }

  await page.clock.setFixedTime('2026-04-14T11:30+09:00')
  await page.reload()
  await tryExample(page)
  await planDay(page, 'Find the best order')
  await shoot('purchases')

  await exportOrder(sunmill)
  await page.clock.setFixedTime('2026-04-15T11:00+09:00')
  await page.reload()
  await button(page, 'Today').click()
  await goTo(page, 'Intraday')
  await expectStep(page, '11:00')
  await reportEvent(page, 'Machine breakdown', { Machine: 'Mill 1', Until: '14:00' })
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await shoot('intraday')
})
