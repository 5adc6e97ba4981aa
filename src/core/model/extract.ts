import { clamp, round, sum } from '../numbers'
import { valueOf } from '../solver/linear'
import { IDLE } from './machine/layout'
import { modesIn } from './pattern'
import type { Problem } from './problem'
import { LEAST_SHORTFALL } from './replay/check'
import type { Step } from './schedule'
import type { StepColumns } from './step'

/** Drops the solver's noise, and keeps enough digits that a day's levels still add up. */
export const cleanAmount = (value: number): number => Math.max(0, round(value, 9))

/** A step of a solution, as the planner sees it. */
export function extractStep(problem: Problem, columns: StepColumns, values: ArrayLike<number>, pvMwh: number): Step {
  const { t } = columns
  const { site } = problem
  const ids = (holds: (i: number) => boolean): string[] => site.machines.filter((_, i) => holds(i)).map((m) => m.id)
  const loads = [problem.baseLoadMwh[t]]
  const modes = modesIn(columns, values)
  const runs = modes.flatMap((m, i) => {
    if (m === IDLE) return []
    const mode = problem.machines[i].modes[m]
    const quantity = cleanAmount(clamp(valueOf(columns.machines[i].made[m], values), mode.least, mode.most))
    loads.push(mode.baseMwh + mode.mwhPerUnit * quantity)
    return [{ machine: site.machines[i].id, product: site.products[mode.product].id, quantity }]
  })
  const isWarming = (i: number): boolean => valueOf(columns.machines[i].warming, values) > 0.5
  loads.push(
    ...problem.machines.map((machine, i) =>
      isWarming(i) ? machine.warmUpMwh : modes[i] === IDLE ? machine.idleMwh : 0,
    ),
  )
  const warming = ids(isWarming)
  const cutShort = ids((i) => (values[columns.machines[i].cutShort ?? -1] ?? 0) > 1e-4)
  const short = columns.shorts.flatMap((index, j) =>
    index !== undefined && values[index] > LEAST_SHORTFALL
      ? [{ product: site.products[j].id, quantity: cleanAmount(values[index]) }]
      : [],
  )
  const supply = supplyOf(problem, t, {
    pvMwh,
    dayAheadMwh: valueOf(columns.ahead, values),
    solarMwh: values[columns.solar],
    importMwh: values[columns.taken] + values[columns.intraday],
  })
  return {
    start: problem.horizon.steps[t].start,
    ...supply,
    exportMwh: cleanAmount(valueOf(columns.exported, values)),
    chargeMwh: cleanAmount(valueOf(columns.charge, values)),
    dischargeMwh: cleanAmount(valueOf(columns.discharge, values)),
    socMwh: cleanAmount(sum(columns.after.soc.map((soc) => valueOf(soc, values)))),
    loadMwh: cleanAmount(sum(loads)),
    runs,
    ...(warming.length > 0 && { warming }),
    ...(cutShort.length > 0 && { cutShort }),
    ...(short.length > 0 && { short }),
  }
}

type Supply = Pick<
  Step,
  'pvMwh' | 'curtailedMwh' | 'dayAheadMwh' | 'contractMwh' | 'unusedMwh' | 'intradayMwh' | 'overrunMwh'
>

/** Splits what the site draws in the way that a planner expects: the sun first where that costs nothing, then the order. */
export function supplyOf(
  problem: Problem,
  t: number,
  draw: { pvMwh: number; dayAheadMwh: number; solarMwh: number; importMwh: number },
): Supply {
  const { pvMwh, dayAheadMwh } = draw
  const contractMwh = problem.terms.contractMwh[t]
  const boughtMwh = dayAheadMwh + contractMwh
  const importPays = problem.prices.credit[t] + problem.terms.importPerMwh[t] < 0
  const moved = importPays ? 0 : Math.min(pvMwh - draw.solarMwh, draw.importMwh)
  const importMwh = draw.importMwh - moved
  const overrunMwh = importMwh - problem.limits[t].importMwh
  return {
    pvMwh: cleanAmount(pvMwh),
    curtailedMwh: cleanAmount(pvMwh - draw.solarMwh - moved),
    dayAheadMwh: Math.max(0 - contractMwh, round(dayAheadMwh, 9)),
    ...(contractMwh > 0 && { contractMwh }),
    unusedMwh: cleanAmount(boughtMwh - importMwh),
    intradayMwh: cleanAmount(importMwh - boughtMwh),
    ...(overrunMwh > 1e-6 && { overrunMwh: cleanAmount(overrunMwh) }),
  }
}
