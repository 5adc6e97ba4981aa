import { round } from '../../../../core/numbers'
import { formatEditable, parseNumber } from '../../lib/format'

export type EntryKind = 'number' | 'percent' | 'clock' | 'date' | 'text'

/** "6", "6:30", "6.30" and "0630" are all clock times. */
function parseClock(text: string): string | undefined {
  const [, hours, minutes = '00'] = /^(\d{1,2})(?:[:.h]?(\d\d))?$/.exec(text) ?? []
  return hours && `${hours.padStart(2, '0')}:${minutes}`
}

/** What typed text stands for. Text that stands for nothing is kept as it is, for the checks to point at. */
export function valueOfEntry(typed: string, kind: EntryKind): string | number {
  const text = typed.trim()
  if (kind === 'text' || kind === 'date') return text
  if (kind === 'clock') return parseClock(text) ?? text
  const number = parseNumber(kind === 'percent' ? text.replace(/%$/, '') : text)
  if (number === undefined) return text
  return kind === 'percent' ? round(number / 100, 10) : number
}

export function entryOfValue(value: unknown, kind: EntryKind): string {
  if (typeof value === 'number') return formatEditable(kind === 'percent' ? value * 100 : value)
  return typeof value === 'string' ? value : ''
}
