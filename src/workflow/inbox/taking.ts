import type { DayForecast } from '../../contract/day-record'
import type { ArrivalKind, Replaced } from '../../contract/inbox'
import type { CoveredDay } from '../../contract/inbox-jobs'
import { MOST_DAYS } from '../../core/site/schema'
import { addDays, deliveryDay } from '../../core/time/day'
import type { Command } from '../apply'
import type { Clock } from '../clock'
import { EXAMPLE_NOTE } from '../commands/inputs'
import { dayOf, type Days } from '../days'
import { DARK_MWH } from '../past'
import { dayAheadOf, hasStarted, isClosed } from '../record'
import { fitsSite } from '../revise'
import { stepAt } from '../times'

const FIELDS = { forecast: 'forecast', prices: 'prices', 'intraday-prices': 'intradayPrices', actual: 'sun' } as const

/** By date, the step from which a file may begin: a log after the last one or at dawn, a forecast now. */
export function fromStepsOf(days: Days, kind: ArrivalKind): Record<string, number> {
  const fromOf = ({ sun, forecast, run }: Days['records'][string]): number => {
    if (kind === 'forecast') return run?.state.now ?? 0
    const dawn = forecast?.outcomes.findIndex((step) => Math.max(...step) >= DARK_MWH) ?? 0
    return kind === 'actual' ? Math.max(dawn, sun && sun.note !== EXAMPLE_NOTE ? sun.values.length : 0) : 0
  }
  return Object.fromEntries(Object.values(days.records).map((record) => [record.date, fromOf(record)]))
}

/** A log without the steps that are not over. Nothing if it has sun in one that has not begun. */
export function untilNow(file: CoveredDay[], { site }: Days, { today, nowMs }: Clock): CoveredDay[] | undefined {
  const now = stepAt(deliveryDay(today, site), nowMs) ?? 0
  const over = (date: string): number => (date < today ? Infinity : date === today ? now : -1)
  const logs = file.filter((day) => day.kind === 'actual')
  if (logs.some(({ date, values }) => values.some((mwh, t) => t > over(date) && mwh > 0))) return undefined
  return file.flatMap((day): CoveredDay[] => {
    if (day.kind !== 'actual') return [day]
    return over(day.date) > 0 ? [{ ...day, values: day.values.slice(0, over(day.date)) }] : []
  })
}

/** Whether a file's day has a place among the planner's days. The history may take more. */
export function reaches(days: Days, { kind, date, from }: CoveredDay, today: string): boolean {
  if (date >= addDays(today, MOST_DAYS) || (date < today && !days.records[date])) return false
  const day = dayOf(days, date)
  if (!fitsSite(day, days.site)) return false
  if (kind === 'forecast') return date >= today && !isClosed(day) && (!from || hasStarted(day))
  // A day that runs on estimated prices must still get its real ones.
  if (kind === 'prices') return hasStarted(day) ? !day.prices && !!dayAheadOf(day) : date >= today
  return true
}

/** `forecast` is the day's, with its spread learnt. */
export function commandOf(
  days: Days,
  day: CoveredDay,
  source: { name: string; note: string },
  forecast?: DayForecast,
): Command[] {
  const { date } = day
  if (forecast)
    return [
      hasStarted(dayOf(days, date))
        ? { kind: 'foresee', date, forecast }
        : { kind: 'import', date, series: { forecast } },
    ]
  if (day.kind === 'actual') return [{ kind: 'measure', date, sun: { ...source, values: day.values }, from: day.from }]
  if (day.kind === 'forecast' || day.kind === 'cleared') return []
  return [{ kind: 'import', date, series: { [FIELDS[day.kind]]: { ...source, values: day.values } } }]
}

export function replacedOn(days: Days, date: string, kind: keyof typeof FIELDS): Replaced['days'][number] {
  const day = dayOf(days, date)
  if (kind === 'forecast' && hasStarted(day)) return { date, updates: true, update: day.run?.state.update }
  return { date, updates: false, [FIELDS[kind]]: day[FIELDS[kind]] }
}

/** A day that has since started on a file, and has nothing else to run on, keeps it. */
export function restoreCommands(days: Days, replaced: Replaced['days'], kind: keyof typeof FIELDS): Command[] {
  return replaced.flatMap(({ date, updates, update, [FIELDS[kind]]: before }): Command[] => {
    if (updates) return [{ kind: 'unforesee', date, update }]
    const needed = kind === 'forecast' && !before && hasStarted(dayOf(days, date))
    return needed ? [] : [{ kind: 'edit', date, changes: { [FIELDS[kind]]: before } }]
  })
}
