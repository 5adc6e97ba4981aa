import type { DayRecord } from '../../contract/day-record'
import type { Step } from '../../core/model/schedule'
import { mean, sum } from '../../core/numbers'
import { nameOf } from '../../core/site/names'
import { deliveryDay } from '../../core/time/day'
import { shownPlan } from '../record'
import { edgeLabels } from '../times'

type Pair = { before: number; after: number }

/** The day as it was bid for, against the day as it is planned on what cleared. */
export interface ClearingChanges {
  meanPrice: Pair
  boughtMwh: Pair
  cost: Pair
  /** Only those that do something else now. Each list holds spans such as "06:00–08:00". */
  machines: { name: string; added: string[]; dropped: string[]; switched: string[] }[]
}

function spansOf(marks: boolean[], edges: string[]): string[] {
  const starts = marks.flatMap((mark, t) => (mark && !marks[t - 1] ? [t] : []))
  return starts.map((from) => `${edges[from]}–${edges[[...marks, false].indexOf(false, from)]}`)
}

export function clearingChanges(day: DayRecord): ClearingChanges | undefined {
  const [{ order }, plan] = [day, shownPlan(day)]
  if (!order?.cleared || !order.bidFor || !plan) return undefined
  const { bidFor, cleared } = order
  const edges = edgeLabels(deliveryDay(day.date, day.site))
  const machines = day.site.machines.map((machine) => {
    const productsIn = (steps: Step[]): (string | undefined)[] =>
      steps.map(({ runs }) => runs.find((run) => run.machine === machine.id)?.product)
    const [before, after] = [productsIn(bidFor.steps), productsIn(plan.steps)]
    const when = (holds: (was?: string, is?: string) => boolean): string[] =>
      spansOf(
        after.map((is, t) => holds(before[t], is)),
        edges,
      )
    return {
      name: nameOf(machine),
      added: when((was, is) => !was && !!is),
      dropped: when((was, is) => !!was && !is),
      switched: when((was, is) => !!was && !!is && was !== is),
    }
  })
  return {
    meanPrice: { before: mean(order.prices), after: mean(cleared.prices) },
    boughtMwh: { before: sum(order.mwh), after: sum(cleared.mwh) },
    cost: { before: bidFor.cost, after: plan.cost },
    machines: machines.filter(({ added, dropped, switched }) => added.length + dropped.length + switched.length),
  }
}
