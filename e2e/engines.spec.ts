import { DEFAULT_PERSISTENCE, outcomesOf } from '../src/core/forecast/forecast'
import { EXAMPLE_DATE, exampleSite, exampleSun } from '../src/examples'
import { enginePids, expectEnded } from './support/engines'
import { expect, test, type Sunmill } from './support/test'

test.skip(process.platform === 'win32', 'These tests watch processes with ps.')

const dayOf = (name: 'cement' | 'food') => ({
  site: exampleSite(name),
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
