import { beforeAll, describe, expect, test } from 'vitest'
import { replan } from '../../src/core/controllers/replan'
import { InputError } from '../../src/core/errors'
import { CONTROLLERS, type ControllerName } from '../../src/core/methods'
import type { DayEvent } from '../../src/core/model/input'
import { orderOf } from '../../src/core/model/schedule'
import type { Site } from '../../src/core/site/schema'
import { loadSolver } from '../../src/core/solver/highs'
import { hourly, lossless, mill, planned, runningAt, shortOf, tinyDay } from './support/days'

beforeAll(loadSolver)

const NOON = 12

/** The plan runs the mill at 14:00 and 15:00, for 30. The next best hour is 20:00, at 55 on the day. */
function atNoon(controller: ControllerName, event: DayEvent, site: Partial<Site> = {}) {
  const day = tinyDay(site, { prices: { dayAhead: hourly(100, { 14: 10, 15: 20, 20: 50 }) } })
  const { steps } = planned(day)
  const past = steps.slice(0, NOON)
  const result = replan({
    day: { ...day, events: [event] },
    controller,
    orderMwh: orderOf(steps),
    past,
    pvMwh: 0,
    previous: steps,
  })
  expect(result.steps.slice(0, NOON)).toEqual(past)
  expect(orderOf(result.steps)).toEqual(orderOf(steps))
  return result
}

describe.each(CONTROLLERS)('%s', (controller) => {
  test('a breakdown moves the work', () => {
    const { steps, cost } = atNoon(controller, { kind: 'breakdown', machine: 'mill', from: 12, to: 15 })
    expect(runningAt(steps)).toEqual([15, 20])
    expect(cost).toBeCloseTo(85)
  })

  test('a breakdown that leaves too few hours ends short', () => {
    expect(shortOf(atNoon(controller, { kind: 'breakdown', machine: 'mill', from: 12, to: 23 }))).toBeCloseTo(10)
  })

  test('a rush order is made in time', () => {
    const { steps, cost } = atNoon(controller, { kind: 'rush-order', product: 'a', quantity: 10, due: '21:00' })
    expect(runningAt(steps)).toEqual([14, 15, 20])
    expect(cost).toBeCloseTo(85)
  })

  test('a stock reading replaces the stock', () => {
    const site = { products: [{ id: 'a', initialStock: 10 }], demand: [{ product: 'a', quantity: 30, due: '24:00' }] }
    const { steps } = atNoon(controller, { kind: 'stock-reading', product: 'a', quantity: 0, at: NOON }, site)
    expect(runningAt(steps)).toEqual([14, 15, 20])
  })

  test('a pin runs the machine', () => {
    const { steps, cost } = atNoon(controller, { kind: 'pin', machine: 'mill', product: 'a', from: 12, to: 13 })
    expect(steps[NOON].runs).toHaveLength(1)
    expect(cost).toBeCloseTo(140)
  })

  test('a pin to idle stops it', () => {
    expect(
      runningAt(atNoon(controller, { kind: 'pin', machine: 'mill', product: null, from: 14, to: 15 }).steps),
    ).toEqual([15, 20])
  })

  test('a battery outage leaves the battery alone', () => {
    // The plan stores 1 MWh at 14:00 for the second hour of work, so it has bought nothing for that hour.
    const { steps, cost, shortfalls } = atNoon(
      controller,
      { kind: 'battery-outage', from: 12, to: 24 },
      { battery: lossless(1) },
    )
    expect(steps.map((step) => step.chargeMwh + step.dischargeMwh)).toEqual(hourly(0))
    expect(shortfalls).toEqual([])
    if (controller !== 'fixed') expect(cost).toBeCloseTo(20 + 22)
  })

  test('a battery reading over the capacity is taken as it is, with a warning', () => {
    const { steps, warnings } = atNoon(
      controller,
      { kind: 'battery-reading', socMwh: 1.2, at: NOON },
      { battery: lossless(1) },
    )
    expect(steps[NOON].socMwh + steps[NOON].dischargeMwh).toBeCloseTo(1.2)
    expect(warnings.filter((text) => text.includes('battery'))).toEqual([expect.stringContaining('reads 1.2 MWh')])
    expect(steps.at(-1).socMwh).toBeLessThanOrEqual(1)
  })
})

test('a pin that no schedule can keep is refused', () => {
  const site = { machines: [mill({ warmUp: { hours: 1, mw: 0 } })] }
  expect(() => atNoon('auto', { kind: 'pin', machine: 'mill', product: 'a', from: 12, to: 13 }, site)).toThrow(
    InputError,
  )
})
