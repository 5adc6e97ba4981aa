import { openingOf } from '../site/opening'
import type { Opening } from '../site/schema'
import { IDLE, modeOf } from './machine/layout'
import type { Problem } from './problem'

export interface MachineSituation {
  running: boolean
  /** The mode that it runs in, or last ran in. */
  last: number
  /** How long it has run or rested. */
  heldHours: number
  starts: number
  /** Steps of warm-up behind it. */
  warmed: number
}

/** The plant between two steps: all that the rest of the day needs to know of the past. */
export interface Situation {
  /** The step that comes next. */
  t: number
  stocks: number[]
  socMwh: number
  peakMw: number
  machines: MachineSituation[]
}

/** Longer than any rule, and unlike `Infinity` it survives JSON. */
const RESTED_HOURS = 9999

export function openingSituation({ site }: Problem): Situation {
  const { socMwh, peakSoFarMw } = openingOf(site)
  return {
    t: 0,
    stocks: site.products.map((product) => product.initialStock ?? 0),
    socMwh,
    peakMw: peakSoFarMw,
    machines: site.machines.map((machine) => ({
      running: modeOf(machine, machine.initial?.product) !== IDLE,
      last: modeOf(machine, machine.initial?.product ?? machine.initial?.lastProduct),
      heldHours: machine.initial?.hours ?? RESTED_HOURS,
      starts: 0,
      warmed: 0,
    })),
  }
}

export function closingOf({ site }: Problem, situation: Situation): Opening {
  const machines = site.machines.map((machine, i) => {
    const { running, last, heldHours } = situation.machines[i]
    const product = last === IDLE ? undefined : machine.modes[last].product
    const hours = Math.min(heldHours, RESTED_HOURS)
    const state =
      running && product ? { product, hours } : { product: null, hours, ...(product && { lastProduct: product }) }
    return [machine.id, state] as const
  })
  return {
    stocks: Object.fromEntries(site.products.map((product, j) => [product.id, Math.max(0, situation.stocks[j])])),
    socMwh: Math.max(0, situation.socMwh),
    machines: Object.fromEntries(machines),
    peakSoFarMw: situation.peakMw,
  }
}
