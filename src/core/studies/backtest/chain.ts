import { hasHistory, layOutMachine } from '../../model/machine/layout'
import { round } from '../../numbers'
import { carryOver, openingOf } from '../../site/opening'
import type { Opening, Site } from '../../site/schema'
import { horizonOf } from '../../time/horizon'
import type { DayCost } from '../run-day'

export interface Chain {
  site: Site
  dates: string[]
  /** The k-th day from an opening state. It must depend on nothing else. */
  run(k: number, opening: Opening): Promise<DayCost>
  /** How many cores would stand idle if this chain ran one day at a time. */
  spareCores(): number
  onDay(k: number, result: DayCost): void
}

/**
 * Runs days in a row, each opening as the one before closed.
 *
 * Many sites close every day alike, with empty silos and a flat battery. While that holds, spare cores start the next
 * days on the same opening. Such a day is kept only if it really opens so, which keeps the cores out of the result.
 */
export async function runChain({ site, dates, run, spareCores, onDay }: Chain): Promise<void> {
  const remembering = rememberingMachines(site, dates[0])
  const started = new Map<string, Promise<DayCost>>()
  const keyOf = (k: number, opening: Opening): string => `${k} ${JSON.stringify(opening)}`
  const start = (k: number, opening: Opening): Promise<DayCost> => {
    const result = started.get(keyOf(k, opening)) ?? run(k, opening)
    started.set(keyOf(k, opening), result)
    return result
  }
  let opening = essence(site, remembering, openingOf(site))
  let repeats = false
  for (let k = 0; k < dates.length; k++) {
    const today = start(k, opening)
    const last = Math.min(k + (repeats ? spareCores() : 0), dates.length - 1)
    // A guess that fails is reported only if its day comes to be awaited.
    for (let later = k + 1; later <= last; later++)
      start(later, carryOver(site, opening, dates[k], dates[later])).catch(() => {})
    const result = await today
    onDay(k, result)
    const next = essence(site, remembering, carryOver(site, result.closing, dates[k], dates[k + 1] ?? dates[k]))
    repeats = keyOf(k, next) === keyOf(k, opening)
    opening = next
  }
}

function rememberingMachines(site: Site, date: string): Set<string> {
  const machines = site.machines.map((machine) => layOutMachine(machine, site, horizonOf([date], site), []))
  return new Set(machines.filter(hasHistory).map(({ spec }) => spec.id))
}

/** An opening without the solver's dust, and without what no rule of the site looks at. */
function essence(site: Site, remembering: Set<string>, { stocks, socMwh, machines, peakSoFarMw }: Opening): Opening {
  return {
    stocks: Object.fromEntries(Object.entries(stocks).map(([id, quantity]) => [id, round(quantity, 6)])),
    socMwh: round(socMwh, 6),
    machines: Object.fromEntries(Object.entries(machines).filter(([id]) => remembering.has(id))),
    peakSoFarMw: site.grid?.peakChargePerMw ? round(peakSoFarMw, 6) : 0,
  }
}
