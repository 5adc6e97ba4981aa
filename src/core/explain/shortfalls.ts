import type { DayInput } from '../model/input'
import { problemOf, type Problem } from '../model/problem'
import { replay, situationAfter } from '../model/replay/replay'
import type { DayResult, Remedy, Shortfall, Step } from '../model/schedule'
import type { Runner, Task } from '../parallel'
import { listText, nameIn, nameOf } from '../site/names'
import { causesOf, type Causes, type Change } from './causes'
import { amountText, clockAt } from '../model/easing/lever'
import { Tester } from './tester'
import type { Gap } from '../model/easing/trial'

export interface ExplainRequest {
  day: DayInput
  steps: Step[]
  /** The steps before this one are over. What fell short in them is explained in hindsight, from midnight. */
  now: number
  /** Of a schedule of several days, only this day's shortfalls are explained. */
  date?: string
}

const stepOfDelivery = ({ deliveries }: Problem, date: string, due: string): number =>
  deliveries.find((delivery) => delivery.date === date && delivery.due === due)?.t ?? 0

/** Shared among a day's shortfalls. See `Tester`. */
const WORK = 100_000

/** The day with the limits that cause each shortfall, and remedies that were checked by solving with them. */
export function explainShortfalls({ day, steps, now, date: only }: ExplainRequest): DayResult {
  const problem = problemOf(day)
  const result = replay(problem, steps, now)
  const shortfalls = result.shortfalls.map((shortfall): Shortfall => {
    const { product, due, quantity, date = day.date } = shortfall
    if (only && date !== only) return shortfall
    const t = stepOfDelivery(problem, date, due)
    const situation = situationAfter(problem, steps.slice(0, t < now ? 0 : now))
    const j = problem.site.products.findIndex(({ id }) => id === product)
    const gap = { problem, steps, situation, t, j, quantity, due }
    const causes = causesOf(new Tester(gap, WORK / result.shortfalls.length))
    return {
      ...shortfall,
      reason: [reasonOf(gap, causes, t < now), ...circumstances(problem, gap)].join(' '),
      limits: causes.limits.map((lever) => lever.limit),
      remedies: remediesOf(gap, causes.changes),
    }
  })
  return { ...result, shortfalls }
}

export const explainTask: Task<ExplainRequest, DayResult> = { name: 'explain', run: explainShortfalls }

/** The same result with its shortfalls explained. One that has none costs nothing. */
export async function explained<Result extends DayResult>(
  day: DayInput,
  result: Result,
  now: number,
  runner: Runner,
): Promise<Result> {
  if (!result.shortfalls.length) return result
  const { shortfalls } = await runner.run(explainTask, { day, steps: result.steps, now })
  return { ...result, shortfalls }
}

function reasonOf({ problem, j, quantity, due }: Gap, { limits, missing }: Causes, past: boolean): string {
  const product = problem.site.products[j]
  const sentences: string[] = []
  if (!problem.machines.some(({ modes }) => modes.some((mode) => mode.product === j && mode.most > 0)))
    sentences.push(`No machine makes ${nameOf(product)}, and the stock does not cover what is due.`)
  if (limits.length)
    sentences.push(`It ${past ? 'was' : 'is'} held back by ${listText(limits.map((lever) => lever.limit))}.`)
  if (missing < 0.99 * quantity) {
    const part = missing < 0.01 * quantity ? 'It' : `${amountText(product, quantity - missing)} of it`
    sentences.push(
      past
        ? `${part} could have been made if the day's sun and events had been known at midnight.`
        : `${part} can be made within the limits, by a schedule that planning passed over as too dear or did not find.`,
    )
  }
  return (
    sentences.join(' ') || `No schedule was found that makes more of it by ${due} without shorting another delivery.`
  )
}

/** What has happened today and cannot be eased any more. */
function circumstances(problem: Problem, gap: Gap): string[] {
  const { site, input } = problem
  const product = site.products[gap.j]
  return (input.events ?? []).flatMap((event) => {
    if (event.kind === 'breakdown' && event.from < gap.situation.t) {
      const until = clockAt(gap, Math.min(event.to, gap.situation.t))
      return `${nameIn(site.machines, event.machine)} was down from ${clockAt(gap, event.from)} to ${until}.`
    }
    const rushed = event.kind === 'rush-order' && event.product === product.id && event.quantity > 0
    return rushed && stepOfDelivery(problem, input.date, event.due) <= gap.t
      ? `The demand includes a rush delivery of ${amountText(product, event.quantity)} for ${event.due}.`
      : []
  })
}

function remediesOf({ problem, j, quantity }: Gap, changes: Change[]): Remedy[] {
  const remedies = changes.map(({ settings, missing }) => {
    const [first, ...others] = settings.map(({ lever, notches }) => lever.remedy(notches))
    const text = others.length ? `${first}, together with ${listText(others)}` : first
    return { text: text[0].toUpperCase() + text.slice(1), cures: quantity - missing }
  })
  if (changes.some(({ missing }) => missing === 0)) return remedies
  // The plan itself is the schedule that proves this one.
  const smaller = `Taking ${amountText(problem.site.products[j], quantity)} off the delivery`
  return [...remedies, { text: smaller, cures: quantity }]
}
