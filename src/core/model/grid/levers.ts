import type { Gap } from '../easing/trial'
import { byAmount, clockAt, figure, withSite, type Lever } from '../easing/lever'

/** Without an import limit any power can be bought, so energy never causes a shortfall. */
export function energyLevers(gap: Gap): Lever[] {
  const { site, input, mostDrawMwh, stepHours } = gap.problem
  const limitMw = site.grid?.importLimitMw
  if (limitMw === undefined) return []
  const mostMw = mostDrawMwh / stepHours
  // Twice the most that the site draws leaves room for faster machines.
  const higher = byAmount(2 * mostMw - limitMw, Math.min(limitMw || mostMw, 9), {
    limit: `the import limit of ${figure(limitMw)} MW`,
    ease: (trial, more) => withSite(trial, (own) => (own.grid = { ...own.grid, importLimitMw: limitMw + more })),
    remedy: (more) => `an import limit ${figure(more)} MW higher`,
  })
  const larger: Lever = {
    limit: 'the size of the battery',
    notches: site.battery ? 20 : 0,
    ease: (trial, notches) =>
      withSite(trial, ({ battery }) => {
        if (!battery) return
        for (const size of ['capacityMwh', 'chargeMw', 'dischargeMw'] as const) battery[size] *= 1 + notches / 20
      }),
    remedy: (notches) => `a battery ${5 * notches}% larger`,
  }
  const outages = (input.events ?? []).flatMap((outage): Lever[] => {
    if (outage.kind !== 'battery-outage') return []
    return [
      {
        limit: `the battery's outage until ${clockAt(gap, outage.to)}`,
        notches: outage.to - Math.max(outage.from, gap.situation.t),
        ease: (trial, steps) => {
          const events = trial.day.events?.map((e) => (e === outage ? { ...outage, to: outage.to - steps } : e))
          return { ...trial, day: { ...trial.day, events } }
        },
        remedy: (steps) => `having the battery back at ${clockAt(gap, outage.to - steps)}`,
      },
    ]
  })
  return [...outages, higher, larger]
}
