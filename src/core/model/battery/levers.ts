import { clockAt, withSite, type Lever } from '../easing/lever'
import type { Gap } from '../easing/trial'

/** The battery matters to a shortfall only under an import limit. */
export function batteryLevers(gap: Gap): { outages: Lever[]; sizes: Lever[] } {
  const { site, input } = gap.problem
  if (site.grid?.importLimitMw === undefined) return { outages: [], sizes: [] }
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
  return { outages, sizes: [larger] }
}
