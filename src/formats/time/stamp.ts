import { plainNumber } from '../table/numbers'
import type { Cell } from '../table/table'
import { certainDate, leadingDate, type WrittenDate } from './dates'
import { DAY, HOUR, MINUTE } from './zone'
import { abbreviation } from './zone-names'

/** What one cell says of time. */
export interface Stamp {
  date?: WrittenDate
  /** Milliseconds after midnight on the clock, up to 24:00. */
  clock?: number
  /** The number of an hour or a period, in place of a clock time. */
  number?: number
  /** Minutes ahead of UTC. With a `zone` it only tells autumn's two hours apart. */
  offset?: number
  zone?: string
  /** A count of seconds or milliseconds, which needs no rounding. */
  exact?: boolean
  end?: Stamp
}

const CLOCK =
  /^(오전 ?|오후 ?)?(\d\d?)(?:(?:[:.hu]|시 ?)(\d\d)분?(?:[:.](\d\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.?m\b\.?|(uhr|h|시)(?![a-z]))?/i
const COMPACT_CLOCK = /^(\d\d)(\d\d)(\d\d)?(?!\d)/
const OFFSET = /^ ?\(?(?:utc|gmt)? ?([+-])(\d\d?)(?::?(\d\d))?\)?(?: ?[[(][\w/ ]+[\])]| [a-z]{3,4}$)?/i
/** In `CEST+0200` the offset says it all. */
const NAME_BEFORE_OFFSET = /^ ?[A-Z]{3,5} ?(?=\+\d|-\d{4}$|-\d\d:\d\d$)/
const ZONE_NAME = /^ ?\(?([a-z]{1,4})\b\)?/i
/** As in `(CET/CEST)`, which names a zone and leaves its offset open. */
const ZONE_PAIR = /^ ?\(?[A-Z]{3,4}\/[A-Z]{3,4}\)?/
const RANGE = /^ ?(?:-|~|\/|to|bis|à|tot) ?/i
const NUMBERED =
  /^(?:he|hr?|hour|hora|heure|stunde|uur|period|periodo?e?|sp|qh?)?[ _.]?(\d{1,3}) ?(?:h|hr|시|시간|uhr|u|[abx*])?$/i
/** Autumn's hours 2A and 2B are told apart by their order. */
const REPEATED_HOUR = /(?<= \d\d?)[AB](?=:\d\d)/g
/** The last hour of autumn's long day, where the hours are counted: `24-25`. */
const PAST_MIDNIGHT = /^24(?::(\d\d))?h? ?- ?(25|24(?=:))(?::(\d\d))?h?$/
const QUARTER = /^h(\d\d?)q([1-4])$/i

const tidy = (text: string): string =>
  /[^ -~]| {2}/.test(text) ? text.normalize('NFKC').replace(/[−–—]/g, '-').replace(/\s+/g, ' ') : text

/**
 * Reads a date, a time of day, both, or a range of them. In `10:00-11:00` after a date, the dash may start an
 * offset or an end: `dashEnds` says which.
 */
export function parseStamp(cell: Cell | undefined, dashEnds = false): Stamp | undefined {
  if (typeof cell !== 'string' || cell.length > 100 || !/[\d０-９]/.test(cell)) return undefined
  const first = takeStamp(tidy(cell).replace(REPEATED_HOUR, ''), dashEnds)
  if (!first) return undefined
  if (first.rest === '') return first.bare && !first.stamp.date ? undefined : first.stamp
  const dash = RANGE.exec(first.rest)
  const second = dash && takeStamp(first.rest.slice(dash[0].length), false)
  if (!second || second.rest !== '' || first.stamp.clock === undefined || second.stamp.clock === undefined)
    return undefined
  const { offset = second.stamp.date ? undefined : second.stamp.offset } = first.stamp
  return {
    ...first.stamp,
    offset,
    zone: first.stamp.zone ?? (second.stamp.date ? undefined : second.stamp.zone),
    end: second.stamp,
  }
}

/** `bare` marks a time of day that is only a whole number. */
function takeStamp(text: string, dashEnds: boolean): { stamp: Stamp; rest: string; bare?: boolean } | undefined {
  const stamp: Stamp = { date: leadingDate(text) }
  let rest = stamp.date ? text.slice(stamp.date.text.length).replace(/^ ?\(\p{L}{1,3}\)/u, '') : text
  if (stamp.date && rest === '') return { stamp, rest }
  if (stamp.date) rest = rest.replace(/^(?:T|:|_|,? ?(?:- |at |um |kl\.? ?)?)/i, '')
  const compact = stamp.date && COMPACT_CLOCK.exec(rest)
  const found = compact ? [compact[0], '', ...compact.slice(1)] : CLOCK.exec(rest)
  if (!found) return undefined
  const [taken, korean, hour, minute, second, half, word] = found
  // Without a date, 12.30 is far more often a price than a time.
  if (!stamp.date && taken.includes('.') && !half && !word) return undefined
  const afternoon = korean ? korean.startsWith('오후') : half ? half.toLowerCase() === 'p' : undefined
  const hours = afternoon === undefined || +hour > 12 ? +hour : (+hour % 12) + (afternoon ? 12 : 0)
  stamp.clock = hours * HOUR + Number(minute ?? 0) * MINUTE + Number(second ?? 0) * 1000
  if (stamp.clock > DAY || Number(minute) > 59) return undefined
  rest = rest.slice(taken.length)
  if (stamp.date) rest = rest.replace(NAME_BEFORE_OFFSET, (name) => (/UTC|GMT/.test(name) ? name : ''))
  const bare = minute === undefined && afternoon === undefined
  const dashed = /^ ?-/.test(rest) && (dashEnds || bare || !stamp.date)
  const offset = dashed ? null : OFFSET.exec(rest)
  const name = ZONE_NAME.exec(rest)
  if (offset && +offset[2] <= 14) {
    stamp.offset = Number(`${offset[1]}1`) * (+offset[2] * 60 + Number(offset[3] ?? 0))
    rest = rest.slice(offset[0].length)
  } else if (name && abbreviation(name[1])) {
    const pair = ZONE_PAIR.exec(rest)
    if (!pair) Object.assign(stamp, abbreviation(name[1]))
    rest = rest.slice((pair ?? name)[0].length)
  }
  const dateAfter = stamp.date || bare ? undefined : leadingDate(rest.replace(/^,? ?/, ''))
  if (dateAfter && rest.endsWith(dateAfter.text)) return { stamp: { ...stamp, date: dateAfter }, rest: '' }
  return { stamp, rest, bare }
}

/** An offset takes two values in a year at most; the end of a range takes many. */
export function dashesEndRanges(cells: Cell[]): boolean {
  const tails = cells.map((cell) => /:\d\d ?- ?(\d\d?:\d\d)$/.exec(String(cell).slice(-30))?.[1]).filter(Boolean)
  return new Set(tails).size > 2
}

/** A spreadsheet's serial date, a Unix time, or a date written as digits alone. */
export function numericStamp(cell: Cell | undefined): Stamp | undefined {
  const value = plainNumber(cell)
  const written = value > 19_000_000 && Number.isInteger(value) ? parseStamp(String(value)) : undefined
  if (written) return written
  const serial = value >= 30_000 && value < 80_000
  const ms = serial ? Math.round((value - 25_569) * 86_400) * 1000 : value < 1e10 ? value * 1000 : value
  if (!serial && !(ms >= 9e11 && ms < 4e12)) return undefined
  const date = certainDate(String(cell), Math.floor(ms / DAY) * DAY)
  if (serial) return { date, clock: Number.isInteger(value) ? undefined : ms % DAY }
  return { date, clock: ms % DAY, offset: 0, exact: true }
}

/** A time of day, a range, or a numbered hour or period such as `7`, `H07`, `07시` or `H2Q3`. */
export function parseSlot(cell: Cell | undefined): Stamp | undefined {
  if (typeof cell === 'number') return Number.isInteger(cell) && cell >= 0 && cell <= 300 ? { number: cell } : undefined
  if (!cell || cell.length > 60) return undefined
  // A spreadsheet's time of day may come out with its day zero.
  const text = tidy(cell).replace(/^1899-12-3[01][ T]/, '')
  const quarter = QUARTER.exec(text)
  if (quarter) return { number: (+quarter[1] - 1) * 4 + +quarter[2] }
  const late = PAST_MIDNIGHT.exec(text)
  if (late)
    return {
      clock: DAY + Number(late[1] ?? 0) * MINUTE,
      end: { clock: +late[2] * HOUR + Number(late[3] ?? 0) * MINUTE },
    }
  const numbered = NUMBERED.exec(text.replace(/[.,]0*$/, ''))
  if (numbered) return +numbered[1] <= 300 ? { number: +numbered[1] } : undefined
  const stamp = parseStamp(
    text.replace(/(?<=\d) ?[ab]\b(?!\.?m)/gi, '').replace(/^(\d\d?)\.(\d\d ?- ?\d\d?)\./, '$1:$2:'),
  )
  return stamp?.date ? undefined : stamp
}

/** The minutes of an ISO duration such as `PT15M`. */
export function durationMinutes(cell: Cell | undefined): number | undefined {
  const found = /^PT(?:(\d+)H)?(?:(\d+)M)?$/i.exec(String(cell))
  return (found && Number(found[1] ?? 0) * 60 + Number(found[2] ?? 0)) || undefined
}

/** A cell that holds an offset alone, in minutes. Under "UTC offset", a bare number of hours is one too. */
export function parseOffset(cell: Cell | undefined, header: string): Pick<Stamp, 'offset' | 'zone'> | undefined {
  const hours = /(utc|gmt).?offset/i.test(header) ? Number(cell ?? NaN) : NaN
  if (Math.abs(hours) <= 14 && hours % 0.25 === 0 && !/^[+-]\d{4}$/.test(String(cell))) return { offset: hours * 60 }
  const stamp = typeof cell === 'string' ? parseStamp(`2000-01-01 00:00 ${cell}`) : undefined
  return stamp?.offset === undefined || stamp.end ? undefined : { offset: stamp.offset, zone: stamp.zone }
}
