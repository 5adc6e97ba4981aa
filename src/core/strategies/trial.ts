import { unlessFailed } from '../errors'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import { cautiousValue } from '../model/caution'
import type { Candidate, Decision } from '../plan/plan'
import { keepSchedule } from '../simulation/kept-schedule'
import { pairedInterval, withinNoise, worstTenth } from '../statistics'
import { TRIAL } from '../tuning'
import type { Order } from './fit'
import { begin, type StrategyContext, type StrategyRequest } from './strategy'

export interface Entrant {
  name: string
  /** It comes to nothing if it fails. */
  order: Promise<Order | undefined>
}

type Choice = Order & Pick<Decision, 'candidates' | 'why'>

/** Runs each order on the same sampled days. They come in the order of trust: the first wins unless that speaks against it. */
export async function chooseOrder(
  request: StrategyRequest,
  context: StrategyContext,
  entrants: Entrant[],
  lead: number,
): Promise<Choice> {
  const { day, seed, caution, effort } = request
  const suns = sampleDays(weatherOf(day), TRIAL.days[effort === 'thorough' ? effort : 'normal'], seed, 'choose')
  let finished = 0
  let report: (done: number) => void = () => {}
  const count = (days: number): void => report((finished += days) / (suns.length * entrants.length))
  const run = (decision: Order): Promise<{ objective: number }[]> =>
    keepSchedule({ day, steps: decision.steps, suns }, context.runner, count)
  const fail = (): void => context.note('An order could not be tried on sampled days, and took no part in the choice.')
  // An order that is ready takes its turn on a core that the others leave idle.
  const results = entrants.map(async ({ name, order: making }) => {
    const order = await making
    const days = order && (await unlessFailed(run(order), fail))
    return order ? [{ name, order, costs: days?.map(({ objective }) => objective) ?? [] }] : []
  })
  const announced = Promise.all(entrants.map(({ order }) => order)).then(() => {
    report = begin(`Trying ${entrants.length} orders on ${suns.length} possible days`, context)
  })
  const [, ...ended] = await Promise.all([announced, ...results])
  const field = ended.flat()
  if (field.length === 1) return { ...field[0].order, why: 'Only one order could be worked out.' }
  const tried = field.filter(({ costs }) => costs.length)
  if (!tried.length) return { ...field[0].order, why: 'The order that is usually best was taken without a trial.' }
  const values = tried.map(({ costs }) => {
    const { mean, high } = pairedInterval(costs, tried[0].costs)
    return cautiousValue(costs, worstTenth(costs), caution) + lead * (high - mean)
  })
  const best = tried[values.indexOf(Math.min(...values))]
  const candidates = tried.map(({ name, costs }) => ({
    name,
    extraCost: pairedInterval(costs, best.costs),
    chosen: name === best.name,
  }))
  return { ...best.order, candidates, why: verdict(candidates, suns.length) }
}

/** Without the orders' names, which are for those who ask. */
function verdict(candidates: Candidate[], days: number): string {
  const rivals = candidates.filter(({ chosen }) => !chosen).map(({ extraCost }) => extraCost)
  const some = (count: number, what: string): string | false =>
    count > 0 && `${count < rivals.length ? 'One' : count > 1 ? 'The others' : 'The other'} ${what}.`
  return [
    `This order was kept after ${candidates.length} were run on the same ${days} sampled days.`,
    some(rivals.filter(({ low }) => low > 0).length, 'cost more'),
    some(rivals.filter(({ high }) => high < 0).length, 'cost less on average, but more on the worst days'),
    some(rivals.filter(withinNoise).length, 'came within the noise'),
  ]
    .filter(Boolean)
    .join(' ')
}
