import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { dayRecordSchema } from '../../src/contract/day-record'
import { clearBid } from '../../src/core/market/bids'
import { range, sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { lookAhead } from '../../src/core/planning/outlook'
import { planDays } from '../../src/core/planning/plan-days'
import { loadSolver } from '../../src/core/solver/highs'
import { addDays } from '../../src/core/time/day'
import { apply, type Command } from '../../src/workflow/apply'
import { clearingChanges } from '../../src/workflow/auction/changes'
import { awaitsPlanOnCleared, awaitsPrices } from '../../src/workflow/auction/clearing'
import { gateMs, timeLeftText } from '../../src/workflow/auction/gate'
import { dayOf, type Days } from '../../src/workflow/days'
import { invoiceOfMonth } from '../../src/workflow/invoice'
import { departsFromOrder, shownBids } from '../../src/workflow/order'
import { boughtMwh, plannedMwh, statusOf } from '../../src/workflow/record'
import { knownOf } from '../../src/workflow/week/known'
import { planCommands, prepareSearch } from '../../src/workflow/week/plan'
import { BIDDER, pastPricesOn, RESULTS } from '../window/auction-site'

const date = '2026-04-15'
const AT = '2026-04-14T08:30:00.000Z'
const PAST = {
  sun: [],
  prices: Object.fromEntries(range(-21, 0).map((k) => [addDays(date, k), pastPricesOn(addDays(date, k))])),
}
const priced = (values): Command => ({ kind: 'import', date, series: { prices: { name: 'a.csv', note: '', values } } })
const sent = (days): Command => ({ kind: 'order', date, plan: dayOf(days, date).plan, sentAs: 'a.xlsx', at: AT })

async function plan(days: Days) {
  const search = prepareSearch(days, date, lookAhead(knownOf(days, date, PAST)))
  const result = await planDays({ ...search.request, effort: 'quick' }, inline, () => {})
  return apply(days, planCommands(search, result, AT))
}

let bidding: Days
let cleared: Days
beforeAll(async () => {
  await loadSolver()
  const draft = await plan({ site: BIDDER, choices: { strategy: 'ev', caution: 0, controller: 'auto' }, records: {} })
  bidding = apply(draft, sent(draft))
  cleared = apply(bidding, priced(RESULTS))
})

test("the gate is on the site's clock the day before, also when the clock changes", () => {
  expect(new Date(gateMs(BIDDER, date)).toISOString()).toBe('2026-04-14T10:00:00.000Z')
  expect(new Date(gateMs(BIDDER, '2026-03-29')).toISOString()).toBe('2026-03-28T11:00:00.000Z')
  expect([90.9, 120, 0.5].map((minutes) => timeLeftText(minutes * 60_000))).toEqual([
    '1 h 30 min',
    '2 h',
    'under a minute',
  ])
})

test('ordering records the bids, and any prices clear them', () => {
  const day = dayOf(bidding, date)
  expect([awaitsPrices(day), statusOf(day), day.order.bids]).toEqual([true, 'ordered', day.plan.result.bids])
  const prices = fc.array(fc.integer({ min: -500, max: 4000 }), { minLength: 24, maxLength: 24 })
  const property = fc.property(prices, (values) => {
    const mwh = boughtMwh(dayOf(apply(bidding, priced(values)), date))
    mwh.forEach((each, t) => expect(each).toBeCloseTo(clearBid(day.order.bids[t], values[t]), 6))
  })
  fc.assert(property, { seed: 15, numRuns: 10 })
})

test('every plan after the auction is made on what cleared, and tells what changed', async () => {
  expect(awaitsPlanOnCleared(dayOf(cleared, date))).toBe(true)
  const day = dayOf(await plan(cleared), date)
  plannedMwh(day.plan.result).forEach((mwh, t) => expect(mwh).toBeCloseTo(day.order.cleared.mwh[t], 6))
  expect([awaitsPlanOnCleared(day), departsFromOrder(day), statusOf(day)]).toEqual([false, false, 'ordered'])
  expect(day.plan.result.shortfalls).toEqual([])
  expect(clearingChanges(day).machines[0].added[0]).toMatch(/^0[0-7]:00–/)
  expect(dayRecordSchema.parse(day)).toEqual(day)
})

test('a correction outlasts the same prices, and prices that are taken away open the bids again', () => {
  const correction = { mwh: RESULTS.map(() => 1), prices: RESULTS }
  const corrected = apply(cleared, [{ kind: 'clear', date, cleared: correction }, priced([...RESULTS])])
  expect(dayOf(corrected, date).order.cleared).toEqual(correction)
  const undone = apply(corrected, { kind: 'edit', date, changes: { prices: undefined } })
  expect(awaitsPrices(dayOf(undone, date))).toBe(true)
})

test('changed bids keep the rules, go out as changed, and stay once the auction is over', () => {
  const { result } = dayOf(bidding, date).plan
  const { expectedCost, expected, sampledCosts } = result
  const judged = { expectedCost, expected, sampledCosts, shortDays: 0 }
  const edit = (mw): Command => {
    const bids = result.bids.map((bid, t) => (t === 3 ? { ...bid, points: [{ price: 4000, mw }] } : bid))
    return { kind: 'edit-bids', date, editedBids: { ...judged, bids, planned: judged } }
  }
  expect(() => apply(bidding, edit(4.25))).toThrow(/03:00.*lots of 0.1 MW/)
  const changed = apply(bidding, edit(4.2))
  expect(departsFromOrder(dayOf(changed, date))).toBe(true)
  const again = dayOf(apply(changed, sent(changed)), date)
  expect([again.order.bids, again.order.mwh[3]]).toEqual([shownBids(again.plan), 4.2])
  expect(() => apply(cleared, edit(4.2))).toThrow('is over')
  expect(() => apply(cleared, sent(cleared))).toThrow('is over')
})

describe('the invoice', () => {
  const flat = (value) => RESULTS.map(() => value)

  test('bills what cleared, and each deviation at its imbalance price', () => {
    const { mwh } = dayOf(cleared, date).order.cleared
    const importMwh = mwh.map((each, t) => each + (t >= 8 && t < 20 ? 1 : 0) + (t === 2 ? 0.3 : 0))
    const days = { [date]: { metering: { importMwh }, imbalance: { short: flat(200), long: flat(20) } } }
    const { invoice } = invoiceOfMonth(BIDDER, days, cleared.records)
    const dayAhead = sum(mwh.map((each, t) => each * RESULTS[t]))
    expect(invoice.total).toBeCloseTo(12 * 90 + dayAhead + 0.3 * 200 + 10 * sum(importMwh), 4)
  })

  test('leaves out a day whose purchase is not known, and says why', () => {
    const metered = { metering: { importMwh: flat(1) }, prices: RESULTS }
    const { invoice, unsettled } = invoiceOfMonth(BIDDER, { [date]: metered, '2026-04-01': metered }, bidding.records)
    expect(invoice).toBeUndefined()
    expect(unsettled.map(({ reason }) => reason).join()).toMatch(/No order is on record.*have not cleared/)
  })

  test('needs no order from a supplier who bills the meter, and takes a meter in other steps', () => {
    const site = { ...BIDDER, grid: {}, market: { intradayMarkup: 0, unusedPrice: 'market' as const } }
    const days = { [date]: { metering: { importMwh: range(0, 96).map(() => 0.25) }, prices: RESULTS } }
    expect(invoiceOfMonth(site, days, {}).invoice.total).toBeCloseTo(sum(RESULTS), 6)
  })
})
