import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import ExcelJS from 'exceljs'
import { afterAll, expect, test } from 'vitest'
import { range } from '../../src/core/numbers'
import { addDays } from '../../src/core/time/day'
import { mill, tinyDay } from '../core/support/days'
import { FRIDAY, madeOn } from '../core/support/weeks'

const folder = fs.mkdtempSync(path.join(tmpdir(), 'sunmill-'))
afterAll(() => fs.rmSync(folder, { recursive: true }))

const shifts = [{ from: '06:00', to: '22:00', weekdays: [1, 2, 3, 4, 5] }]
const site = tinyDay({ pv: undefined, demand: [], machines: [mill({ shifts })] }).site
const series = (header, from, to, value) =>
  [
    header,
    ...range(from, to).flatMap((k) =>
      range(0, 24).map((t) => `${addDays(FRIDAY, k)}T${String(t).padStart(2, '0')}:00:00+02:00,${value(k, t)}`),
    ),
  ].join('\n')
const files = {
  'site.json': JSON.stringify(site),
  'auction.json': JSON.stringify({ ...site, baseLoadMw: 1, market: { auction: { closes: '12:00', bids: 'curve' } } }),
  'friday.csv': series('time,price', 0, 1, () => 100),
  'past.csv': series('time,price', -10, 0, (k, t) => 80 + ((7 * t + 3 * k * k) % 40)),
  'bought.csv': series('time,price', 1, 4, () => 50),
  'meter.csv': series('time,Base load (kW)', 0, 4, () => 500),
  'trucks.csv': 'date,time,product,quantity\n2026-06-15,08:00,a,60\n',
  'late.csv': 'date,time,product,quantity\n2026-06-01,08:00,a,60\n',
}
for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text)

const plan = (line) =>
  spawnSync(
    process.execPath,
    [path.resolve('dist/sunmill.js'), 'plan', '--date', FRIDAY, '--json', ...line.split(' ')],
    { cwd: folder, encoding: 'utf8' },
  )

test('a week takes its deliveries, base load and later prices from files, and one workbook orders three days', async () => {
  const { stdout, stderr } = plan(
    '--site site.json --days 4 --order-days 3 --prices friday.csv --price-forecast bought.csv --demand trucks.csv --base-load meter.csv --orders order.xlsx',
  )
  const { days, week, steps, lowerBound } = JSON.parse(stdout)
  expect(days.map(madeOn)).toEqual([40, 0, 0, 20])
  expect(days.map(({ estimated }) => estimated?.prices)).toEqual([undefined, true, true, true])
  expect(week.cost).toBeCloseTo(100 * (4 + 12) + 50 * (2 + 36))
  expect(steps).toEqual(days[0].steps)
  expect(lowerBound).toBeTypeOf('number')
  expect(stderr).toContain('2026-06-13, 2026-06-14 and 2026-06-15')
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(path.join(folder, 'order.xlsx'))).worksheets
  expect(sheet.getColumn(7).values.slice(2, 74)).toEqual(
    days.slice(0, 3).flatMap((day) => day.steps.map((step) => step.dayAheadMwh)),
  )
})

test("an auction's day is planned before its prices exist", () => {
  const { bids, expected } = JSON.parse(plan('--site auction.json --prices past.csv --effort quick').stdout)
  expect(bids.map(({ points }) => points)).toEqual(range(0, 24).map(() => [{ price: 4000, mw: 1 }]))
  expect(expected.coversPrices).toBe(true)
  expect(expected.p90).toBeGreaterThan(expected.p10)
})

test.each([
  ['--days 2 --prices friday.csv', /no prices for 2026-06-13.*too few.*Import more past prices/],
  ['--days 2 --order-days 3 --prices friday.csv', /Add --days 3 or more/],
  ['--days 15 --prices friday.csv', /14/],
  ['--prices friday.csv --demand late.csv', /late\.csv.*2026-06-01/s],
])('%s is refused', (line, message) => {
  const { status, stderr } = plan(`--site site.json ${line}`)
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)])
})
