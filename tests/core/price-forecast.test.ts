import { expect, test } from 'vitest'
import { InputError } from '../../src/core/errors'
import { forecastPrices } from '../../src/core/forecast/prices/forecast'
import { priceTrack } from '../../src/core/forecast/prices/track'
import { randomOf } from '../../src/core/forecast/scenarios'
import { mean, range } from '../../src/core/numbers'
import { addDays, deliveryDay } from '../../src/core/time/day'
import { weekdayOf } from '../../src/core/time/windows'

const site = { timeZone: 'Europe/Brussels', stepMinutes: 60 }
const quarters = { ...site, stepMinutes: 15 }
const FROM = '2026-06-15'
const shape = (date, hour) => 80 + 30 * Math.cos(((hour - 7) * Math.PI) / 6) - (weekdayOf(date) > 5 ? 40 : 0)

/** Two peaks a day, cheap weekends, a level that drifts, a midday dip that follows the sun, and noise. */
function madeUp(last: string, count: number) {
  const random = randomOf(5, 'judge')
  const noise = () => 2 * (random() + random() + random() - 1.5)
  const [history, sunMwh] = [{}, {}] as Record<string, number[]>[]
  let level = 0
  for (const date of range(0, count).map((k) => addDays(last, k + 1 - count))) {
    const [bright, hours] = [random(), deliveryDay(date, site).steps.map(({ minute }) => minute / 60)]
    level = 0.8 * level + 6 * noise()
    sunMwh[date] = hours.map((hour) => 5 * bright * Math.max(0, 1 - ((hour - 13) / 6) ** 2))
    history[date] = hours.map((hour, t) => shape(date, hour) + level - 8 * sunMwh[date][t] + 3 * noise())
  }
  return { history, sunMwh }
}

const { history, sunMwh } = madeUp('2026-07-12', 110)
const only = (keep, from = history) => Object.fromEntries(Object.entries(from).filter(([date]) => keep(date)))
const mapped = (change) => Object.fromEntries(Object.entries(history).map(([date, day]) => [date, change(day, date)]))
const forecast = (more = {}) => forecastPrices({ site, history, from: FROM, days: 1, ...more })
const distance = (a, b) => mean(a.map((value, t) => Math.abs(value - b[t])))
const errorOver = (more) =>
  mean(
    range(0, 14)
      .map((k) => addDays(FROM, k))
      .map((from) => distance(forecast({ from, ...more(from) }).days[0].prices, history[from])),
  )

test('it beats the naive forecast at every lead, and its range holds about four prices in five', () => {
  const track = priceTrack({ site, history, days: 28, leads: 3 })!
  expect(track).toMatchObject({ from: '2026-06-15', to: '2026-07-12' })
  expect(track.leads.map(({ days }) => days)).toEqual([28, 27, 26])
  for (const { meanError, naiveError, coverage } of track.leads) {
    expect(meanError).toBeLessThan(0.9 * naiveError)
    expect(Math.abs(coverage - 0.8)).toBeLessThan(0.1)
  }
  expect(track.days[0]).toEqual({ date: FROM, real: history[FROM], forecast: forecast().days[0].prices })
  expect(priceTrack({ site, history: only((date) => date > '2026-07-05') })).toBeUndefined()
})

test("more days help, and so does the sun's forecast", () => {
  const plain = errorOver(() => ({}))
  expect(plain).toBeLessThan(errorOver((from) => ({ history: only((date) => date >= addDays(from, -7)) })))
  expect(errorOver(() => ({ sunMwh }))).toBeLessThan(0.9 * plain)
})

test('it never reads the first day or a later one, and a seed gives the same scenarios', () => {
  const more = { days: 3, scenarios: 5 }
  expect(forecast({ ...more, history: only((date) => date < FROM) })).toEqual(forecast(more))
  expect(forecast({ ...more, seed: 2 }).scenarios).not.toEqual(forecast(more).scenarios)
  expect(forecast({ ...more, seed: 2 }).days).toEqual(forecast({ days: 3 }).days)
})

test('a week is enough for a hundred different fortnights, and six days are refused with the remedy', () => {
  const week = forecast({ history: only((date) => date >= '2026-06-08'), days: 14, scenarios: 100 })
  expect(week.learntFromDays).toBe(7)
  expect(new Set(week.scenarios.map(String)).size).toBe(100)
  expect(week.scenarios.flat(2).every(Number.isFinite)).toBe(true)
  expect(mean(week.days[6].prices)).toBeLessThan(mean(week.days[2].prices) - 20)
  const six = () => forecast({ history: only((date) => date >= '2026-06-09') })
  expect(six).toThrow(InputError)
  expect(six).toThrow(/at least 7 whole days.*there are 6\. Import more/)
  expect(() => forecast({ from: '2026-02-30' })).toThrow(/not a date/)
})

