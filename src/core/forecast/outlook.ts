import { clamp, range, sum } from '../numbers'
import { meanCurve, OUTCOMES } from './forecast'
import { markovChain, type Weather } from './scenarios'

/** How far the sun seen so far moves the outlook by default: not at all, as the backtest shows no sure gain. */
export const DEFAULT_OUTLOOK_UPDATE = 0

/** The chances of each rank that a reading stands for: it lies between two neighbouring outcomes. */
export function ranksOf(step: readonly number[], pvMwh: number): number[] {
  const above = step.findIndex((outcome) => outcome > pvMwh + 1e-9)
  const equal = step.map((outcome) => Number(Math.abs(outcome - pvMwh) <= 1e-9))
  if (sum(equal)) return equal.map((hit) => hit / sum(equal))
  const at = above < 0 ? OUTCOMES - 1 : above && above - (step[above] - pvMwh) / (step[above] - step[above - 1])
  return range(0, OUTCOMES).map((rank) => clamp(1 - Math.abs(rank - at), 0, 1))
}

/** The day's sun as it looks after these first steps: what was seen, then the mean, moved by the last uncertain reading. */
export function outlookAfter(weather: Weather, seenMwh: readonly number[], update = DEFAULT_OUTLOOK_UPDATE): number[] {
  const outlook = meanCurve(weather.outcomes).map((pv, t) => seenMwh[t] ?? pv)
  if (!update || !weather.persistence) return outlook
  let ranks: number[] | undefined
  for (const { t, chances } of markovChain(weather)) {
    const step = weather.outcomes[t]
    const before = ranks
    if (t < seenMwh.length) ranks = ranksOf(step, seenMwh[t])
    else if (before) {
      ranks = range(0, OUTCOMES).map((rank) => sum(before.map((chance, from) => chance * chances[from][rank])))
      outlook[t] += update * (sum(ranks.map((chance, rank) => chance * step[rank])) - outlook[t])
    }
  }
  return outlook
}
