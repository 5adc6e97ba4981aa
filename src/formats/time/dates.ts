import { Info } from 'luxon'
import { wordsOf } from '../table/words'

export type DateOrder = 'dmy' | 'mdy' | 'ymd'

/** A written date: the wall-clock midnight that it means under each order that fits it. */
export interface WrittenDate {
  text: string
  under: Partial<Record<DateOrder, number>>
  /** Set where the spelling leaves no doubt. */
  certain?: number
  /** What stands between its numbers, where their order is open. */
  mark?: string
  /** It names no year, and stands in a leap year until it is given one. */
  yearless?: boolean
  /** The days of the week, from 0 for Sunday, that the name before it means in any language. */
  weekdays?: number[]
}

const LANGUAGES = ['pl', 'cs', 'hu', 'ro', 'nb', 'en', 'de', 'fr', 'es', 'nl', 'it', 'pt', 'da', 'sv']
let names: { months: Map<string, number>; weekdays: Map<string, number[]> } | undefined

/** Built on first use, since most files have no names in their dates. */
function calendarNames(): NonNullable<typeof names> {
  if (names) return names
  names = {
    months: new Map([
      ['sept', 9],
      ['mrz', 3],
    ]),
    weekdays: new Map(),
  }
  for (const locale of LANGUAGES)
    for (const length of ['long', 'short'] as const) {
      // Slavic months take another ending after a day.
      const months = (/pl|cs/.test(locale) ? Info.monthsFormat : Info.months)(length, { locale })
      for (const [at, name] of months.entries()) names.months.set(wordsOf(name), at + 1)
      for (const [at, name] of Info.weekdays(length, { locale }).map(wordsOf).entries())
        names.weekdays.set(name, [...(names.weekdays.get(name) ?? []), (at + 1) % 7])
    }
  return names
}

export const weekdaysOf = (name: string): number[] | undefined => calendarNames().weekdays.get(wordsOf(name))

const monthOf = (name: string): number => calendarNames().months.get(wordsOf(name)) ?? NaN

export function midnight(year: number, month: number, day: number): number | undefined {
  const wall = Date.UTC(year < 100 ? year + 2000 : year, month - 1, day)
  const date = new Date(wall)
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return real && date.getUTCFullYear() >= 1970 && date.getUTCFullYear() < 2200 ? wall : undefined
}

const YEAR_FIRST = /^(\d{4})(?:[-/.년年] ?)(\d\d?)(?:[-/.월月] ?)(\d\d?)(?!\d)[일日.]?/
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?=$|\D|\d\d$|\d{4}$|\d{6}$)/
/** The same, after a spreadsheet has grouped its thousands: 20.260.415. */
const GROUPED = /^20([.,' ])\d{3}\1\d{3}$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d(?!:))(?!\d)/
const DAY_AND_NAME =
  /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de )?(\p{L}{3,10})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)(?![\d:])/iu
const NAME_AND_DAY = /^(\p{L}{3,10})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?,?[-/ ](\d{4})(?!\d)/iu
const WEEKDAY = /^(\p{L}{2,10})\.?,? /u

/** Without a year, only a slash, a last point, a weekday or a time of day tells a date from a number or a range. */
const NO_YEAR = /^(\d\d?)([-/.])(\d\d?)(?![\d:]|[-/.,]\d)(\.?)/
const NO_YEAR_EASTERN = /^(\d\d?)[월月] ?(\d\d?)[일日]/
const NO_YEAR_DAY_FIRST = /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de )?(\p{L}{3,12})(?![\p{L}\d])\.?/iu
/** In English only: "Gen 1" is a generator more often than a day in Italy. */
const NO_YEAR_NAME_FIRST =
  /^((?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?![\d:])/i
export const LEAP_YEAR = 2000

function yearlessDate(text: string, afterWeekday: boolean): WrittenDate | undefined {
  const certain = (taken: string, month: number, day: number): WrittenDate | undefined => {
    const date = certainDate(taken, midnight(LEAP_YEAR, month, day))
    return date && { ...date, yearless: true }
  }
  let found = NO_YEAR_EASTERN.exec(text)
  if (found) return certain(found[0], +found[1], +found[2])
  if ((found = NO_YEAR_DAY_FIRST.exec(text))) return certain(found[0], monthOf(found[2]), +found[1])
  if ((found = NO_YEAR_NAME_FIRST.exec(text))) return certain(found[0], monthOf(found[1]), +found[2])
  if (!(found = NO_YEAR.exec(text))) return undefined
  const [taken, a, mark, b, lastPoint] = found
  const marked =
    afterWeekday || mark === '/' || (mark === '.' && lastPoint) || /^[ T]\d\d?:/.test(text.slice(taken.length))
  const under = { dmy: midnight(LEAP_YEAR, +b, +a), mdy: midnight(LEAP_YEAR, +a, +b) }
  return marked && (under.dmy ?? under.mdy) ? { text: taken, under, mark, yearless: true } : undefined
}

export const certainDate = (text: string, certain: number | undefined): WrittenDate | undefined =>
  certain === undefined ? undefined : { text, certain, under: {} }

/** The date at the start of the text. Its `text` is what it took. */
export function leadingDate(text: string, afterWeekday = false): WrittenDate | undefined {
  const date = dateWithYear(text) ?? yearlessDate(text, afterWeekday)
  const weekday = date || afterWeekday ? null : WEEKDAY.exec(text)
  const rest = weekday && leadingDate(text.slice(weekday[0].length), true)
  const weekdays = rest && weekdaysOf(weekday[1])
  return weekdays ? { ...rest, text: weekday[0] + rest.text, weekdays } : date
}

function dateWithYear(text: string): WrittenDate | undefined {
  const grouped = GROUPED.test(text)
  let found = YEAR_FIRST.exec(text) ?? COMPACT.exec(grouped ? text.replace(/\D/g, '') : text)
  if (found) return certainDate(grouped ? text : found[0], midnight(+found[1], +found[2], +found[3]))
  if ((found = YEAR_LAST.exec(text))) {
    const [a, b, c] = [+found[1], +found[3], +found[4]]
    const yearMayLead = found[4].length === 2 && found[1].length === 2 && a >= 15
    const under = { dmy: midnight(c, b, a), mdy: midnight(c, a, b), ymd: yearMayLead ? midnight(a, b, c) : undefined }
    return (under.dmy ?? under.mdy ?? under.ymd) ? { text: found[0], under, mark: found[2] } : undefined
  }
  if ((found = DAY_AND_NAME.exec(text))) return certainDate(found[0], midnight(+found[3], monthOf(found[2]), +found[1]))
  if ((found = NAME_AND_DAY.exec(text))) return certainDate(found[0], midnight(+found[3], monthOf(found[1]), +found[2]))
  return undefined
}

/** The dates that stand anywhere in the text, as they are written. */
export function datesIn(text: string): string[] {
  const dates: string[] = []
  let taken = 0
  for (const { index } of text.slice(0, 300).matchAll(/(?<![\p{L}\d])[\p{L}\d]/gu)) {
    const date = index >= taken && leadingDate(text.slice(index, index + 40))
    // In running text, "24/7" and "version 1.2." are no dates.
    if (!date || (date.yearless && date.mark && !/^\d\d.\d\d/.test(date.text.replace(/^\p{L}{3,}\W+(?=\d)/u, ''))))
      continue
    taken = index + date.text.length
    dates.push(date.text)
  }
  return dates
}