test('scenarios lie around the forecast, and an error lasts through its day and into the next', () => {
  const { days, scenarios } = forecast({ days: 2, scenarios: 60 })
  const errors = (day, t) => scenarios.map((path) => path[day][t] - days[day].prices[t])
  const dot = (a, b) => mean(a.map((value, k) => value * b[k]))
  const tie = (a, b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b))
  for (const t of [3, 13, 20]) expect(Math.abs(mean(errors(0, t)))).toBeLessThan(1.5)
  expect(tie(errors(0, 12), errors(0, 14))).toBeGreaterThan(0.8)
  expect(tie(errors(0, 21), errors(1, 21))).toBeGreaterThan(0.3)
})

test('a holiday is forecast as a Sunday', () => {
  const [usual, holiday] = [[], ['2026-06-17']].map((holidays) =>
    mean(forecast({ site: { ...site, holidays }, days: 3 }).days[2].prices),
  )
  expect(usual - holiday).toBeGreaterThan(30)
})

test('another currency scales everything, and prices below zero stay there', () => {
  const { prices, p90 } = forecast().days[0]
  const won = forecast({ history: mapped((day) => day.map((price) => 1500 * price)) }).days[0]
  expect(
    distance(
      [...won.prices, ...won.p90].map((price) => price / 1500),
      [...prices, ...p90],
    ),
  ).toBeLessThan(1e-3)
  const lowered = forecast({ history: mapped((day) => day.map((price) => price - 200)) }).days[0]
  expect(
    distance(
      lowered.prices,
      prices.map((price) => price - 200),
    ),
  ).toBeLessThan(1e-3)
})

test.each([0, 95])('prices that are always %d stay so', (price) => {
  const { prices, p10, p90 } = forecast({ history: mapped((day) => day.map(() => price)) }).days[0]
  for (const value of [...prices, ...p10, ...p90]) expect(value).toBeCloseTo(price, 1)
})

test("yesterday's spike of 4,000 is not forecast again", () => {
  const spiked = mapped((day, date) => day.map((price, t) => (date === '2026-06-14' && t === 18 ? 4000 : price)))
  expect(forecast({ history: spiked }).days[0].prices[18] - forecast().days[0].prices[18]).toBeLessThan(80)
})

test('gaps and broken days are passed over, and an old history gives the days that a long forecast gives', () => {
  const holed = { ...only((date) => !date.endsWith('3')), '2026-06-10': [1, 2, 3], '2026-06-11': Array(24).fill(NaN) }
  expect(distance(forecast({ history: holed }).days[0].prices, forecast().days[0].prices)).toBeLessThan(8)
  const late = forecast({ history: only((date) => date < '2026-06-11') })
  expect(late.days[0].prices).toEqual(forecast({ from: '2026-06-11', days: 5 }).days[4].prices)
})

test.each([
  ['2026-03-29', 23],
  ['2026-10-25', 25],
])('%s has %d hours, forecast or learnt from', (from, count) => {
  const past = madeUp(addDays(from, 1), 20).history
  const { days, scenarios } = forecast({ site: quarters, history: past, from, scenarios: 1 })
  for (const values of [days[0].prices, days[0].p10, scenarios[0][0]]) expect(values).toHaveLength(4 * count)
  // The evening peak stays at 19:00 on the clock.
  const evening = days[0].prices.slice(-32)
  expect(Math.floor(evening.indexOf(Math.max(...evening)) / 4)).toBe(3)
  expect(forecast({ history: past, from: addDays(from, 2) }).learntFromDays).toBe(20)
})

test('quarter-hours are flat after hourly prices, and learn their saw-tooth once the market has them', () => {
  const hourly = forecast().days[0].prices
  expect(forecast({ site: quarters }).days[0].prices).toEqual(hourly.flatMap((price) => Array(4).fill(price)))
  const tooth = [9, 3, -3, -9]
  const mixed = mapped((day, date) =>
    date < '2026-06-01' ? day : day.flatMap((price) => tooth.map((more) => price + more)),
  )
  const { prices } = forecast({ site: quarters, history: mixed }).days[0]
  expect(
    distance(
      prices,
      hourly.flatMap((price) => tooth.map((more) => price + more)),
    ),
  ).toBeLessThan(0.5)
  expect(distance(forecast({ history: mixed }).days[0].prices, hourly)).toBeLessThan(1e-3)
})
