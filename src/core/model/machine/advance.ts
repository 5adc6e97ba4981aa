import { nameOf } from '../../site/names'
import { UNIT_TOLERANCE, type Check, type Taken } from '../replay/check'
import { IDLE, keepsPin, modeOfRun } from './layout'
import { replayMove, type Charges, type Move } from './replay'
import type { MachineSituation } from './state'

export interface MachineStep extends Charges {
  next: MachineSituation
  /** It makes something or warms up. */
  busy: boolean
}

/** Takes machine `i` through one step of a schedule. */
export function advanceMachine({ problem, now, step, check, settled }: Taken, i: number): MachineStep {
  const { t } = now
  const [machine, was] = [problem.machines[i], now.machines[i]]
  const { spec } = machine
  const h = problem.stepHours
  const must: Check = (holds, rule) => holds || check(false, `${nameOf(spec)} ${rule}`)
  const runs = step.runs.filter((run) => run.machine === spec.id)
  const run = runs.at(0)
  const warming = step.warming?.includes(spec.id) ?? false
  const m = modeOfRun(machine, run)
  const mode = machine.modes[m]
  must(runs.length + Number(warming) <= 1, 'does two things at once')
  must(!warming || !machine.halted[t], 'warms up when it cannot')
  must(!!run || machine.pinned[t] === IDLE || settled, 'is pinned, and idles')
  if (run) {
    const { quantity } = run
    must(m !== IDLE, `cannot make ${run.product}`)
    must(quantity >= mode.least - UNIT_TOLERANCE && quantity <= mode.most + UNIT_TOLERANCE, 'runs outside its rates')
    must(keepsPin(machine, t, m), 'is pinned to another product')
  }
  const running = run !== undefined
  const starts = running && !was.running
  const move: Move = {
    spec,
    stepHours: h,
    product: run?.product,
    warming,
    starts,
    stops: was.running && !running,
    lastProduct: spec.modes[was.last]?.product,
    heldHours: was.heldHours,
    warmedHours: was.warmed * h,
    startsToday: (problem.endsDay[t - 1] ? 0 : was.starts) + Number(starts),
    closed: machine.blocked[t],
    openHours: settled ? Infinity : (problem.steps - t + machine.openAfter) * h,
    excused: machine.blocked[t] || (step.cutShort?.includes(spec.id) ?? false),
  }
  const charges = replayMove(move, must)
  return {
    switching: charges.switching,
    labour: charges.labour,
    loadMwh: charges.loadMwh + (run ? mode.baseMwh + mode.mwhPerUnit * run.quantity : 0),
    busy: running || warming,
    next: {
      running,
      last: running ? m : was.last,
      heldHours: running === was.running ? was.heldHours + h : h,
      starts: move.startsToday,
      warmed: warming ? (was.warmed % machine.warmUp) + 1 : 0,
    },
  }
}
