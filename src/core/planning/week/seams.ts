import { hasHistory, longestChangeover, type DayMachine } from '../../model/machine/layout'
import type { Problem } from '../../model/problem'
import type { Step } from '../../model/schedule'
import type { Seam } from '../../model/worth'

const productsOf = ({ spec }: DayMachine, steps: readonly Step[]): (string | null)[] =>
  steps.map((step) => step.runs.find((run) => run.machine === spec.id)?.product ?? null)

/** For each machine that the later schedule counts on, the last steps of the day that leave it as that expects. */
export function seamsBetween(
  { machines }: Problem,
  day: readonly Step[],
  later: readonly Step[],
): Record<string, Seam> {
  return Object.fromEntries(
    machines.filter(hasHistory).flatMap((machine) => {
      const before = productsOf(machine, day)
      const after = productsOf(machine, later)
      const length = Math.min(before.length, seamLength(machine, before, after))
      const warming = day[day.length - 1].warming?.includes(machine.spec.id)
      const seam: Seam = { last: before.slice(before.length - length) }
      if (warming) seam.startsAfter = after.findIndex((product) => product !== null)
      return length ? [[machine.spec.id, seam]] : []
    }),
  )
}

function seamLength(machine: DayMachine, before: (string | null)[], after: (string | null)[]): number {
  const { minRun, minRest, warmUp, blocked } = machine
  const stretch = (products: (string | null)[], running: boolean): number => {
    const end = products.findIndex((product) => (product !== null) !== running)
    return end < 0 ? products.length : end
  }
  const rest = Math.max(minRest, warmUp, longestChangeover(machine))
  // A run that is under way must have lasted long enough by the time that the next day ends it.
  if (before[before.length - 1] !== null)
    return Math.max(1, Math.min(stretch([...before].reverse(), true), minRun - stretch(after, true)))
  const idleAfter = stretch(after, false)
  // A run into midnight would be owed on, and then a rest: that must be over before the next day needs the machine.
  const reach = blocked[0] ? rest : minRun - 1 + rest
  if (idleAfter >= reach || idleAfter === after.length) return 0
  return Math.min(stretch([...before].reverse(), false), Math.max(1, rest - idleAfter))
}
