import { ask } from '../question'
import { note, rowText, type ReadContext, type Table } from '../table/table'
import { says } from '../table/words'
import { leadingDate } from './dates'
import type { Label } from './labels'
import { Clock, DAY, HOUR, MINUTE, wallText } from './zone'
import { zoneIn } from './zone-names'

/** How titles say that a stamp closes its period. */
const ENDING = new RegExp(
  [
    '(hour|period|interval)[ -]ending',
    'end of (the |each )?(\\S+ )?(hour|period|interval)',
    '(stamps?|times?) (marks?|gives?|shows?|is|are|refers? to) the end\\b',
    '(of|over|for) the (preceding|previous) (hour|period|interval)',
    'ende (des|der) (intervalls|periode|(viertel)?stunde)|intervallende',
    '(stamps?|times?|zeitstempel|zeiten):? (are |= )?(the )?((period|interval) )?(ends?|ende)\\W*$',
    'backward[ -](average|mean)',
    "fin (de la|de l'|du|del) ?(p[eé]r[ií]od|interval|pas\\b)",
  ].join('|'),
  'i',
)

/** "Period ending 30 April 2026" speaks of the whole file, not of its stamps. */
function saysEnding(title: string): boolean {
  const found = ENDING.exec(title)
  return found !== null && !leadingDate(title.slice(found.index + found[0].length).replace(/^[\s:=]*(on )?/, ''))
}

/** Hourly stamps at half past stand in the middle of their hours, unless the zone itself is half an hour off. */
export function standsInMiddle(labels: Label[], table: Table, context: ReadContext): boolean {
  const header = table.headers[table.time.slot ?? table.time.date ?? 0]
  const shifted = Clock.of(context.site.timeZone).offset(labels[0].day) % HOUR !== 0
  if (shifted || table.hints.provider || says.start(header) || says.end(header)) return false
  const middle = labels.every(
    ({ clock = 0, offset, minutes }) => clock % HOUR === HOUR / 2 && offset === undefined && !minutes,
  )
  if (middle) note(context, 'The times are all at half past, and are taken as the middle of their hours.')
  return middle
}

/** Which end of its period a stamp names. Moves a day's closing 00:00 to 24:00 in `labels`. */
export function stampsOf(labels: Label[], table: Table, context: ReadContext): 'start' | 'end' {
  const { headers, time, hints, margin } = table
  const header = headers[time.slot ?? time.date ?? 0]
  const titled = [...margin.map(rowText), context.reading.options.column ?? ''].some(saysEnding)
  const said = says.start(header) ? 'start' : says.end(header) || titled ? 'end' : undefined
  // 00:59 and 00:59:59 close the first hour.
  const lastMinutes = labels.every(
    ({ clock = 0 }) => clock % (15 * MINUTE) >= 14 * MINUTE && (clock % MINUTE) % 59_000 === 0,
  )
  if (lastMinutes) for (const label of labels) label.clock = Math.floor((label.clock ?? 0) / MINUTE + 1) * MINUTE
  // A day that runs from 00:15 to 00:00 under one date ends at its last stamp.
  labels.forEach((label, at) => {
    const [before, after] = [labels[at - 1], labels[at + 1]]
    const closes = label.clock === 0 && before?.day === label.day && (before.clock ?? 0) >= 21 * HOUR
    if (closes && time.slot !== undefined && after?.day !== label.day) label.clock = DAY
  })
  const closing = labels.some(({ clock }) => clock === DAY) && !labels.some(({ clock }) => clock === 0)
  const stamps = context.options.stamps ?? hints.stamps ?? said ?? (closing || lastMinutes ? 'end' : undefined)
  const [first, second, last] = [labels[0], labels[1], labels[labels.length - 1]]
  // A local day in UTC runs like that too, and our own "time" is a start by definition.
  const open = first.offset === undefined || (first.offset !== 0 && !/^time$/i.test(header))
  const endsLikely = first.clock && second?.clock === 2 * first.clock && last.clock === 0 && open
  // So does the site's day in the time of the zone to its east.
  const [stated, own] = [zoneIn(header), context.site.timeZone]
  const isElsewhere =
    stated && (stated === 'UTC' || Clock.of(stated).offset(first.day) !== Clock.of(own).offset(first.day))
  if (!stamps && endsLikely && !hints.provider && !isElsewhere)
    throw ask(
      `The times run from ${wallText(first.day + (first.clock ?? 0))} to ${wallText(last.day)}, so each may be the end of its period.`,
      ['stamps'],
      [
        { label: 'Each time is the end of its period', options: { stamps: 'end' } },
        { label: 'Each time is the start', options: { stamps: 'start' } },
      ],
    )
  return (context.reading.options.stamps = stamps ?? 'start')
}
