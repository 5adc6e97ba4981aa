import type { ManyDays, Question, Reading } from '../../contract/reading'
import { InputError } from '../../core/errors'
import { addDays } from '../../core/time/day'
import { ask, LateStart, QuestionError, quote } from '../question'
import { dateText, DAY } from '../time/zone'
import type { Extent } from './cut'
import type { TableDays } from './table-days'

/** A parsed file, from which days are cut cheaply. */
export interface Source<Day> {
  day(date: string, extent?: Extent): Day
  firstWholeDay(extent?: Extent): string
  /** Every day from the file's first to its last, read or with the reason why not. */
  days(): ManyDays<Day>
  /** Those on which the file has any value, in order. */
  dates: string[]
  /** Its notes grow as days are cut. */
  reading: Reading
}

/** The same refusal with the file's name, and with what was found so far. */
export function named(error: unknown, fileName: string, reading: Reading): unknown {
  if (!(error instanceof InputError)) return error
  const question =
    error instanceof QuestionError ? error.question : { message: error.message, settledBy: [], answers: [] }
  return new QuestionError({ ...question, message: `${fileName}: ${question.message}` }, reading)
}

const LONGEST_HISTORY_DAYS = 40 * 366
const OFFERED_DAYS = 7

/** One source over tables that hold different days. */
export function sourceOf<Day>(parts: TableDays<Day>[], fileName: string): Source<Day> {
  const byDate = new Map(parts.flatMap((part) => part.dates.map((date) => [date, part] as const)))
  const dates = [...byDate.keys()].sort()
  let { reading } = parts[0]
  const cut = (date: string, extent?: Extent): Day => {
    const part = byDate.get(date) ?? parts[0]
    reading = part.reading
    return part.day(date, extent)
  }
  const attempt = (
    date: string,
    extent?: Extent,
  ): { date: string; value: Day } | { date: string; error: InputError } => {
    try {
      return { date, value: cut(date, extent) }
    } catch (error) {
      if (error instanceof InputError) return { date, error }
      throw error
    }
  }
  const otherDay = ({ message, settledBy }: Question, wanted: string): Error => {
    if (!dates.length) return ask(`${message} Use the file for that day.`, settledBy)
    const distance = (date: string): number => Math.abs(Date.parse(date) - Date.parse(wanted))
    const nearest = [...dates].sort((a, b) => distance(a) - distance(b)).slice(0, OFFERED_DAYS)
    const whole = nearest.filter((date) => 'value' in attempt(date))
    const [first, last] = [dates[0], dates[dates.length - 1]]
    return new QuestionError({
      message: `${message} It holds ${first === last ? first : `${first} to ${last}`}. Use the file for that day, or choose one of its days.`,
      settledBy,
      answers: whole.sort().map((date) => ({ label: `Use ${date}`, date })),
      days: { first, last },
    })
  }
  const guarded = <Value>(step: () => Value): Value => {
    try {
      return step()
    } catch (error) {
      throw named(error, fileName, reading)
    }
  }
  const needDates = (): void => {
    if (!dates.length) throw ask('The file names no date with a year, so say which day it is for.', ['date'])
  }
  return {
    dates,
    get reading() {
      return reading
    },
    day: (date, extent) =>
      guarded(() => {
        if (!/^\d{4}-\d\d-\d\d$/.test(date) || Number.isNaN(Date.parse(date)) || dateText(Date.parse(date)) !== date)
          throw ask(`${quote(date)} is not a date. Write it as YYYY-MM-DD, such as 2026-04-15.`, ['date'])
        const result = attempt(date, extent)
        if ('value' in result) return result.value
        throw result.error instanceof QuestionError && result.error.question.settledBy[0] === 'date'
          ? otherDay(result.error.question, date)
          : result.error
      }),
    firstWholeDay: (extent) =>
      guarded(() => {
        needDates()
        let partial: InputError | undefined
        for (const date of dates) {
          const result = attempt(date, extent)
          if ('value' in result) return date
          // Only the day in which the file begins may be passed over: a fault in a later one must be seen.
          if (partial || !(result.error instanceof LateStart)) throw result.error
          partial = result.error
        }
        throw partial
      }),
    days: () =>
      guarded(() => {
        needDates()
        const result: ManyDays<Day> = { days: [], skipped: [] }
        const last = dates[dates.length - 1]
        const span = (Date.parse(last) - Date.parse(dates[0])) / DAY + 1
        const all = span > LONGEST_HISTORY_DAYS ? dates : Array.from({ length: span }, (_, k) => addDays(dates[0], k))
        let firstError: InputError | undefined
        for (const day of all.map((date) => attempt(date)))
          if ('value' in day) result.days.push(day)
          else {
            result.skipped.push({ date: day.date, reason: day.error.message })
            if (!firstError || firstError instanceof LateStart) firstError = day.error
          }
        if (!result.days.length) throw firstError
        return result
      }),
  }
}
