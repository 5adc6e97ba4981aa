import { execFileSync } from 'node:child_process'
import { DEFAULT_PERSISTENCE, outcomesOf } from '../src/core/forecast/forecast'
import { dayInput } from '../src/core/model/input'
import { EXAMPLE_DATE, exampleSite, exampleSun } from '../src/examples'
import { button, goTo, planDay, tryExample } from './support/day'
import { enginePids, expectEnded } from './support/engines'
import { expect, test, type Sunmill } from './support/test'

test.skip(process.platform !== 'linux', 'These tests use ps and prlimit.')

const dayOf = (name: 'cement' | 'food') =>
  dayInput(exampleSite(name), {
    date: EXAMPLE_DATE,
    outcomes: outcomesOf(exampleSun(name, EXAMPLE_DATE).forecast),
    persistence: DEFAULT_PERSISTENCE,
  })

/** Starts a plan that takes long, and returns once it has reported progress. */
const startLongJob = ({ page }: Sunmill, id: string) =>
  page.evaluate(
    ([id, day]) =>
      new Promise((underWay, ended) => {
        const job = Reflect.get(window, 'sunmill').runJob(id, 'plan', { day, strategy: 'sddp' }, () => underWay(null))
        Reflect.set(window, id, job)
        job.then((outcome: object) => ended(new Error(JSON.stringify(outcome).slice(0, 300))))
      }),
    [id, dayOf('food')] as const,
  )

test('jobs have engines of their own, and no engine outlives a cancel or a quit', async ({ sunmill }) => {
  const [warm] = await enginePids(sunmill)
  await startLongJob(sunmill, 'first')
  expect(await enginePids(sunmill)).toEqual([warm])
  await startLongJob(sunmill, 'second')
  const both = await enginePids(sunmill, 2)

  await sunmill.call('cancelJob', 'first')
  expect(await sunmill.page.evaluate(() => Reflect.get(window, 'first'))).toEqual({ status: 'cancelled' })
  await expectEnded([warm])

  const busyAndSpare = await enginePids(sunmill, 2)
  expect(busyAndSpare).toContain(both.find((pid) => pid !== warm))
  await sunmill.quit()
  await expectEnded(busyAndSpare)
})

test('no engine outlives an app that is killed', async ({ sunmill }) => {
  await startLongJob(sunmill, 'job')
  const pids = await enginePids(sunmill)
  await sunmill.kill()
  await expectEnded(pids)
})

test('an engine that is killed or out of memory costs a message, not the plan', async ({ sunmill }) => {
  const { page } = sunmill
  const orderTotal = () =>
    page
      .getByRole('row', { name: /^Total/ })
      .first()
      .innerText()
  const retry = button(page, 'Retry')
  await tryExample(page)
  await planDay(page)
  const order = await orderTotal()

  await goTo(page, 'Strategy')
  await page.getByRole('radio', { name: 'Hedge against clouds' }).check()
  await button(page, 'Plan again').click()
  await expect(button(page, 'Cancel')).toBeVisible()
  const [killed] = await enginePids(sunmill)
  process.kill(killed, 'SIGKILL')
  await expect(page.getByText('The calculation stopped unexpectedly')).toBeVisible()

  await retry.click()
  await expect(button(page, 'Cancel')).toBeVisible()
  const [starved] = await enginePids(sunmill)
  expect(starved).not.toBe(killed)
  execFileSync('prlimit', [`--pid=${starved}`, '--data=1000000', '--core=0'])
  await expect(page.getByText('lack of memory')).toBeVisible()
  await goTo(page, 'Purchases')
  expect(await orderTotal()).toBe(order)

  await goTo(page, 'Strategy')
  await page.getByRole('radio', { name: 'Buy nothing ahead' }).check()
  await retry.click()
  await expect(page.getByRole('heading', { level: 1, name: 'Purchases' })).toBeVisible()
  expect(await orderTotal()).not.toBe(order)
})

test("an engine's report of a fatal error does not throw in main", async ({ sunmill }) => {
  await enginePids(sunmill)
  await sunmill.app.evaluate(() => {
    const { utilityProcess } = electron
    const { fork } = utilityProcess
    utilityProcess.fork = (...args) => {
      const engine = fork(...args)
      Reflect.set(globalThis, 'engine', engine)
      return engine
    }
  })
  await startLongJob(sunmill, 'job')
  await sunmill.call('cancelJob', 'job')
  // Electron 25 does not have this event, so it is raised here as later ones raise it.
  expect(await sunmill.app.evaluate(() => Reflect.get(globalThis, 'engine').emit('error', 'FatalError', 'test'))).toBe(
    true,
  )
})
