import type { Step } from '../../core/model/schedule'
import type { HandedOut } from '../../core/planning/moves/steady'
import { addDays } from '../../core/time/day'
import { dayOf, type Days } from '../days'
import { shownPlan } from '../record'
import { fittingRecord } from '../week/papers'

/** The schedule of the days from `date` on, for as long as their order is out or their shift sheet was saved. */
export function handedOutFrom(days: Days, date: string): HandedOut | undefined {
  const first = dayOf(days, date)
  const steps: Step[] = []
  for (let record: typeof first | undefined = first; record; record = fittingRecord(days, addDays(record.date, 1))) {
    const plan = shownPlan(record)
    if (!plan || !(record.order ?? record.sheetSaved)) break
    steps.push(...plan.steps)
  }
  return steps.length ? { steps, steadyThreshold: first.choices.steadyThreshold } : undefined
}
