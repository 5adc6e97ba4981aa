import fs from 'node:fs'
import path from 'node:path'
import { FORMAT } from '../src/main/data/format'
import { button, expectStep } from './support/day'
import { expect, test } from './support/test'

for (let format = 1; format <= FORMAT; format++) {
  test(`data of format ${format} opens whole, and its day carries on`, async ({ unstarted: sunmill }) => {
    const fixture = path.join(__dirname, `fixtures/format-${format}`)
    fs.cpSync(fixture, sunmill.dataFolder, { recursive: true })
    const page = await sunmill.start()
    await expect(page.getByLabel('Delivery day')).toHaveValue('2026-04-16')
    await expectStep(page, '12:00')

    const kinds = fs.readdirSync(fixture).filter((name) => name !== 'format.json')
    expect(kinds).toEqual(expect.arrayContaining(['settings', 'site', 'draft', 'day', 'policy', 'history', 'layout']))
    // The settings hold the date of the last visit, so they have changed already.
    for (const kind of kinds.filter((kind) => kind !== 'settings')) {
      for (const name of fs.readdirSync(path.join(fixture, kind))) {
        const stored = JSON.parse(fs.readFileSync(path.join(fixture, kind, name), 'utf8'))
        const value = format === FORMAT ? stored.value : expect.anything()
        expect(await sunmill.call('load', kind, path.basename(name, '.json')), name).toMatchObject({
          status: 'done',
          value,
        })
      }
    }

    await expect(page.locator('main')).toContainText('Mill 3')
    await button(page, 'Get instruction').click()
    await expectStep(page, '12:00')
    await button(page, 'Accept').click()
    await expectStep(page, '13:00')
  })
}
