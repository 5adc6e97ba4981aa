// Where the search over runs reads a `Problem`. It only guides the search: the model values what is found.
import type { DayQuestion } from '../../model/day-model'
import { leastOrderMwh, mostOrderMwh } from '../../model/grid/order'
import type { Band } from '../../model/level/band'
import { mean, range, sum } from '../../numbers'
import { ANNEALING } from '../../tuning'
import { closingOf } from './closing'
import { compileMachine, stakeOf } from './compile-machine'
import { perStep, sumsBefore } from './per-step'
import type { Battery, PeakPeriod, Silo, Store, Supply, Works } from './works'

function storeOf(question: DayQuestion, opening: number, bandAt: (t: number) => Band): Store {
  const last = bandAt(question.problem.steps - 1)
  return {
    opening,
    low: perStep(question, (t) => bandAt(t).low),
    high: perStep(question, (t) => bandAt(t).high),
    reading: perStep(question, (t) => bandAt(t).reading ?? NaN),
    closing: closingOf(last, Math.min(last.high, question.problem.mostLevel)),
  }
}

function siloOf(question: DayQuestion, j: number, daysLeft: (t: number) => number): Silo {
  const { problem, situation } = question
  const { machines, stepHours, steps } = problem
  const bandAt = (t: number): Band => problem.limits[t].stocks[j]
  const store = storeOf(question, situation.stocks[j], bandAt)
  const recovery = range(situation.t, steps).map((t) => bandAt(t).fines?.find((fine) => fine.recovers))
  const safe = (side: 'under' | 'over', t: number, limit: number): number =>
    !Number.isNaN(store.reading[t]) ? NaN : recovery[t]?.side === side ? recovery[t].at : limit
  const makers = machines.flatMap(({ modes }, machine) =>
    modes.flatMap(({ product }, mode) => (product === j ? [{ machine, mode }] : [])),
  )
  const run = 2 / stepHours
  const unitCosts = makers.map(
    ({ machine, mode }) =>
      stakeOf(machines[machine], 100 / problem.scale, run) / (run * machines[machine].modes[mode].most || 1),
  )
  const { low, fines = [] } = bandAt(steps - 1)
  const { holdingCostPerDay = 0, sameStepInputs = false } = problem.site.products[j]
  return {
    ...store,
    safeLow: store.low.map((limit, t) => safe('under', t, limit) - 1e-7),
    safeHigh: store.high.map((limit, t) => safe('over', t, limit) + 1e-7),
    recovery,
    wanted: Math.max(low, ...fines.map(({ side, at }) => (side === 'under' ? at : 0))),
    demand: perStep(question, (t) => problem.demand[t][j]),
    holdingBefore: sumsBefore(perStep(question, (t) => holdingCostPerDay * daysLeft(t))),
    shortPenalty: problem.penalties.shortfall[steps - 1][j],
    unitCost: mean(unitCosts) || problem.penalties.unitCosts[j],
    inputs: problem.inputs[j].flatMap((amount, product) => (amount ? [{ product, amount }] : [])),
    sameStepInputs,
    makers,
  }
}

function batteryOf(question: DayQuestion): Battery | undefined {
  const { site, limits } = question.problem
  return (
    site.battery && {
      ...storeOf(question, question.situation.socMwh, (t) => limits[t].soc),
      chargeMwh: perStep(question, (t) => limits[t].chargeMwh),
      dischargeMwh: perStep(question, (t) => limits[t].dischargeMwh),
      chargeEfficiency: site.battery.chargeEfficiency,
      dischargeEfficiency: site.battery.dischargeEfficiency,
      wearPerMwh: site.battery.wearCostPerMwh ?? 0,
    }
  )
}

