import type { Horizon } from '../../time/horizon'
import { bandsAt } from '../../time/windows'
import { daysOf, type DayInput } from '../input'

export interface GridLimits {
  importMwh: number
  exportMwh: number
}

export const gridLimits = ({ site: { grid } }: DayInput, { stepHours }: Horizon): GridLimits => ({
  importMwh: (grid?.importLimitMw ?? Infinity) * stepHours,
  exportMwh: (grid?.exportLimitMw ?? 0) * stepHours,
})

const isHourly = (load: unknown[]): load is number[] => typeof load[0] === 'number'

/** Per step: a meter's where the day has one, else the site's. */
export function baseLoadOf(input: DayInput, horizon: Horizon): number[] {
  const { site } = input
  const load = site.baseLoadMw ?? 0
  const days = daysOf(input).flatMap(({ baseLoadMw }, k) => {
    const steps = horizon.steps.slice(horizon.days[k].from, horizon.days[k].to)
    if (baseLoadMw) return baseLoadMw
    if (!Array.isArray(load)) return steps.map(() => load)
    if (isHourly(load)) return steps.map(({ minute }) => load[Math.floor(minute / 60)])
    return bandsAt(load, steps, site).map((band) => band?.mw ?? 0)
  })
  return days.map((mw) => mw * horizon.stepHours)
}
