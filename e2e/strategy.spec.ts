import { button, dayState, goTo, tryExample } from './support/day'
import { expect, test } from './support/test'

const patiently = { timeout: 240_000 }

test('the food example is planned with the default strategy, and then again quickly', async ({ sunmill }) => {
  const { page } = sunmill
  await tryExample(page, 'food line')
  await goTo(page, 'Strategy')

  await test.step('methods and tuning are folded away', async () => {
    await expect(page.getByRole('radio', { name: 'Find the best order' })).toBeChecked()
    await expect(page.getByRole('radio', { name: 'Normal' })).toBeChecked()
    await expect(page.getByRole('radiogroup', { name: 'Strategy' })).not.toContainText('SDDP')
    await expect(page.getByLabel('Steady threshold')).toBeHidden()
    await page.getByText('Advanced').click()
    await expect(page.getByLabel('Steady threshold')).toBeVisible()
  })

  const why = page.getByRole('region', { name: 'Why this order' })
  await test.step('a first plan can be taken while the search goes on', async () => {
    await button(page, 'Plan the day').click()
    await expect(button(page, 'Take the best so far')).toBeEnabled(patiently)
    await expect(page.getByRole('region', { name: 'Planning' })).toContainText(/left/, patiently)
    await expect(why).toContainText('This order was kept after 3 were run', patiently)
    await expect(page.getByText('Part of the work was left out')).toHaveCount(0)
    await expect(why.getByText('Orders that were tried')).toBeHidden()
    await why.getByText('Advanced').click()
    await expect(why.getByText('Orders that were tried')).toBeVisible()
  })

  await goTo(page, 'Strategy')
  await page.getByRole('radio', { name: 'Quick' }).check()
  await button(page, 'Plan again').click()
  await expect(why).toContainText('A quick plan takes one order without a trial', patiently)
})

test('a search of a week that is stopped early leaves all its days, and an order for three', async ({ sunmill }) => {
  const { page } = sunmill
  await page.clock.setFixedTime('2026-04-17T10:30+02:00')
  await page.reload()
  await tryExample(page, 'flour mill')
  await button(page, 'Order Saturday to Monday').click()
  await button(page, 'Plan 3 days').click()
  const search = page.getByRole('region', { name: 'Planning' })
  await expect(search).toContainText(/expected cost of 3 days.*Deliveries that it misses\s*none/, patiently)
  await button(page, 'Take the best so far').click()
  await expect(page.getByText('The search was stopped early')).toBeVisible()
  await sunmill.screenshot('stopped-early')
  await button(page, /^Export .* for 3 days$/).click()
  expect(await sunmill.saved()).toContain('2026-04-18 to 2026-04-20')
  await expect(dayState(page)).toContainText('Ordered')
  await goTo(page, 'Week')
  const days = page.getByRole('group', { name: 'Days' }).getByRole('button')
  await expect(days).toHaveText([...Array(3).fill(/Ordered/), ...Array(4).fill(/Outlook/)])
})
