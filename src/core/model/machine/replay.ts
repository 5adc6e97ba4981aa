import { nameOf } from '../../site/names'
import { IDLE, modeOf, type DayMachine } from './layout'
import type { Problem } from '../problem'
import type { Step } from '../schedule'
import type { MachineSituation } from '../situation'
import { UNIT_TOLERANCE, type Check } from '../replay/check'

export interface MachineStep {
  next: MachineSituation
  loadMwh: number
  startsCost: number
  labour: number
}

export function replayMachine(
  problem: Problem,
  machine: DayMachine,
  t: number,
  now: MachineSituation,
  step: Step,
  check: Check,
): MachineStep {
  const { spec } = machine
  const h = problem.stepHours
  const must: Check = (holds, rule) => check(holds, `${nameOf(spec)} ${rule}`)
  const lasted = (hours = 0): boolean => now.heldHours >= hours - 1e-9
  const runs = step.runs.filter((run) => run.machine === spec.id)
  const warming = step.warming?.includes(spec.id) ?? false
  const running = runs.length > 0
  const heldHours = running === now.running ? now.heldHours + h : h
  must(runs.length + Number(warming) <= 1, 'does two things at once')

  if (!running) {
    const excused = machine.blocked[t] || (step.cutShort?.includes(spec.id) ?? false)
    const warmed = warming ? (now.warmed % machine.warmUp) + 1 : 0
    must(machine.pinned[t] === IDLE, 'is pinned, and idles')
    must(!now.running || lasted(spec.minRunHours) || excused, 'stops before its shortest run')
    must(!warming || (machine.warmUp > 0 && !machine.halted[t]), 'warms up when it cannot')
    must(!now.warmed || warmed > now.warmed || excused, 'gives up a warm-up')
    return {
      next: { ...now, running, heldHours, warmed },
      loadMwh: warming ? machine.warmUpMwh : 0,
      startsCost: 0,
      labour: 0,
    }
  }

  const m = modeOf(spec, runs[0].product)
  must(m !== IDLE, `cannot make ${runs[0].product}`)
  const mode = machine.modes[m]
  const { quantity } = runs[0]
  const change = spec.changeovers?.find((c) => c.from === spec.modes[now.last]?.product && c.to === runs[0].product)
  const starts = now.starts + Number(!now.running)
  must(quantity >= mode.least - UNIT_TOLERANCE && quantity <= mode.most + UNIT_TOLERANCE, 'runs outside its rates')
  must(!machine.blocked[t], 'runs while it is unavailable')
  must(machine.pinned[t] === IDLE || machine.pinned[t] === m, 'is pinned to another product')
  must(!change?.hours || (!now.running && lasted(change.hours)), 'skips a changeover')
  must(now.running || lasted(spec.minRestHours), 'starts before its shortest rest')
  must(now.running || now.warmed === machine.warmUp, 'starts without its warm-up')
  must(starts <= (spec.maxStarts ?? Infinity), 'starts too often')
  return {
    next: { running, last: m, heldHours, starts, warmed: 0 },
    loadMwh: mode.baseMwh + mode.mwhPerUnit * quantity,
    startsCost: (change?.cost ?? 0) + (now.running ? 0 : (spec.startCost ?? 0)),
    labour: (spec.runCostPerHour ?? 0) * h,
  }
}
