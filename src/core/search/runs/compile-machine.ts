import type { DayQuestion } from '../../model/day-model'
import { fullLoadMwh, IDLE, keepsPin, type DayMachine } from '../../model/machine/layout'
import { biasOf } from '../../model/machine/seam'
import { mean, range } from '../../numbers'
import { blockOf } from './lane'
import { nextWhere, perStep, sumsBefore } from './per-step'
import { AT_REST, type LaneRules } from './works'

/** What a start, a changeover and so many steps of running cost, with energy at `price`. */
export function stakeOf(
  { costs, modes, changeovers, warmUp, warmUpMwh }: DayMachine,
  price: number,
  steps: number,
): number {
  const changeover = mean((changeovers ?? []).flat().flatMap(({ cost }) => cost || []))
  const step = price * mean(modes.map(fullLoadMwh)) + costs.step
  return costs.start + costs.stop + warmUp * warmUpMwh * price + changeover + steps * step
}

/** `pinWorth` is what a pinned step earns. */
export function compileMachine(question: DayQuestion, i: number, days: number, pinWorth: number): LaneRules {
  const { problem, situation } = question
  const machine = problem.machines[i]
  const { spec, modes, minRun, warmUp, costs, idleMwh } = machine
  const now = situation.machines[i]
  const first = situation.t
  const steps = problem.steps - first
  const held = Math.floor(now.heldHours / problem.stepHours + 1e-9)
  const isOpen = (mode: number, t: number): boolean => !machine.blocked[first + t] && keepsPin(machine, first + t, mode)
  const changes = range(IDLE, modes.length).flatMap((from) => modes.map((_, to) => machine.changeovers?.[from]?.[to]))
  const stoppage = nextWhere(steps, (t) => machine.blocked[first + t])
  const halt = nextWhere(steps, (t) => machine.halted[first + t])
  const due = warmUp - now.warmed
  const dueStart = now.warmed > 0 && due < steps && halt[0] >= due && stoppage[due] > due ? due : -1
  const isClear = (t: number): boolean =>
    t >= warmUp &&
    halt[t - warmUp] >= t &&
    t + minRun <= (stoppage[t] < steps ? stoppage[t] : steps + machine.openAfter)
  const stepCost = (m: number, t: number): number =>
    costs.step + biasOf(machine, t, m) - biasOf(machine, t, IDLE) - (machine.pinned[t] === IDLE ? 0 : pinWorth)
  return {
    modes: modes.map((mode) => ({ ...mode, baseMwh: mode.baseMwh - idleMwh })),
    past: now.running ? blockOf(-1 - held, 0, now.last, 0) : blockOf(-1 - held, 0 - held, now.last, AT_REST),
    minRun,
    minRest: spec.minRestHours || warmUp ? machine.minRest : 0,
    warmUp,
    warmUpMwh: machine.warmUpMwh - idleMwh,
    startCost: costs.start,
    stopCost: costs.stop,
    changeSteps: Int32Array.from(changes, (change) => change?.steps ?? 0),
    changeCost: Float64Array.from(changes, (change) => change?.cost ?? 0),
    owedUntil: now.running && spec.minRunHours ? Math.min(minRun - held, stoppage[0]) : 0,
    dueStart,
    startsLeft:
      spec.maxStarts === undefined
        ? undefined
        : Int32Array.from(range(0, days), (day) => spec.maxStarts! - (day ? 0 : now.starts)),
    canStart: Uint8Array.from(range(0, steps), (t) => Number(t === dueStart || isClear(t))),
    opens: modes.map((_, m) => nextWhere(steps, (t) => isOpen(m, t))),
    closes: modes.map((_, m) => nextWhere(steps, (t) => !isOpen(m, t))),
    costBefore: modes.map((_, m) => sumsBefore(perStep(question, (t) => stepCost(m, t)))),
  }
}
