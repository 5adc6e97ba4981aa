// What Windows and macOS do, brought about on any system.
import fs from 'node:fs'
import path from 'node:path'
import { WORKS } from '../tests/window/works-site'
import { button, goTo } from './support/day'
import { expect, test } from './support/test'
import { importSun, openWorks } from './support/works'

test("numbers follow macOS's region, or the planner's own choice", async ({ sunmill }) => {
  await sunmill.app.evaluate(() => void (electron.app.getSystemLocale = () => 'en-US@rg=dezzzz'))
  let page = await openWorks(sunmill)
  const battery = () => page.getByLabel('Battery', { exact: true })
  await battery().fill('1,250')
  await battery().blur()
  await expect(battery()).toHaveValue('1,25')

  await page.getByLabel('Number format').selectOption('en-GB')
  await expect(battery()).toHaveValue('1.25')
  await page.getByLabel('Number format').selectOption('fr-FR')
  page = await sunmill.restart()
  await expect(battery()).toHaveValue('1,25')
  await page.getByLabel('Number format').selectOption({ label: '12,345.6 (auto)' })
  await expect(battery()).toHaveValue('1.25')

  await test.step('a wrong field stops its form with our message, and no bubble', async () => {
    await importSun(sunmill)
    await goTo(page, 'Sizing')
    const days = page.getByLabel('Days', { exact: true })
    await days.fill('1')
    const prevented = page.evaluate(
      () => new Promise((done) => addEventListener('invalid', (e) => setTimeout(() => done(e.defaultPrevented)), true)),
    )
    await button(page, 'Run sizing').click()
    expect(await prevented).toBe(true)
    await expect(days).toBeFocused()
    await expect(days).toHaveAccessibleDescription('At least 2.')
  })
})

test('a backup is made while Documents is away, and a shutdown waits for a save', async ({ sunmill }) => {
  await sunmill.app.evaluate(({ app }) => {
    const getPath = app.getPath.bind(app)
    app.getPath = (name) => {
      if (name === 'documents') throw new Error("Failed to get 'documents' path")
      return getPath(name)
    }
  })
  await sunmill.menu('back-up')
  await sunmill.saved()
  expect(await sunmill.answerMessage()).toContain('Everything is backed up')

  const isShutdownHeld = () =>
    sunmill.app.evaluate(() => {
      let held = false
      electron.BrowserWindow.getAllWindows()[0].emit('query-session-end', { preventDefault: () => (held = true) })
      return held
    })
  expect(await isShutdownHeld()).toBe(false)

  // The next rename waits for the shutdown.
  await sunmill.app.evaluate(() => {
    const { promises } = process.getBuiltinModule('node:fs')
    const { rename } = promises
    const ending = new Promise((go) => electron.BrowserWindow.getAllWindows()[0].once('query-session-end', go))
    promises.rename = (from, to) => ending.then(() => rename(from, to))
  })
  void sunmill.call('save', 'site', 'works', WORKS).catch(String)
  const sites = path.join(sunmill.dataFolder, 'site')
  await expect.poll(() => fs.existsSync(sites)).toBe(true)
  await sunmill.untilExit(async () => expect(await isShutdownHeld()).toBe(true))
  expect(JSON.parse(fs.readFileSync(path.join(sites, 'works.json'), 'utf8')).value.name).toBe(WORKS.name)
})
