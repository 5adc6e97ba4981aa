import { energyLevers } from './levers/energy'
import type { Lever } from './levers/lever'
import { machineLevers, sharedResourceLevers } from './levers/machines'
import { stockLevers } from './levers/stocks'
import { capacityLevers, pinLevers, stoppageLevers } from './levers/time'
import type { Tester } from './tester'
import { unchanged, type Gap, type Trial } from './trial'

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
  const cures = (settings: Setting[]): boolean => relaxed(settings) <= tolerance && whole(settings) <= tolerance

  /** The fewest notches of one lever that still cure, given that `setting` does. */
  function least({ lever, notches }: Setting, others: Setting[]): Setting {
    const at = (k: number): Setting[] => [...others, { lever, notches: k }]
    const floor = firstTrue(1, notches, (k) => relaxed(at(k)) <= tolerance)
    return { lever, notches: firstTrue(floor, notches, (k) => !tester.spent && whole(at(k)) <= tolerance) }
  }
  /** Drops every lever that the cure can do without, the last first, and turns down those that stay. */
  function together(levers: Lever[]): Change | undefined {
    let settings = levers.map(inFull)
    if (settings.length < 2 || tester.spent || !cures(settings)) return undefined
    for (const lever of [...levers].reverse()) {
      if (tester.spent) return undefined
      const rest = settings.filter((setting) => setting.lever !== lever)
      if (rest.length && cures(rest)) settings = rest
    }
    for (let k = settings.length - 1; k >= 0; k--)
      settings[k] = least(
        settings[k],
        settings.filter((_, other) => other !== k),
      )
    return { settings, missing: 0 }
  }

  const missing = Math.min(gap.quantity, whole([]))
  if (missing <= tolerance) return { missing, limits: [], changes: [] }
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
    const setting = inFull(lever)
    const left = whole([setting])
    if (left > tolerance)
      singles.push(...(left < missing - 100 * tolerance ? [{ settings: [setting], missing: left }] : []))
    else singles.push({ settings: [cured().length < ENOUGH_CURES ? least(setting, []) : setting], missing: 0 })
  }

  const specific = ({ settings }: Change): boolean => !settings[0].lever.general
  const joint = cured().some(specific)
    ? undefined
    : (together(levers.filter((lever) => !lever.general)) ?? (cured().length ? undefined : together(levers)))
  const full = [...(joint ? [joint] : []), ...cured()].slice(0, ENOUGH_CURES)
  const named = new Set([...singles, ...full].flatMap(({ settings }) => settings.map(({ lever }) => lever)))
  const helping = levers.filter((lever) => named.has(lever))
  const telling = helping.filter((lever) => !lever.general || lever.flatOut)
  return {
    missing,
    limits: helping.some((lever) => !lever.general) ? telling : helping,
    changes: full.length ? full : singles.sort((a, b) => a.missing - b.missing).slice(0, 1),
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
