import { range } from '../../numbers'
import { nameIn, nameOf } from '../../site/names'
import type { Gap } from '../easing/trial'
import { amountText, clockAt, hoursText, inputShare, withSite, type Lever } from '../easing/lever'

/** Each stretch in which a machine is broken down, pinned idle or unavailable, shortened. */
export function stoppageLevers(gap: Gap): Lever[] {
  const { problem, situation } = gap
  return problem.machines.flatMap((machine, i) => {
    const name = nameOf(machine.spec)
    const causeAt = (t: number): string | undefined => {
      if (!machine.halted[t]) return machine.blocked[t] ? `${name} being unavailable` : undefined
      const broken = problem.events.some(
        (e) => e.kind === 'breakdown' && e.machine === machine.spec.id && e.from <= t && t < e.to,
      )
      return broken ? `the breakdown of ${name}` : `${name} being pinned idle`
    }
    const begins = range(situation.t, problem.steps).filter(
      (t) => causeAt(t) && (t === situation.t || causeAt(t) !== causeAt(t - 1)),
    )
    return begins.map((from): Lever => {
      const to = range(from, problem.steps).find((t) => causeAt(t) !== causeAt(from)) ?? problem.steps
      const end = from <= gap.t ? Math.min(to, gap.t + 1) : to
      // A shift is easiest to lengthen where it ends; a repair can only come sooner.
      const early = !machine.halted[from] && from > situation.t && to > gap.t
      const first = (steps: number): number => (early ? from : end - steps)
      return {
        limit: `${causeAt(from)} ${from > situation.t ? `from ${clockAt(gap, from)} to` : 'until'} ${clockAt(gap, to)}`,
        notches: end - from,
        ease: (trial, steps) => ({
          ...trial,
          opened: [...trial.opened, ...range(0, steps).map((k) => ({ machine: i, t: first(steps) + k }))],
        }),
        remedy: (steps) =>
          `${hoursText(steps * problem.stepHours, 'more ')} of ${name} (${clockAt(gap, first(steps))} to ${clockAt(gap, first(steps) + steps)})`,
      }
    })
  })
}

/** Each pin on a product, lifted. */
export function pinLevers(gap: Gap): Lever[] {
  const { site, input } = gap.problem
  return (input.events ?? []).flatMap((pin): Lever[] => {
    if (pin.kind !== 'pin' || pin.product === null || pin.to <= gap.situation.t) return []
    const name = nameIn(site.machines, pin.machine)
    return [
      {
        limit: `${name} being pinned to ${nameIn(site.products, pin.product)} until ${clockAt(gap, pin.to)}`,
        notches: 1,
        ease: (trial) => ({ ...trial, day: { ...trial.day, events: trial.day.events?.filter((e) => e !== pin) } }),
        remedy: () => `lifting the pin on ${name}`,
      },
    ]
  })
}

/** More time or more speed: overtime past midnight, a later due time, higher rates. */
export function capacityLevers(gap: Gap): Lever[] {
  const { problem, t, j, due } = gap
  const h = problem.stepHours
  const later: Lever = {
    limit: `the due time of ${due}`,
    general: true,
    notches: problem.steps - 1 - t,
    ease: (trial, steps) => ({ ...trial, delay: steps }),
    remedy: (steps) =>
      `delivering the missing ${amountText(problem.site.products[j], gap.quantity)} at ${clockAt(gap, t + steps + 1)}`,
  }
  const machines = problem.machines.map((machine, i): Lever => {
    const name = nameOf(machine.spec)
    const open = range(gap.situation.t, t + 1).filter((k) => !machine.blocked[k])
    const idle = open.filter((k) => !gap.steps[k].runs.some((run) => run.machine === machine.spec.id))
    const shared = { limit: `what ${name} can make by ${due}`, general: true, flatOut: idle.length <= open.length / 10 }
    if (!later.notches && !machine.blocked[t] && machine.modes.some((mode) => mode.product === j))
      return {
        ...shared,
        notches: problem.horizon.days[0].to,
        ease: (trial, steps) => ({
          ...trial,
          overtime: trial.overtime.map((own, k) => (k === i ? steps : own)),
          delay: Math.max(trial.delay, steps),
        }),
        remedy: (steps) => `${hoursText(steps * h, 'more ')} of ${name} (past midnight)`,
      }
    return {
      ...shared,
      notches: machine.modes.some(({ product }) => product === j || inputShare(problem, j, product)) ? 100 : 0,
      ease: (trial, percent) =>
        withSite(trial, (site) => site.machines[i].modes.forEach((mode) => (mode.maxRate *= 1 + percent / 100))),
      remedy: (percent) => `running ${name} ${percent}% faster`,
    }
  })
  return [later, ...machines]
}
