import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { madeUpHistory, PRESS_SHOP, pricesCsv } from '../made-up-history'

const folder = fs.mkdtempSync(path.join(tmpdir(), 'sunmill-'))
fs.writeFileSync(path.join(folder, 'site.json'), JSON.stringify(PRESS_SHOP))
for (const count of [9, 10])
  fs.writeFileSync(path.join(folder, `${count}.csv`), pricesCsv(madeUpHistory('2025-05-01', 10).slice(0, count)))
afterAll(() => fs.rmSync(folder, { recursive: true }))

const forecast = (line) =>
  spawnSync(process.execPath, [path.resolve('dist/sunmill.js'), ...`forecast --site site.json ${line}`.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  })

test('each day is forecast from the prices before it, and says how far ahead it lies', () => {
  const [nine, ten] = [9, 10].map(
    (count) => JSON.parse(forecast(`--prices ${count}.csv --from 2025-05-10 --to 2025-05-11 --json`).stdout).days,
  )
  expect(ten[0]).toEqual(nine[0])
  expect([nine[1].lead, ten[1].lead]).toEqual([2, 1])
  expect(ten[0].prices).toHaveLength(24)
})

test('too few prices are bad input, with the remedy', () => {
  const { status, stderr } = forecast('--prices 9.csv --from 2025-05-04 --to 2025-05-10')
  expect(status).toBe(2)
  expect(stderr).toMatch(/at least 7 whole days before it, and there are 3\. Import more past prices/)
})
