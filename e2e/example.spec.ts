import { button, chooseFromMenu, goTo, planDay, tryExample } from './support/day'
import { textOfPdf } from './support/pdf'
import { expect, test } from './support/test'

test('the first example is planned with no file, and says that its prices and its past are made up', async ({
  sunmill,
}) => {
  const { page } = sunmill
  await page.clock.setFixedTime('2026-04-14T09:00Z')
  await page.reload()
  await expect(button(page, /^Try the example/).first()).toHaveText('Try the example flour mill')
  await sunmill.screenshot('welcome')
  await tryExample(page, 'flour mill')
  await expect(page.getByText(/Example prices.*Made up/)).toBeVisible()
  await sunmill.screenshot('example-forecast')
  await planDay(page)

  await chooseFromMenu(page, 'Other exports', 'Shift sheet as PDF…')
  const sheet = await textOfPdf(await sunmill.saved())
  expect(sheet).toMatch(/^[^\f]*Roller mill[^\f]*Deliveries[^\f]*10:00 Pastry flour 110 t[^\f]*\f$/)

  await goTo(page, 'Backtest')
  await expect(page.getByText('The sun and the prices of 60 days in the history are made up.')).toBeVisible()
  await expect(page.getByLabel('Last day')).toHaveValue('2026-04-13')
})
