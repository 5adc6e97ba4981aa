import { flowRange, levelAfter } from '../model/battery/physics'
import { supplyOf, cleanAmount } from '../model/extract'
import { limitsFrom } from '../model/level/band'
import type { Problem } from '../model/problem'
import { importOf, type Step } from '../model/schedule'
import type { Situation } from '../model/situation'
import { clamp } from '../numbers'

/** More sun: buy less, then charge more, then sell or curtail. Less sun: draw on the battery as far as it allows, then buy. */
export function absorbSun(problem: Problem, now: Situation, plan: Step, pvMwh: number, dayAheadMwh: number): Step {
  const { t } = now
  const limits = problem.limits[t]
  const { battery } = problem.site
  const boughtMwh = dayAheadMwh + problem.terms.contractMwh[t]
  const soc = limits.soc.reading ?? now.socMwh
  const [lowest, highest] = flowRange(soc, { ...limits, soc: limitsFrom(limits.soc, soc) }, battery)
  const [mostOut, mostIn] = [Math.max(0, -lowest), Math.max(0, highest)]
  const flows = {
    solar: Math.min(pvMwh, plan.curtailedMwh > 0 ? plan.pvMwh - plan.curtailedMwh : pvMwh),
    imported: importOf(plan),
    sold: plan.exportMwh,
    stored: clamp(plan.chargeMwh - plan.dischargeMwh, -mostOut, mostIn),
  }
  const missing = (): number => plan.loadMwh + flows.stored + flows.sold - flows.solar - flows.imported
  if (missing() < 0) {
    flows.imported -= clamp(flows.imported - boughtMwh, 0, -missing())
    flows.stored += clamp(mostIn - flows.stored, 0, -missing())
    flows.imported -= clamp(flows.imported, 0, -missing())
    if (problem.prices.export[t] > 0) flows.sold += clamp(limits.exportMwh - flows.sold, 0, -missing())
    flows.solar -= clamp(flows.solar, 0, -missing())
    flows.stored -= missing()
  } else {
    flows.solar += clamp(pvMwh - flows.solar, 0, missing())
    flows.sold -= clamp(flows.sold, 0, missing())
    flows.imported += clamp(boughtMwh - flows.imported, 0, missing())
    flows.stored -= clamp(flows.stored + mostOut, 0, missing())
    flows.imported += missing()
  }
  const [chargeMwh, dischargeMwh] = [cleanAmount(flows.stored), cleanAmount(-flows.stored)]
  const step = { ...plan }
  delete step.overrunMwh
  return {
    ...step,
    ...supplyOf(problem, t, { pvMwh, dayAheadMwh, solarMwh: flows.solar, importMwh: flows.imported }),
    exportMwh: cleanAmount(flows.sold),
    chargeMwh,
    dischargeMwh,
    socMwh: cleanAmount(levelAfter(soc, chargeMwh - dischargeMwh, battery)),
  }
}
