import { layOutMachine } from '../model/machine/layout'
import type { Problem } from '../model/problem'
import { sum } from '../numbers'

/** The machines with their calendars and labour alone, and the most that the loads so dropped could have earned. */
export function forgetHistory(whole: Problem): { problem: Problem; earnings: number } {
  const { site, horizon, events, prices, terms } = whole
  const machines = site.machines.map(({ id, modes, shifts, unavailable, runCostPerHour }) =>
    layOutMachine({ id, modes, shifts, unavailable, runCostPerHour }, site, horizon, events),
  )
  const droppedMwh = sum(whole.machines.map(({ warmUpMwh, idleMwh }) => Math.max(warmUpMwh, idleMwh)))
  const earnings = droppedMwh * sum(prices.credit.map((price, t) => Math.max(0, -price - terms.importPerMwh[t])))
  return { problem: { ...whole, machines, standbyMwh: 0 }, earnings }
}
