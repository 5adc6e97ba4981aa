import { dayInput } from '../../src/core/model/input'
import { beforeAll, expect, test } from 'vitest'
import { representative } from '../../src/core/studies/sizing/representative-days'
import { size } from '../../src/core/studies/sizing/sizing'
import { paybackOf } from '../../src/core/studies/sizing/payback'
import { resize } from '../../src/core/studies/sizing/sizes'
import { certainSun } from '../../src/core/forecast/forecast'
import { mean, sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { loadSolver } from '../../src/core/solver/highs'
import { madeUpHistory, PRESS_SHOP } from '../made-up-history'

beforeAll(loadSolver)

const request = {
  site: PRESS_SHOP,
  history: [],
  solarMw: [2],
  batteryMwh: [1],
  selling: [false, true],
  days: 2,
  strategy: 'ev',
  controller: 'auto',
}

test('on a forecast alone it gives the costs that can be worked out by hand, and says that one day is no year', async () => {
  // A steady 1 MW load, and 1 MWh of sun at noon. With twice the panels 1 MWh is left: sold, stored or lost.
  const site = { ...PRESS_SHOP, demand: [], baseLoadMw: 1, battery: undefined }
  const noon = Array.from({ length: 24 }, (_, hour) => Number(hour === 12))
  const current = dayInput(site, { date: '2025-05-01', outcomes: certainSun(noon), persistence: 0 })
  const sizing = await size({ ...request, site, current, batteryMwh: [4], exportPrice: 30 }, inline)
  const at = (solarMw, batteryMwh, selling) =>
    sizing.points.find((p) => p.solarMw === solarMw && p.batteryMwh === batteryMwh && p.selling === selling)
  expect(sizing).toMatchObject({ basis: 'forecast', sentence: expect.stringContaining('One day is no year') })
  expect(at(1, 0, false).costPerDay.mean).toBeCloseTo(23 * 90, 1)
  expect(at(2, 0, false).savingPerYear.mean).toBeCloseTo(0, 0)
  expect(at(2, 0, true).savingPerYear.mean).toBeCloseTo(365 * 30, 0)
  expect(at(2, 4, false).savingPerYear.mean).toBeCloseTo(365 * 0.81 * 90, 0)

  const costs = { perSolarMw: 109_500 }
  expect(paybackOf(at(2, 0, true), sizing.today, costs)?.paybackYears).toBeCloseTo(10, 2)
  expect(paybackOf(at(2, 0, false), sizing.today, costs)?.paybackYears).toBeNull()
  expect(paybackOf(at(2, 4, true), sizing.today, costs)).toBeUndefined()
})

test('it prefers the history, and says when that is less than a year', async () => {
  const sizing = await size({ ...request, selling: [false], history: madeUpHistory('2025-05-01', 20) }, inline)
  expect(sizing).toMatchObject({ basis: 'history', sentence: expect.stringContaining('less than a year') })
  expect(sizing.points[1].costPerDay.mean).toBeLessThan(sizing.points[0].costPerDay.mean)
})

test("twelve representative days hold every season, and the year's mean sun", () => {
  const year = madeUpHistory('2025-01-01', 365)
  const chosen = representative(year, 12)
  const sun = (days) => mean(days.map((day) => sum(day.actualMwh)))
  expect(chosen.filter(({ date }) => date < '2025-04-02')).toHaveLength(3)
  expect(chosen.filter(({ date }) => date > '2025-10-01')).toHaveLength(3)
  expect(Math.abs(sun(chosen) / sun(year) - 1)).toBeLessThan(0.04)
})

test("four representative days hold the year's mean price, where the middle ones by sun are all cheap", () => {
  const year = madeUpHistory('2025-01-01', 365)
  const bySun = representative(year, 4)
  const level = (day) => (bySun.includes(day) ? 10 : 40 + ((37 * year.indexOf(day)) % 100))
  const prices = Object.fromEntries(year.map((day) => [day.date, day.actualMwh.map(() => level(day))]))
  const chosen = representative(year, 4, prices)
  expect(chosen.map((day) => Math.floor((year.indexOf(day) + 0.5) / (365 / 4)))).toEqual([0, 1, 2, 3])
  expect(Math.abs(mean(chosen.map(level)) / mean(year.map(level)) - 1)).toBeLessThan(0.03)
})

test('a larger battery brings no free charge, and a day bears its share of the peak charge', () => {
  const site = { ...PRESS_SHOP, battery: { ...PRESS_SHOP.battery, initialMwh: 1 }, grid: { peakChargePerMw: 3650 } }
  const day = resize(dayInput(site, {}), { solarMw: 1, batteryMwh: 4, selling: false })
  const { battery, grid } = day.site
  expect(battery).toMatchObject({ capacityMwh: 4, chargeMw: 2 })
  expect(day.opening.socMwh).toBe(0)
  expect(grid.peakChargePerMw).toBeCloseTo(120)
})

test.each([
  [{}, /too few days/],
  [{ solarMw: [-1] }, /zero or more/],
  [{ days: 1 }, /at least 2/],
  [{ site: { ...PRESS_SHOP, pv: undefined } }, /pv\.peakMw/],
])('refuses %j', async (change, message) => {
  await expect(size({ ...request, ...change }, inline)).rejects.toThrow(message)
})
