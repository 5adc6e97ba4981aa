import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { historyCsv, madeUpHistory, PRESS_SHOP, pricesCsv } from '../made-up-history'

const folder = fs.mkdtempSync(path.join(tmpdir(), 'sunmill-'))
const days = madeUpHistory('2025-05-01', 12)
const inputs = '--site site.json --history past.csv'

beforeAll(() => {
  const files = { 'site.json': JSON.stringify(PRESS_SHOP), 'past.csv': historyCsv(days), 'prices.csv': pricesCsv(days) }
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text)
})
afterAll(() => fs.rmSync(folder, { recursive: true }))

const sunmill = (line, threads = 2) =>
  spawnSync(process.execPath, [path.resolve('dist/sunmill.js'), ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, SUNMILL_THREADS: String(threads) },
  })

test('backtest gives the same JSON on any number of cores, and names the days that it skips', () => {
  const line = `backtest ${inputs} --prices prices.csv --from 2025-05-09 --to 2025-05-13 --strategies ev --json`
  const [one, four] = [sunmill(line, 1), sunmill(line, 4)]
  expect(one.status).toBe(0)
  expect(four.stdout).toBe(one.stdout)
  expect(JSON.parse(one.stdout).days).toEqual(
    days.slice(8).map(({ date }) => ({
      date,
      foresight: expect.any(Number),
      priceBlind: expect.any(Number),
      costs: { ev: expect.any(Number) },
    })),
  )
  expect(one.stderr).toContain('Skipped 2025-05-13: The sun was not measured.')
})

test('size prints a payback for what is added', () => {
  const { stdout } = sunmill(`size ${inputs} --solar 2 --battery 1 --selling no --days 2 --solar-cost 700000`)
  expect(stdout).toMatch(/no +2\.00 +1\.00 .* 700,000 +\d+\.\d\n/)
})

test('plan takes its sun from the history when no forecast came', () => {
  const { stdout, stderr } = sunmill(`plan ${inputs} --date 2025-05-13 --strategy ev --json`)
  expect(stderr).toContain('12 measured days')
  expect(JSON.parse(stdout).steps[12].pvMwh).toBeGreaterThan(0.3)
})

test.each([
  [`backtest ${inputs} --from 2025-05-09 --to 2025-05-10 --strategies ev,best`, '"best" is no strategy'],
  [`plan ${inputs}`, 'add --date'],
  ['size --site site.json', 'Add --history FILE, or --forecast FILE'],
])('%s is refused', (line, message) => {
  expect(sunmill(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})
