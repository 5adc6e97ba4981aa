import fc from 'fast-check'
import { addDays } from '../src/core/time/day'

/** A clear day of a 1 MWp park, by the hour. */
export const BELL = Array.from({ length: 24 }, (_, hour) =>
  hour > 6 && hour < 18 ? Math.sin((Math.PI * (hour - 6)) / 12) : 0,
)

/**
 * Days of 24 hours whose forecast claims ±5% and misses by far more. The real sun is `bias` times the forecast on
 * average, and `lasting` is the share of a miss's variance that holds all day.
 */
export function madeUpHistory(first: string, count: number, { bias = 1, lasting = 0.6 } = {}) {
  const draws = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed: 7, numRuns: count * 26 })
  const draw = () => (draws.pop() ?? 0) / 1000
  return Array.from({ length: count }, (_, k) => {
    const level = 0.6 + 0.3 * draw()
    const allDay = Math.sqrt(lasting) * draw()
    const value = BELL.map((mwh) => mwh * level)
    return {
      date: addDays(first, k),
      actualMwh: value.map((mwh) => mwh * bias * (1 + 0.4 * (allDay + Math.sqrt(1 - lasting) * draw()))),
      forecast: { value, p10: value.map((mwh) => mwh * 0.95), p90: value.map((mwh) => mwh * 1.05) },
    }
  })
}

export const pricesCsv = (days) =>
  [
    'time,price',
    ...days.flatMap(({ date }) => BELL.map((sun, t) => `${stamp(date, t)},${(100 - 40 * sun).toFixed(2)}`)),
  ].join('\n')

/** One press that draws 1 MW for 10 parts an hour, and must make 120 a day at a flat 100 a MWh. */
export const PRESS_SHOP = {
  format: 1,
  name: 'Press shop',
  timeZone: 'Asia/Seoul',
  currency: 'EUR',
  stepMinutes: 60,
  products: [{ id: 'part' }],
  machines: [{ id: 'press', modes: [{ product: 'part', minRate: 2, maxRate: 10, baseMw: 0, kwhPerUnit: 100 }] }],
  demand: [{ product: 'part', quantity: 120, due: '24:00' }],
  pv: { peakMw: 1 },
  battery: { capacityMwh: 1, chargeMw: 0.5, dischargeMw: 0.5, chargeEfficiency: 0.9, dischargeEfficiency: 0.9 },
  tariff: { bands: [{ from: '00:00', to: '24:00', price: 100 }] },
}

/** The days of `madeUpHistory` as a plain history file, for a site in Seoul. */
export const historyCsv = (days) =>
  [
    'time,actual,p10,p50,p90',
    ...days.flatMap(({ date, actualMwh, forecast: { p10, value, p90 } }) =>
      actualMwh.map((mwh, t) => [stamp(date, t), ...[mwh, p10[t], value[t], p90[t]].map((mw) => mw.toFixed(4))].join()),
    ),
  ].join('\n')

function stamp(date, hour) {
  return `${date}T${String(hour).padStart(2, '0')}:00:00+09:00`
}
