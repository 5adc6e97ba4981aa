import { batteryLevers } from '../model/battery/levers'
import { gridLevers } from '../model/grid/levers'
import type { Lever } from '../model/easing/lever'
import { machineLevers, sharedResourceLevers } from '../model/machine/levers'
import { stockLevers } from '../model/stock/levers'
import { capacityLevers, pinLevers, stoppageLevers } from '../model/machine/time-levers'
import type { Tester } from './tester'
import { unchanged, type Gap, type Trial } from '../model/easing/trial'

export interface Setting {
  lever: Lever
  notches: number
}

/** Limits eased together, and what a schedule that was found with them still misses. */
export interface Change {
  settings: Setting[]
  missing: number
}

export interface Causes {
  /** The least that was found to be missing with nothing changed. */
  missing: number
  /** Each was seen to let more be made, alone or with others. */
  limits: Lever[]
  changes: Change[]
}

const ENOUGH_CURES = 3
/** Tries to turn a lever down that are made even when the work has run out: one left at full is no advice. */
const SURE_TRIES = 4

function energyLevers(gap: Gap): Lever[] {
  const { outages, sizes } = batteryLevers(gap)
  return [...outages, ...gridLevers(gap), ...sizes]
}

/** In the order in which a planner would look at them: the day's events first, more time last. */
const leversOf = (gap: Gap): Lever[] =>
  [pinLevers, stoppageLevers, energyLevers, stockLevers, machineLevers, sharedResourceLevers, capacityLevers]
    .flatMap((levers) => levers(gap))
    .filter((lever) => lever.notches > 0)

const inFull = (lever: Lever): Setting => ({ lever, notches: lever.notches })

/** Eases each limit alone, then several together. Relaxations screen; only a real schedule counts as proof. */
export function causesOf(tester: Tester): Causes {
  const { gap, tolerance } = tester
  const trialOf = (settings: Setting[]): Trial =>
    settings.reduce((trial, { lever, notches }) => lever.ease(trial, notches), unchanged(gap))
  const relaxed = (settings: Setting[]): number => tester.relaxed(trialOf(settings))
  const whole = (settings: Setting[]): number => tester.whole(trialOf(settings))
  const reaches = (settings: Setting[], goal: number): boolean =>
    relaxed(settings) <= goal + tolerance && whole(settings) <= goal + tolerance

  /** Turns each lever down as far as it goes without more being missed. */
  function least(change: Change): Change {
    const goal = change.missing + tolerance
    const settings = [...change.settings]
    for (let at = settings.length - 1; at >= 0; at--) {
      const { lever, notches } = settings[at]
      const turned = (k: number): Setting[] =>
        settings.map((own, other) => (other === at ? { lever, notches: k } : own))
      const floor = firstTrue(1, notches, (k) => relaxed(turned(k)) <= goal)
      let tries = 0
      const holds = (k: number): boolean => (tries++ < SURE_TRIES || !tester.spent) && whole(turned(k)) <= goal
      settings[at] = { lever, notches: firstTrue(floor, notches, holds) }
    }
    return { ...change, settings }
  }
  /** Eases all these in full. If less than `most` is then missing, drops each that is not needed, the last first. */
  function together(levers: Lever[], most: number): Change | undefined {
    let settings = levers.map(inFull)
    if (settings.length < 2 || tester.spent || relaxed(settings) > most) return undefined
    const missing = whole(settings)
    if (missing > most) return undefined
    for (const lever of [...levers].reverse()) {
      if (tester.spent) return undefined
      const rest = settings.filter((setting) => setting.lever !== lever)
      if (rest.length && reaches(rest, missing)) settings = rest
    }
    return least({ settings, missing: missing > tolerance ? missing : 0 })
  }

  const missing = Math.min(gap.quantity, whole([]))
  if (missing <= tolerance) return { missing, limits: [], changes: [] }
  const helped = missing - 100 * tolerance
  const levers = leversOf(gap)
  const floor = relaxed([])
  const screened = levers
    .map((lever) => ({ lever, left: relaxed([inFull(lever)]) }))
    .filter(({ left }) => left < missing - tolerance)
  // Those that the relaxation shows to help come first, in case the work runs out.
  const promise = (left: number): number => (left >= floor - tolerance ? 2 : Number(left > tolerance))
  const singles: Change[] = []
  const cured = (): Change[] => singles.filter((change) => change.missing <= tolerance)
  for (const { lever } of screened.sort((a, b) => promise(a.left) - promise(b.left))) {
    if (tester.spent && singles.length) break
    if (lever.general && !lever.flatOut && cured().length >= ENOUGH_CURES) continue
    const settings = [inFull(lever)]
    const left = whole(settings)
    if (left > tolerance && left < helped) singles.push({ settings, missing: left })
    if (left > tolerance) continue
    singles.push(cured().length < ENOUGH_CURES ? least({ settings, missing: 0 }) : { settings, missing: 0 })
  }

  const specific = levers.filter((lever) => !lever.general)
  let joint = cured().some(({ settings }) => !settings[0].lever.general) ? undefined : together(specific, tolerance)
  // With no cure in sight, a part of one still shows which limits bind.
  if (!cured().length) joint ??= together(levers, singles.length ? tolerance : helped)
  const changes = [...(joint ? [joint] : []), ...cured()].slice(0, ENOUGH_CURES)
  if (!changes.length)
    changes.push(
      ...singles
        .sort((a, b) => a.missing - b.missing)
        .slice(0, 1)
        .map(least),
    )
  const named = new Set([...singles, ...changes].flatMap(({ settings }) => settings.map(({ lever }) => lever)))
  const helping = levers.filter((lever) => named.has(lever))
  const telling = helping.filter((lever) => !lever.general || lever.flatOut)
  return {
    missing,
    limits: helping.some((lever) => !lever.general) ? telling : helping,
    changes,
  }
}

/** The first of `low` to `high` that holds, given that `high` does. It looks near `low` first, in growing strides. */
function firstTrue(low: number, high: number, holds: (k: number) => boolean): number {
  for (let stride = 0; low < high; stride = 2 * stride + 1) {
    const k = Math.min(low + stride, Math.floor((low + high) / 2))
    if (holds(k)) high = k
    else low = k + 1
  }
  return high
}
