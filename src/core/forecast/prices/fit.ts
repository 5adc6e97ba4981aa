import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import { range } from '../../numbers'
import { HOURS } from './history'
import { COUNT, emptyView, look, SIGNS, type Origin, type Setting, type View } from './signs'
import { FITTED_LEADS, STARTING_WEIGHTS } from './starting-weights'
import { PRICE_TUNING } from './tuning'

/** A ridge regression's sums, as a lower triangle with the right-hand side as its last row. */
export type Evidence = Float64Array
const SIZE = ((COUNT + 1) * (COUNT + 2)) / 2

/** Hours share their weights in blocks of this many, which must be even. */
const BLOCK = 2
const BLOCKS = HOURS / BLOCK

/** The weights of the signs, by block of hours. */
export type Weights = number[][]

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
  // The first days' profiles rest on too little to teach anything, and the oldest weigh too little.
  const used = origins.slice(4).filter(({ day }) => byDay.has(day.number + lead) && today - day.number < 3 * fitDays)
  const length = used.length * BLOCK
  const blocks = range(0, BLOCKS).map(() => new Float64Array((COUNT + 1) * length))
  const view = emptyView()
  used.forEach((origin, index) => {
    const day = origin.day.number + lead
    const real = byDay.get(day) ?? []
    const { base, scale, signs } = look(origin, day, setting, view)
    const recency = 0.5 ** ((today - day) / fitDays)
    for (let hour = 0; hour < HOURS; hour++) {
      const wanted = (real[hour] - base[hour]) / scale[hour]
      const error = (wanted - weigh(signs, hour, start)) / robust
      const root = Math.sqrt(recency / Math.sqrt(1 + error * error))
      const columns = blocks[Math.floor(hour / BLOCK)]
      const row = index * BLOCK + (hour % BLOCK)
      for (let k = 0; k < COUNT; k++) columns[k * length + row] = root * signs[hour * COUNT + k]
      columns[COUNT * length + row] = root * wanted
    }
  })
  return blocks.map((columns) => productsOf(columns, length))
}

/** Each column times each. Most of a forecast's time goes here, so two rows are taken at once. */
function productsOf(columns: Float64Array, length: number): Evidence {
  const sums = new Float64Array(SIZE)
  for (let i = 0, at = 0; i <= COUNT; i++)
    for (let j = 0; j <= i; j++) {
      let even = 0
      let odd = 0
      for (let a = i * length, b = j * length, end = a + length; a < end; a += 2, b += 2) {
        even += columns[a] * columns[b]
        odd += columns[a + 1] * columns[b + 1]
      }
      sums[at++] = even + odd
    }
  return sums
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
  const start = SIGNS.map((sign) => STARTING_WEIGHTS[sign][FITTED_LEADS.indexOf(lead)])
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

/** The weights for any lead. Those between two fitted leads are interpolated, and each is fitted when first used. */
export function weightsByLead(origins: Origin[], setting: Setting): (lead: number) => Weights {
  const known: Weights[] = []
  function compute(lead: number): Weights {
    if (FITTED_LEADS.includes(lead)) return fit(origins, lead, setting)
    const next = FITTED_LEADS.findIndex((each) => each > lead)
    // The longest fitted lead is a week, whose last day is of the same weekday. Longer ones are not.
    if (next < 0) return weightsOf(lead % 7 ? 5 : 7)
    const [low, high] = [FITTED_LEADS[next - 1], FITTED_LEADS[next]]
    const [below, above, share] = [weightsOf(low), weightsOf(high), (lead - low) / (high - low)]
    return below.map((weights, block) => weights.map((weight, k) => weight + share * (above[block][k] - weight)))
  }
  const weightsOf = (lead: number): Weights => (known[lead] ??= compute(lead))
  return weightsOf
}
