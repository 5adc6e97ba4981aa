import fs from 'node:fs'
import path from 'node:path'
import type { Locator, Page } from '@playwright/test'
import { button, goTo } from './day'
import { expect, type Sunmill } from './test'

/** As after a sleep. `time` is Seoul's. */
export async function wakeAt(sunmill: Sunmill, time: string): Promise<void> {
  await sunmill.page.clock.setFixedTime(`${time}+09:00`)
  await sunmill.app.evaluate(() => void electron.powerMonitor.emit('resume'))
  await expect(sunmill.page.getByRole('banner')).toContainText(time.slice(11))
}

/** Hourly values in Seoul, by date. */
export const hourly = (column: string, days: Record<string, (number | string)[]>): string =>
  Object.entries(days).reduce(
    (text, [date, values]) =>
      text + values.map((value, hour) => `${date}T${String(hour).padStart(2, '0')}:00:00+09:00,${value}\n`).join(''),
    `time,${column}\n`,
  )

/** Gives a way to put files into the folder. */
export async function watchFolder(sunmill: Sunmill): Promise<(name: string, text: string) => void> {
  const folder = path.join(sunmill.folder, 'Plant files')
  fs.mkdirSync(folder)
  await goTo(sunmill.page, 'Inbox')
  await button(sunmill.page, 'Choose a folder…').click()
  await sunmill.answerOpen(folder)
  await expect(sunmill.page.getByText('Nothing has come yet')).toBeVisible()
  return (name, text) => fs.writeFileSync(path.join(folder, name), text)
}

export const arrival = (page: Page, name: string): Locator => page.getByRole('listitem', { name, exact: true }).first()

/** Gives a way to read the titles and texts of the system's notifications since. */
export async function hearNotifications(sunmill: Sunmill): Promise<() => Promise<string[]>> {
  await sunmill.app.evaluate(() => {
    const heard: string[] = []
    Object.assign(globalThis, { heard })
    electron.Notification.isSupported = () => true
    electron.Notification.prototype.show = function () {
      heard.push(`${this.title}\n${this.body}`)
    }
  })
  return () => sunmill.app.evaluate(() => Reflect.get(globalThis, 'heard'))
}

export async function stored<Value>(sunmill: Sunmill, kind: string, key: string): Promise<Value> {
  return ((await sunmill.call('load', kind, key)) as { value: Value }).value
}
