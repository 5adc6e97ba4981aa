import { IDLE, modeOfRun } from './machine/layout'
import type { Problem } from './problem'
import type { Step } from './schedule'
import type { StepColumns } from './step'

/** Which machine makes what, and when: `pattern[t][i]` is a mode, or `IDLE`. Rates and energy follow from it by an LP. */
export type Pattern = readonly (readonly number[])[]

/** A run that the site no longer knows counts as idle. */
export const patternOf = ({ machines }: Problem, steps: readonly Step[]): number[][] =>
  steps.map((step) =>
    machines.map((machine) =>
      modeOfRun(
        machine,
        step.runs.find((run) => run.machine === machine.spec.id),
      ),
    ),
  )

export const modesIn = (step: StepColumns, values: ArrayLike<number>): number[] =>
  step.machines.map(({ on }) => on.findIndex((index) => values[index] > 0.5))

/** Each on/off column of the chain, with the value that the pattern gives it. */
export function switchesOf(chain: readonly StepColumns[], pattern: Pattern): [number, number][] {
  const switches: [number, number][] = []
  for (const step of chain)
    step.machines.forEach(({ on }, i) =>
      on.forEach((index, m) => switches.push([index, Number((pattern[step.t]?.[i] ?? IDLE) === m)])),
    )
  return switches
}
