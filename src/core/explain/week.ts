import type { Problem } from '../model/problem'
import { quantityOf, type DayResult } from '../model/schedule'
import { mean, range, round, sum } from '../numbers'
import { nameOf } from '../site/names'
import { dayText, type HorizonDay } from '../time/horizon'

/** Why a day makes more, or less, than leaves the plant on it. */
export interface WeekReason {
  date: string
  product: string
  text: string
}

/** A stock that moves by less than this share of all that is made of it is not worth a sentence. */
const TELLING_SHARE = 0.08

const SHARES: [number, string][] = [
  [0.1, 'a tenth'],
  [0.2, 'a fifth'],
  [0.25, 'a quarter'],
  [1 / 3, 'a third'],
  [0.5, 'half'],
  [2 / 3, 'two thirds'],
  [0.75, 'three quarters'],
]

/** Completes "power costs …". Nothing where the price is no reason. */
function comparison(price: number, other: number, otherDay: string): string | undefined {
  const share = price / other
  if (other <= 0 || share > 0.95) return undefined
  if (share < 0.05) return 'next to nothing'
  if (share > 0.8) return `${Math.round(100 * (1 - share))}% less than on ${otherDay}`
  const [, words] = SHARES.reduce((best, each) => (Math.abs(each[0] - share) < Math.abs(best[0] - share) ? each : best))
  return `${words} of ${otherDay}'s`
}

/** The stocks that a schedule of several days builds up or draws down, and why, in a planner's words. */
export function weekReasons(problem: Problem, { steps, stocks }: DayResult): WeekReason[] {
  const { site, horizon, prices, input, machines } = problem
  const { days } = horizon
  const stepsOf = ({ from, to }: HorizonDay): number[] => range(from, to)
  const estimated = [input, ...(input.later ?? [])].map((day) => day.estimated?.prices)
  return site.products.flatMap((product, j) => {
    const makers = machines.filter(({ modes }) => modes.some((mode) => mode.product === j))
    const made = steps.map((step) => quantityOf(step.runs, product.id))
    const open = days.map((day) => stepsOf(day).filter((t) => makers.some(({ blocked }) => !blocked[t])))
    const changes = days.map(
      ({ from, to }) => stocks[to - 1][j] - (stocks[from - 1]?.[j] ?? input.opening.stocks[product.id] ?? 0),
    )
    const priceOn = (d: number): number => mean(open[d].map((t) => prices.dayAhead[t]))
    const telling = Math.max(1e-3, TELLING_SHARE * sum(made))
    const amount = (d: number): string =>
      `${round(Math.abs(changes[d]), Math.abs(changes[d]) < 10 ? 1 : 0)} ${product.unit ?? 'units'}`
    const costs = (a: number, b: number): string => (estimated[a] || estimated[b] ? 'should cost' : 'costs')
    const name = (d: number): string => dayText(horizon, days[d].date)
    /** The later day that moves the stock furthest the other way. */
    const partnerOf = (d: number): number | undefined =>
      range(d + 1, days.length)
        .filter((k) => changes[k] * changes[d] < 0)
        .sort((a, b) => Math.abs(changes[b]) - Math.abs(changes[a]))[0]

    function textFor(d: number): string | undefined {
      const k = partnerOf(d)
      if (changes[d] < 0) {
        const cheaper = k !== undefined && open[d].length > 0 && comparison(priceOn(k), priceOn(d), name(d))
        return cheaper
          ? `Takes ${amount(d)} of ${nameOf(product)} from stock on ${name(d)}, and makes it up on ${name(k)}, when power ${costs(d, k)} ${cheaper}.`
          : undefined
      }
      const fills = `${product.maxStock === undefined ? 'Stocks' : 'Fills the store with'} ${amount(d)} of ${nameOf(product)} on ${name(d)}`
      if (k === undefined) return product.targetStock ? `${fills}, to end the plan at its target stock.` : undefined
      const cheaper = open[k].length > 0 && comparison(priceOn(d), priceOn(k), name(k))
      if (cheaper) return `${fills}, when power ${costs(d, k)} ${cheaper}.`
      const closed = range(d + 1, k + 1).some((between) => !open[between].length)
      return `${fills}, for ${name(k)}'s deliveries${closed ? ': its machines are closed in between' : ''}.`
    }
    return days.flatMap(({ date }, d) => {
      const text = Math.abs(changes[d]) >= telling && textFor(d)
      return text ? [{ date, product: product.id, text }] : []
    })
  })
}