function peakPeriodsOf({ problem, situation }: DayQuestion): PeakPeriod[] {
  const { site, terms, steps, stepHours, input } = problem
  if (!site.grid?.peakChargePerMw) return []
  const firsts = range(situation.t, steps).filter((t) => t === situation.t || terms.peakStartsAfresh[t])
  return firsts.map((first, k) => {
    const soFar = terms.peakStartsAfresh[first] ? 0 : situation.peakMw
    const reachedLater = k === firsts.length - 1 ? input.worth?.peak?.bends?.[0]?.at : undefined
    const counted = range(first, firsts[k + 1] ?? steps).filter((t) => terms.countsForPeak[t])
    return { steps: counted.map((t) => t - situation.t), free: stepHours * Math.max(soFar, reachedLater ?? 0) }
  })
}

function supplyOf(question: DayQuestion): Supply {
  const { problem, pvMwh, orderMwh } = question
  const { prices, limits, terms } = problem
  const atRest = (t: number): number => problem.baseLoadMwh[t] + problem.standbyMwh
  const held = (t: number): number => terms.contractMwh[t] + (orderMwh?.[t] ?? leastOrderMwh(problem, t))
  const isOpen = (t: number): boolean => !orderMwh && leastOrderMwh(problem, t) < mostOrderMwh(problem, t)
  const price = (t: number): number => Math.min(prices.intraday[t], isOpen(t) ? prices.dayAhead[t] : Infinity)
  return {
    baseLoad: perStep(question, atRest),
    sun: perStep(question, (t) => pvMwh[t]),
    held: perStep(question, held),
    heldPrice: perStep(question, (t) => (held(t) > 0 ? prices.credit[t] : price(t)) + terms.importPerMwh[t]),
    price: perStep(question, (t) => price(t) + terms.importPerMwh[t]),
    importLimit: perStep(question, (t) =>
      Math.max(Math.min(limits[t].importMwh, problem.mostDrawMwh), atRest(t) - pvMwh[t]),
    ),
    exportLimit: perStep(question, (t) => limits[t].exportMwh),
    exportPrice: perStep(question, (t) => Math.max(0, prices.export[t])),
    peakPeriods: peakPeriodsOf(question),
    peakPrice: (problem.site.grid?.peakChargePerMw ?? 0) / problem.stepHours,
    typicalPrice: 100 / problem.scale,
  }
}

/** With `elastic`, an owed run may be given up where a limit needs it. */
export function compile(question: DayQuestion, elastic = false): Works {
  const { problem, situation } = question
  const { machines, stepHours } = problem
  const dayEnds = problem.horizon.days.map(({ to }) => to).filter((to) => to > situation.t)
  const days = dayEnds.length
  const dayOf = Int32Array.from(perStep(question, (t) => dayEnds.findIndex((to) => t < to)))
  const silos = problem.site.products.map((_, j) => siloOf(question, j, (t) => days - dayOf[t - situation.t]))
  const depths: number[] = []
  const depth = (j: number): number =>
    (depths[j] ??= 1 + Math.max(0, ...silos[j].inputs.map(({ product }) => depth(product))))
  const stake = mean(machines.map((machine) => stakeOf(machine, 100 / problem.scale, 1 / stepHours))) || 1
  const aboveAll = problem.penalties.cutShort + sum(silos.map((silo) => silo.shortPenalty * sum([...silo.demand])))
  return {
    steps: dayOf.length,
    stepsPerHour: Math.round(1 / stepHours),
    dayOf,
    days,
    machines: machines.map((_, i) => compileMachine(question, i, days, aboveAll)),
    silos,
    downstreamFirst: range(0, silos.length).sort((a, b) => depth(b) - depth(a)),
    incompatible: problem.incompatible,
    supply: supplyOf(question),
    battery: batteryOf(question),
    stake,
    largestLoadMwh: Math.max(0, ...machines.map((machine) => machine.mostLoadMwh)),
    owedFine: elastic ? ANNEALING.owedFine * stake : aboveAll,
    switchNudge: ANNEALING.switchNudge * stake,
  }
}
