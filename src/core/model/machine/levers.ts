import { longestChangeover } from './layout'
import { nameIn, nameOf } from '../../site/names'
import type { MachineSpec } from './fields'
import type { Gap } from '../easing/trial'
import { hoursText, withSite, type Lever } from '../easing/lever'

/** The rules that say how a machine may be run. */
export function machineLevers({ problem, situation }: Gap): Lever[] {
  const h = problem.stepHours
  return problem.machines.flatMap((machine, i) => {
    const { spec } = machine
    const name = nameOf(spec)
    const lever = (
      limit: string,
      notches: number,
      change: (spec: MachineSpec, notches: number) => void,
      remedy: Lever['remedy'],
    ): Lever => ({
      limit,
      notches,
      ease: (trial, k) => withSite(trial, (site) => change(site.machines[i], k)),
      remedy,
    })
    /** A duration of so many steps, cut down to `least` at most. */
    const shorter = (
      what: string,
      steps: number,
      least: number,
      set: (spec: MachineSpec, hours: number) => void,
    ): Lever =>
      lever(
        `${name}'s ${what} of ${hoursText(steps * h)}`,
        steps - least,
        (own, k) => set(own, (steps - k) * h),
        (k) => (k === steps ? `no ${what} for ${name}` : `a ${what} of ${hoursText((steps - k) * h)} for ${name}`),
      )
    const { maxStarts = 0 } = spec
    return [
      lever(
        `${name}'s limit of ${maxStarts} ${maxStarts === 1 ? 'start' : 'starts'} a day`,
        spec.maxStarts === undefined ? 0 : Math.ceil(problem.steps / 2),
        (own, k) => (own.maxStarts = maxStarts + k),
        (k) => `${k === 1 ? 'one more start' : `${k} more starts`} of ${name}`,
      ),
      shorter('shortest run', machine.minRun, 1, (own, hours) => (own.minRunHours = hours)),
      shorter('shortest rest', Math.ceil((spec.minRestHours ?? 0) / h - 1e-9), 0, (own, hours) => {
        own.minRestHours = hours
      }),
      // A warm-up under way can no longer be shortened.
      shorter('warm-up', situation.machines[i].warmed ? 0 : machine.warmUp, 0, (own, hours) => {
        own.warmUp &&= { ...own.warmUp, hours }
      }),
      shorter('changeover time', longestChangeover(machine), 0, (own, hours) =>
        own.changeovers?.forEach((change) => (change.hours = Math.min(change.hours ?? 0, hours))),
      ),
      lever(
        `${name}'s lowest rate`,
        spec.modes.some((mode) => mode.minRate > 0) && hasCeiling(problem) ? 100 : 0,
        (own, percent) => own.modes.forEach((mode) => (mode.minRate *= 1 - percent / 100)),
        (percent) => `letting ${name} run ${percent}% under its lowest rate`,
      ),
    ]
  })
}

/** Running slowly helps only where there is too little room, input or power. */
const hasCeiling = ({ site }: Gap['problem']): boolean =>
  site.grid?.importLimitMw !== undefined || site.products.some((p) => p.maxStock !== undefined || p.inputs)

export function sharedResourceLevers({ problem: { site } }: Gap): Lever[] {
  return (site.incompatible ?? []).map(([a, b]) => {
    const both = `${nameIn(site.products, a)} and ${nameIn(site.products, b)}`
    return {
      limit: `the resource that ${both} share`,
      notches: 1,
      ease: (trial) =>
        withSite(trial, (own) => {
          own.incompatible = own.incompatible?.filter((pair) => !(pair.includes(a) && pair.includes(b)))
        }),
      remedy: () => `making ${both} at the same time`,
    }
  })
}
