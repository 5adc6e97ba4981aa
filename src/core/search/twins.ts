// Two machines that are alike can trade schedules for nothing, and a search does so at random. The floor would notice.
import type { Problem } from '../model/problem'
import { unlessBroken } from '../model/replay/check'
import { replay } from '../model/replay/replay'
import { productAt, type Step } from '../model/schedule'
import type { Machine } from '../site/schema'

const makeOf = ({ id, name, ...rules }: Machine): string => JSON.stringify(rules)

function traded(steps: readonly Step[], a: string, b: string): Step[] {
  const other = (id: string): string => (id === a ? b : id === b ? a : id)
  return steps.map((step) => ({
    ...step,
    runs: step.runs.map((run) => ({ ...run, machine: other(run.machine) })),
    ...(step.warming && { warming: step.warming.map(other) }),
    ...(step.cutShort && { cutShort: step.cutShort.map(other) }),
  }))
}

/** The same schedule, with like machines in the roles that they have on the first day of `earlier`, where the rules allow. */
export function keepRoles(problem: Problem, steps: Step[], earlier?: readonly Step[]): Step[] {
  const { machines } = problem.site
  const firstDay = earlier?.slice(0, problem.input.outcomes.length) ?? []
  const changes = (schedule: Step[], ids: string[]): number =>
    firstDay.flatMap((step, t) => ids.filter((id) => productAt(step, id) !== productAt(schedule[t], id))).length
  const objectiveOf = (schedule: Step[]): number => unlessBroken(() => replay(problem, schedule))?.objective ?? Infinity
  const twins = machines.flatMap((one, i) =>
    machines.slice(i + 1).flatMap((two) => (makeOf(one) === makeOf(two) ? [[one.id, two.id]] : [])),
  )
  return twins.reduce((now, ids) => {
    const trial = traded(now, ids[0], ids[1])
    return changes(trial, ids) < changes(now, ids) && objectiveOf(trial) <= objectiveOf(now) + 1e-6 ? trial : now
  }, steps)
}
