import type { Problem } from '../../model/problem'
import { quantityOf } from '../../model/schedule'
import type { DayResult, Step } from '../../model/schedule'
import { mean, quantile, range, sum } from '../../numbers'
import { estimate, interval } from '../../statistics'
import type { Figures, Profile } from './comparison'

export function figuresOf(problem: Problem, days: DayResult[]): Figures {
  const profile = profileOf(problem, days)
  const dayCosts = days.map((day) => day.cost)
  return {
    cost: estimate(dayCosts),
    dayCosts,
    objective: interval(days.map((day) => day.objective)),
    paidAhead: sum(profile.aheadMwh.map((mwh, t) => mwh * problem.prices.dayAhead[t])),
    daysShort: days.filter((day) => day.shortfalls.length).length,
    profile,
  }
}

function profileOf({ site, steps }: Problem, days: DayResult[]): Profile {
  const across = (read: (step: Step) => number): number[][] =>
    range(0, steps).map((t) => days.map((day) => read(day.steps[t])))
  const soc = across((step) => step.socMwh)
  return {
    aheadMwh: across((step) => step.dayAheadMwh).map(mean),
    intradayMwh: across((step) => step.intradayMwh).map(mean),
    machinesRunning: across((step) => step.runs.length).map(mean),
    socMwh: {
      mean: soc.map(mean),
      p10: soc.map((levels) => quantile(levels, 0.1)),
      p90: soc.map((levels) => quantile(levels, 0.9)),
    },
    stocks: site.products.map((_, j) => range(0, steps).map((t) => mean(days.map((day) => day.stocks[t][j])))),
    made: site.products.map(({ id }) => {
      let soFar = 0
      return across((step) => quantityOf(step.runs, id)).map((quantities) => (soFar += mean(quantities)))
    }),
  }
}
