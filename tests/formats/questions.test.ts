import { describe, expect, test } from 'vitest'
import { range } from '../../src/core/numbers'
import { readSolar } from '../../src/formats/read'
import {
  DAY,
  fileOf,
  iso,
  lines,
  price,
  prices,
  PRICES,
  questionOf,
  SITE,
  sun,
  SUN_MW,
  two,
  utc,
  workbook,
} from './support'

const withRow = (at, row) => lines('time,price', (h) => (h === at ? row : `${iso(h)},${price(h)}`))
const sheet = (shift) => [['time', 'price'], ...range(0, 24).map((h) => [iso(h), price(h) + shift])]

describe('a question names its cause, and its first answer settles it', () => {
  const cases = {
    'a missing hour': [prices, withRow(5, ''), 'no price for 2026-04-15 05:00 to 06:00'],
    'an empty cell': [prices, withRow(5, `${iso(5)},`), '"price" on line 7 is empty'],
    'text for a number': [prices, withRow(5, `${iso(5)},about 50`), 'line 7 holds "about 50", which is not a number'],
    'a mistyped time': [prices, withRow(5, '2026-04-15T0x:00,1'), 'line 7 has "2026-04-15T0x:00"'],
    'a doubled hour': [prices, withRow(5, `${iso(5)},${price(5)}\n${iso(5)},9`), 'twice, on line 7 and line 8'],
    'two columns': [prices, lines('time,North,South', (h) => `${iso(h)},${price(h)},1`), '"North", "South"'],
    'two areas': [
      prices,
      lines('time,area,price', (k) => `${iso(k >> 1)},${k % 2 ? 'S,1' : `N,${price(k >> 1)}`}`, 48),
      '"N", "S"',
    ],
    'two sheets': [prices, workbook({ Final: sheet(0), Draft: sheet(1) }), '"Final", "Draft"'],
    'prices that look per kWh': [prices, lines('Start;Price', (h) => `${iso(h)};${price(h) / 1000}`), 'per kWh'],
    'times that may be ends': [
      prices,
      lines('Time,Price', (h) => `${utc(h + 3).slice(0, 16)},${price(h % 24)}`, 48),
      'may be the end',
    ],
    'UTC without saying so': [
      prices,
      lines('Time,Price', (h) => `${utc(h).slice(0, 16)},${price(h)}`),
      '22:00 to 24:00',
    ],
    'kW without saying so': [
      sun,
      lines('time,pv', (h) => `${iso(h)},${SUN_MW[h] * 1000}`),
      "far above the site's peak of 8 MW",
    ],
    'a point that may group thousands': [
      sun,
      lines('time;MW', (h) => `${iso(h)};${SUN_MW[h] < 1 ? 0 : SUN_MW[h].toFixed(3)}`),
      '1.5 or 1500',
    ],
  }
  test.each(Object.entries(cases))('%s', async (name, [read, content, cause]) => {
    const { message, answers } = await questionOf(read(content))
    expect(message).toMatch(/^sample\.csv: /)
    expect(message).toContain(cause)
    const meant = read === prices ? PRICES : name.includes('thousands') ? SUN_MW.map((mw) => (mw < 1 ? 0 : mw)) : SUN_MW
    expect(await read(content, answers[0].options)).toEqual(meant)
  })
})

test('an ambiguous date is asked, unless the days that follow settle it', async () => {
  const days = (count) =>
    lines('Time,Price', (h) => `05/${two(4 + Math.floor(h / 24))}/2026 ${h % 24}:00,${price(h % 24)}`, 24 * count)
  expect((await questionOf(prices(days(1), { date: '2026-05-04' }))).message).toContain('2026-04-05 or 2026-05-04')
  expect(await prices(days(1), { date: '2026-04-05', dateOrder: 'dmy' })).toEqual(PRICES)
  expect(await prices(days(3), { date: '2026-05-04' })).toEqual(PRICES)
})

test('hours of daylight alone need a word on their numbering and on the night', async () => {
  const text = lines('Date;Hour;PV MW', (k) => `${DAY};${k + 6};${SUN_MW[k + 6]}`, 14)
  expect((await questionOf(sun(text))).settledBy).toEqual(['stamps'])
  expect((await questionOf(sun(text, { stamps: 'start' }))).settledBy).toEqual(['gaps'])
  expect(await sun(text, { stamps: 'start', gaps: 'zero' })).toEqual(SUN_MW)
})

