import { QuestionError } from '../question'
import type { Source } from './source'

interface Wanted {
  firstDay?: string
  fromSteps: Record<string, number>
  mayEndEarly: boolean
}

/**
 * Every day of a file that nobody looks at first. A fault on any of them is a question. Only its first and its last day
 * may be left out, with a note, as downloads spill over midnight.
 */
export function coveredDays<Day>(
  source: Source<Day>,
  { firstDay = '', fromSteps, mayEndEarly }: Wanted,
): { date: string; values: Day; from: number }[] {
  // This asks which day a file without dates is for.
  if (!source.dates.length) source.firstWholeDay()
  const attempt = (date: string, from: number): { date: string; values: Day; from: number } | QuestionError => {
    try {
      return { date, from, values: source.day(date, { fromStep: from, mayEndEarly }) }
    } catch (error) {
      if (error instanceof QuestionError) return error
      throw error
    }
  }
  const faults: QuestionError[] = []
  const days = source.dates
    .filter((date) => date >= firstDay)
    .flatMap((date) => {
      let day = attempt(date, 0)
      if (day instanceof QuestionError && fromSteps[date]) day = attempt(date, fromSteps[date])
      if (!(day instanceof QuestionError)) return [day]
      if (date !== source.dates[0] && date !== source.dates.at(-1)) throw day
      faults.push(day)
      return []
    })
  if (faults.length && !days.length) throw faults.at(-1)
  for (const { message } of faults) source.reading.notes.push(`A day is left out. ${message}`)
  return days
}
