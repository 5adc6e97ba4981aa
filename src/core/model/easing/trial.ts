import type { DayInput } from '../input'
import { closedSteps, IDLE, stepsAfter } from '../machine/layout'
import { problemOf, type Problem } from '../problem'
import type { Step } from '../schedule'
import type { Situation } from '../situation'
import { range } from '../../numbers'

/** One shortfall, and the plan that leaves it. */
export interface Gap {
  problem: Problem
  steps: readonly Step[]
  /** What lies before it is fixed. */
  situation: Situation
  /** Product `j` lacks `quantity` at the end of step `t`. */
  t: number
  j: number
  quantity: number
  due: string
}

/** The day with some limits eased. */
export interface Trial {
  day: DayInput
  /** Steps in which a machine may run after all. */
  opened: { machine: number; t: number }[]
  /** Per machine, the steps that it runs on past midnight. */
  overtime: number[]
  /** The missing quantity falls due this many steps later. */
  delay: number
}

export const unchanged = ({ problem }: Gap): Trial => ({
  day: problem.input,
  opened: [],
  overtime: problem.machines.map(() => 0),
  delay: 0,
})

/** The trial step by step. Steps past midnight repeat the last one's limits, and have no demand of their own. */
export function layOut(gap: Gap, { day, opened, overtime, delay }: Trial): Problem {
  const problem = day === gap.problem.input ? gap.problem : problemOf(day)
  const extra = range(0, Math.max(0, ...overtime))
  const longer = <Value>(values: Value[], added = values[values.length - 1]): Value[] => [
    ...values,
    ...extra.map(() => added),
  ]
  const last = problem.limits[problem.steps - 1]
  const { dayAhead, intraday, credit, export: sold } = problem.prices
  const demand = longer(
    problem.demand,
    problem.site.products.map(() => 0),
  ).map((step) => [...step])
  demand[gap.t][gap.j] = Math.max(0, demand[gap.t][gap.j] - gap.quantity)
  demand[gap.t + delay][gap.j] += gap.quantity
  return {
    ...problem,
    steps: demand.length,
    demand,
    endsDay: longer(problem.endsDay, false),
    terms: {
      ...problem.terms,
      importPerMwh: longer(problem.terms.importPerMwh),
      contractMwh: longer(problem.terms.contractMwh, 0),
      contractCost: longer(problem.terms.contractCost, 0),
    },
    prices: { dayAhead: longer(dayAhead), intraday: longer(intraday), credit: longer(credit), export: longer(sold) },
    baseLoadMwh: [...problem.baseLoadMwh, ...extra.map((k) => problem.baseLoadMwh[k])],
    limits: longer(problem.limits, {
      ...last,
      soc: { ...last.soc, reading: undefined },
      stocks: last.stocks.map((band) => ({ ...band, reading: undefined })),
    }),
    penalties: { ...problem.penalties, shortfall: longer(problem.penalties.shortfall) },
    machines: problem.machines.map((machine, i) => {
      const closed = (t: number): boolean => !opened.some((step) => step.machine === i && step.t === t)
      const closedAfter = closedSteps(
        machine.spec,
        stepsAfter(problem.site, problem.horizon, extra.length),
        problem.site,
      )
      const off = (k: number): boolean => k >= overtime[i] || closedAfter[k]
      return {
        ...machine,
        halted: longer(
          machine.halted.map((halted, t) => halted && closed(t)),
          false,
        ),
        blocked: [...machine.blocked.map((blocked, t) => blocked && closed(t)), ...extra.map(off)],
        openAfter: Math.max(0, machine.openAfter - extra.length),
        pinned: longer(machine.pinned, IDLE),
      }
    }),
  }
}
