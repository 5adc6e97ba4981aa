import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import { range } from '../../numbers'
import { HOURS } from './history'
import { COUNT, emptyView, look, SIGNS, type Origin, type Setting, type View } from './signs'
import { STARTING_LEADS, STARTING_WEIGHTS } from './starting-weights'
import { PRICE_TUNING } from './tuning'

/** A ridge regression's sums, as a lower triangle with the right-hand side as its last row. */
export type Evidence = Float64Array
const SIZE = ((COUNT + 1) * (COUNT + 2)) / 2

/** Hours share their weights in blocks of this many. */
const BLOCK = 2
const BLOCKS = HOURS / BLOCK

/** The weights of the signs, by block of hours. */
export type Weights = number[][]

export function startingWeights(lead: number): number[] {
  const next = Math.max(
    1,
    STARTING_LEADS.findIndex((each) => each >= lead),
  )
  const share = (lead - STARTING_LEADS[next - 1]) / (STARTING_LEADS[next] - STARTING_LEADS[next - 1])
  return SIGNS.map((sign) => (1 - share) * STARTING_WEIGHTS[sign][next - 1] + share * STARTING_WEIGHTS[sign][next])
}

function weigh(signs: Float64Array, hour: number, weights: number[]): number {
  let total = 0
  for (let k = 0; k < COUNT; k++) total += weights[k] * signs[hour * COUNT + k]
  return total
}

export const predict = ({ base, scale, signs }: View, hour: number, weights: Weights): number =>
  base[hour] + scale[hour] * weigh(signs, hour, weights[Math.floor(hour / BLOCK)])

/** What the past forecasts of one lead show, by block of hours. Hours that `start` misses by far count for less. */
export function gather(
  origins: Origin[],
  lead: number,
  setting: Setting,
  start: number[],
  fitDays: number,
): Evidence[] {
  const { robust } = PRICE_TUNING
  const byDay = new Map(origins.map(({ day }) => [day.number, day.hours]))
  const today = origins[origins.length - 1].day.number
  const blocks = range(0, BLOCKS).map(() => new Float64Array(SIZE))
  const view = emptyView()
  const row = new Float64Array(COUNT + 1)
  // The first days' profiles rest on too little to teach anything.
  for (const origin of origins.slice(4)) {
    const day = origin.day.number + lead
    const real = byDay.get(day)
    if (!real) continue
    const { base, scale, signs } = look(origin, day, setting, view)
    const recency = 0.5 ** ((today - day) / fitDays)
    for (let hour = 0; hour < HOURS; hour++) {
      for (let k = 0; k < COUNT; k++) row[k] = signs[hour * COUNT + k]
      row[COUNT] = (real[hour] - base[hour]) / scale[hour]
      const error = row[COUNT] - weigh(signs, hour, start)
      const weight = recency / Math.sqrt(1 + (error / robust) ** 2)
      const sums = blocks[Math.floor(hour / BLOCK)]
      for (let i = 0; i <= COUNT; i++) {
        const weighted = weight * row[i]
        if (weighted === 0) continue
        for (let j = 0, at = (i * (i + 1)) / 2; j <= i; j++) sums[at++] += weighted * row[j]
      }
    }
  }
  return blocks
}

export function pool(parts: Evidence[], weightOf: (index: number) => number = () => 1): Evidence {
  const total = new Float64Array(SIZE)
  parts.forEach((part, index) => {
    const weight = weightOf(index)
    for (let k = 0; k < SIZE; k++) total[k] += weight * part[k]
  })
  return total
}

/** The weights that fit the evidence best, while `pull` holds them to `toward`. */
export function solve(evidence: Evidence, toward: number[], pull: number): number[] {
  const [left, right] = [new Matrix(COUNT, COUNT), new Matrix(COUNT, 1)]
  let at = 0
  for (let i = 0; i < COUNT; i++)
    for (let j = 0; j <= i; j++) {
      const value = evidence[at++] + (i === j ? pull : 0)
      left.set(i, j, value).set(j, i, value)
    }
  for (let i = 0; i < COUNT; i++) right.set(i, 0, evidence[at++] + pull * toward[i])
  return new CholeskyDecomposition(left).solve(right).getColumn(0)
}

/** All hours together move the starting weights, and each block then moves those as far as its own evidence goes. */
export function fit(origins: Origin[], lead: number, setting: Setting): Weights {
  const { pullToStart, pullToAll, neighbour, fitDays } = PRICE_TUNING
  const start = startingWeights(lead)
  const blocks = gather(origins, lead, setting, start, fitDays)
  const all = solve(pool(blocks), start, pullToStart)
  return blocks.map((_, block) =>
    solve(
      pool(blocks, (other) => neighbour ** (BLOCK * Math.abs(other - block))),
      all,
      pullToAll,
    ),
  )
}