test('a mistyped time in the first row does not cost the header its unit', async () => {
  const text = lines(
    'time;Price ct/kWh',
    (h) => `${h ? utc(h - 24) : 'midnight'};${(price(h % 24) / 10).toFixed(4)}`,
    48,
  )
  expect(await prices(text)).toEqual(PRICES)
  expect((await questionOf(prices(text, { date: '2026-04-14' }))).message).toContain('line 2 has "midnight"')
})

test('a missing price is never zero', async () => {
  const { answers } = await questionOf(prices(withRow(5, ''), { gaps: 'zero' }))
  expect(answers.map(({ options }) => options)).toEqual([{ gaps: 'interpolate' }])
})

test('another currency needs a rate', async () => {
  const text = lines('time,Price (DKK/MWh)', (h) => `${iso(h)},${price(h) * 8}`)
  expect((await questionOf(prices(text))).message).toContain("in DKK, but the site's currency is EUR")
  expect(await prices(text, { exchangeRate: 0.125 })).toEqual(PRICES)
})

test('a file for another day offers its own', async () => {
  for (const text of [withRow(-1, ''), lines('Prices for 15.04.2026\nHour;Price', (h) => `${h + 1};${price(h)}`)]) {
    const { message, answers } = await questionOf(prices(text, { date: '2026-04-16' }))
    expect(message).toContain('no prices for 2026-04-16. It holds 2026-04-15.')
    expect(answers.map(({ date }) => date)).toEqual([DAY])
  }
})

test('a dull day in kW is caught by the bright days around it', async () => {
  const text = lines('time,pv', (h) => `${utc(h)},${SUN_MW[h % 24] * (h < 24 ? 1 : 100)}`, 48)
  expect((await questionOf(sun(text))).settledBy).toContain('unit')
})

test('sun at night is pointed out', async () => {
  const source = await readSolar(
    fileOf(lines('Time;PV MW', (h) => `${DAY} ${two(h)}:00;${SUN_MW[(h + 9) % 24]}`)),
    SITE,
  )
  source.day(DAY)
  expect(source.reading.notes).toEqual([expect.stringContaining('time zone')])
})

test.each([
  ['an empty file', prices, ' \n', 'empty'],
  ['a header alone', prices, 'time,price\n', 'No rows with a time'],
  ['decimal commas between commas', prices, withRow(5, `${iso(5)},57,75`), 'more values than headers on line 7'],
  ['prices as a forecast', sun, withRow(-1, ''), 'No column looks like solar power'],
  ['a forecast as prices', prices, lines('time,p10,p50,p90', (h) => `${iso(h)},1,2,3`), 'No column looks like a price'],
  ['direct irradiance alone', sun, lines('time,DNI (W/m2)', (h) => `${iso(h)},100`), '"DNI (W/m2)"'],
  ['negative sun', sun, lines('time,pv', (h) => `${iso(h)},${-SUN_MW[h]}`), 'negative'],
  ['mixed units', sun, lines('time,pv', (h) => `${iso(h)},1 ${h === 9 ? 'MW' : 'kW'}`), '"1 MW" on line 11'],
  [
    'energy without a unit',
    sun,
    lines('Start;Energy', (q) => `${utc(q / 4)};1`, 96),
    'energy in each period or mean power',
  ],
  ['two days of hours without dates', prices, lines('Hour;Price', (h) => `${h + 1};50`, 48), 'numbered up to 48'],
  ['a mark for no value', prices, withRow(5, `${iso(5)},-999`), 'line 7 holds "-999"'],
  ['another day without a year', prices, lines('Time;Price', (h) => `25.04. ${two(h)}:00;50`), 'have no year'],
  ['daily values', prices, lines('date,price', (k) => `2026-04-${two(k + 1)},50`), 'time of day'],
  ['a login page', prices, '<!DOCTYPE html><html><body>Sign in</body></html>', 'web page'],
  ['an error in JSON', sun, { error: true, reason: 'Latitude must be in range' }, 'Latitude must be in range'],
  ['JSON that is cut short', prices, '{"data":[{"a":1},', 'cut short'],
  ['a damaged workbook', prices, workbook({ Day: sheet(0) }).subarray(0, 900), 'damaged'],
])('%s is refused', async (_, read, content, cause) =>
  expect((await questionOf(read(content))).message).toContain(cause),
)
