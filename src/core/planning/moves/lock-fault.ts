// Whether a machine's own rules leave any way of keeping its pins. No solver is needed for that.
import { closedSteps, IDLE, keepsPin, type DayMachine } from '../../model/machine/layout'
import type { Problem } from '../../model/problem'
import { openingSituation } from '../../model/situation'
import { round } from '../../numbers'
import { nameIn, nameOf } from '../../site/names'
import { startText } from '../../time/horizon'

const RULES = ['run', 'changeover', 'warm-up', 'rest', 'starts'] as const
type Rule = (typeof RULES)[number]

/** `held` is in steps. Of two states that differ only in it, the longer can do all that the shorter can. */
interface State {
  running: boolean
  last: number
  held: number
  starts: number
}

/** The first step that no schedule of machine `i` gets through, if these rules are waived. */
function stuckAt(problem: Problem, i: number, waived: readonly Rule[]): number {
  const { stepHours, steps, events, horizon, site } = problem
  const machine = problem.machines[i]
  const { spec, minRun, warmUp, halted, blocked, pinned } = machine
  const opening = openingSituation(problem).machines[i]
  const closed = closedSteps(spec, horizon.steps, site)
  const keeps = (rule: Rule, holds: boolean): boolean => holds || waived.includes(rule)
  const lasts = (held: number, hours = 0): boolean => held * stepHours >= hours - 1e-9
  const isStopped = (t: number): boolean =>
    closed[t] || events.some((e) => e.kind === 'breakdown' && e.machine === spec.id && e.from <= t && t < e.to)
  const isWarm = (t: number, held: number): boolean =>
    !halted.slice(Math.max(0, t - warmUp), t).includes(true) &&
    (t < warmUp ? opening.warmed === warmUp - t : held >= warmUp)
  const mayStart = (t: number, { held, starts }: State): boolean =>
    keeps('run', t + minRun <= steps + machine.openAfter && !blocked.slice(t, t + minRun).includes(true)) &&
    keeps('warm-up', isWarm(t, held)) &&
    keeps('rest', lasts(held, spec.minRestHours)) &&
    keeps('starts', starts < (spec.maxStarts ?? Infinity))

  function* following(t: number, state: State): Generator<State> {
    const { running, last, held, starts } = state
    if (pinned[t] === IDLE && (!running || keeps('run', lasts(held, spec.minRunHours) || isStopped(t))))
      yield { ...state, running: false, held: running ? 1 : held + 1 }
    if (blocked[t] || !(running || mayStart(t, state))) return
    const counted = starts + Number(!running && spec.maxStarts !== undefined && !waived.includes('starts'))
    for (const m of machine.modes.keys())
      if (keepsPin(machine, t, m) && keeps('changeover', changeSteps(machine, last, m) <= (running ? 0 : held)))
        yield { running: true, last: m, held: running ? held + 1 : 1, starts: counted }
  }

  let states: State[] = [{ ...opening, held: Math.floor(opening.heldHours / stepHours + 1e-9) }]
  for (let t = 0; t < steps; t++) {
    const best = new Map<string, State>()
    for (const state of states)
      for (const next of following(t, problem.endsDay[t - 1] ? { ...state, starts: 0 } : state)) {
        const key = `${next.running} ${next.last} ${next.starts}`
        if (next.held > (best.get(key)?.held ?? 0)) best.set(key, next)
      }
    if (!best.size) return t
    states = [...best.values()]
  }
  return Infinity
}

export const changeSteps = ({ changeovers }: DayMachine, from: number, to: number): number =>
  changeovers?.[from]?.[to]?.steps ?? 0

function ruleText(problem: Problem, i: number, rule: Rule, t: number): string {
  const { spec, pinned } = problem.machines[i]
  const [name, when] = [nameOf(spec), startText(problem.horizon, t)]
  const hours = (value = 0): string => `${round(value, 2)} h`
  switch (rule) {
    case 'run':
      return `${name} has a shortest run of ${hours(spec.minRunHours)}, and the run at ${when} would be shorter.`
    case 'rest':
      return `${name} has a shortest rest of ${hours(spec.minRestHours)}, and would rest less before ${when}.`
    case 'warm-up':
      return `${name} needs a warm-up of ${hours(spec.warmUp?.hours)}, and there is no room for it before ${when}.`
    case 'starts':
      return `${name} may make ${spec.maxStarts} ${spec.maxStarts === 1 ? 'start' : 'starts'} a day, and the one at ${when} would be one too many.`
    case 'changeover': {
      const before = [openingSituation(problem).machines[i].last, ...pinned.slice(0, t)].filter((m) => m !== IDLE)
      const [from, to] = [before[before.length - 1], pinned[t]].map((m) => spec.modes[m]?.product)
      const change = spec.changeovers?.find((each) => each.from === from && each.to === to)
      const [was, is] = [from, to].map((id) => nameIn(problem.site.products, id))
      const which = change ? `of ${hours(change.hours)} from ${was} to ${is}` : `to ${is}`
      return `${name} needs a changeover ${which}, and there is no room for it before ${when}.`
    }
  }
}

function machineFault(problem: Problem, i: number): string | undefined {
  const { spec, pinned, blocked } = problem.machines[i]
  const shut = pinned.findIndex((m, t) => m !== IDLE && blocked[t])
  if (shut >= 0)
    return `${nameOf(spec)} does not work at ${startText(problem.horizon, shut)}: that is outside its working hours, or in a pause.`
  const t = stuckAt(problem, i, [])
  if (t === Infinity) return undefined
  const frees = (waived: readonly Rule[]): boolean => stuckAt(problem, i, waived) > t
  const rule = RULES.find((each) => frees([each])) ?? RULES.find((_, k) => frees(RULES.slice(0, k + 1)))
  return rule && ruleText(problem, i, rule, t)
}

function sharingFault({ machines, incompatible, site, horizon }: Problem): string | undefined {
  for (const t of horizon.steps.keys())
    for (const pair of incompatible) {
      const makers = pair.map((j) => machines.find(({ pinned, modes }) => modes[pinned[t]]?.product === j))
      const [a, b] = pair.map((j, k) => makers[k] && `${nameOf(site.products[j])} on ${nameOf(makers[k].spec)}`)
      if (a && b)
        return `${a} and ${b} share a resource and are never made together, but both would be locked at ${startText(horizon, t)}.`
    }
  return undefined
}

/** The first rule that the pins of these machines break, in a planner's words. */
export function lockFault(problem: Problem, ids: readonly string[]): string | undefined {
  const faults = problem.machines.map(({ spec }, i) => (ids.includes(spec.id) ? machineFault(problem, i) : undefined))
  return faults.find(Boolean) ?? sharingFault(problem)
}
