/** What a closing level is worth: so much a unit, and less above each bend. */
export interface LevelWorth {
  perUnit: number
  bends?: { at: number; drop: number }[]
  /** The level that counts as worth nothing. Default 0. */
  zeroAt?: number
  /** Under this level a later delivery is at risk. */
  floor?: number
  /** Above this level there are goods that nobody ordered. */
  ceiling?: number
}

/** How a machine must end the day for the next day's schedule to follow on. */
export interface Seam {
  /** What it makes in each of the day's last steps; `null` is idle. */
  last: (string | null)[]
  /** It starts so many steps after midnight, and its warm-up begins before. */
  startsAfter?: number
}

/** What the closing state is worth to the days that follow. It steers a plan, and is no part of its cost. */
export interface Worth {
  /** It comes from a schedule of later days, so the site's own targets and end value wait for the last of those. */
  ofLaterDays?: boolean
  stocks?: Record<string, LevelWorth>
  battery?: LevelWorth
  /** A peak that later days reach anyway costs this day nothing. */
  peak?: LevelWorth
  machines?: Record<string, Seam>
}

export function worthAt({ perUnit, bends = [], zeroAt = 0 }: LevelWorth, level: number): number {
  const total = (of: number): number =>
    bends.reduce((all, { at, drop }) => all - drop * Math.max(0, of - at), perUnit * of)
  return total(level) - total(zeroAt)
}

/** A plan that saw no later days may have put a price on its last charge. */
export function worthOfPlan(plan?: { worth?: Worth; leftoverValuePerMwh?: number }): Worth | undefined {
  return plan?.worth ?? (plan?.leftoverValuePerMwh ? { battery: { perUnit: plan.leftoverValuePerMwh } } : undefined)
}
