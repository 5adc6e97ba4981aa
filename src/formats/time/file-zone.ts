import { ask, quote } from '../question'
import { note, rowText, sampleColumn, type ReadContext, type Table } from '../table/table'
import { says, squash } from '../table/words'
import { datesIn } from './dates'
import type { Label } from './labels'
import { legendZone } from './rival-times'
import { Clock, DAY, MINUTE, wallText } from './zone'
import { fixedZone, zoneIn } from './zone-names'

const NO_SUMMER_TIME =
  /\b(no|without) (dst|daylight|summer ?time)|local standard time|ohne sommerzeit|(times|zeiten) (are )?in (winter ?time|winterzeit|normalzeit)|winter time all year|\((standard time|winter ?time|winterzeit|normalzeit)\)/i
/** Windows names a zone by its winter offset and a city, and means it with summer time. */
const WINDOWS_NAME = /\((UTC|GMT)[+-]\d\d:\d\d\) \p{Lu}\p{Ll}+/u
const WITH_SUMMER_TIME = /summer|sommer|\bdst\b|daylight|\+\d\d? ?\/ ?(utc)?\+\d/i
const NAMES_THE_ZONE =
  /time ?zone|zeitzone|tijdzone|fuseau|zona horaria|fuso orario|\b(times|zeiten|timestamps) (are |sind )?in\b/i

/** The zone of the times that carry no offset. `day` is one of the file's. */
export function fileZone(table: Table, day: number, context: ReadContext): string {
  const { options, site } = context
  if (options.fileZone !== undefined) return options.fileZone
  const headers = [table.time.date, table.time.slot].map((at) => table.headers[at ?? -1] ?? '')
  const titles = [...table.margin.map(rowText), table.sheet ?? ''].filter(speaksOfTheData)
  const winterOf = (zone: string): string => fixedZone(Clock.of(zone).winterOffset(day) / MINUTE)
  const zoneOf = (text: string): string | undefined =>
    (WINDOWS_NAME.test(text) || WITH_SUMMER_TIME.test(text)) && zoneIn(text) === winterOf(site.timeZone)
      ? site.timeZone
      : zoneIn(text)
  // Over a column of local times, a title's "UTC" is about something else.
  const isLocal = headers.some(says.local)
  // Where the titles give each column of time its own zone, another column's is not ours.
  const own = [table.time.date, table.time.slot]
  const ofOthers = table.time.all.flatMap((at) =>
    own.includes(at) || at === table.time.end ? [] : (legendZone(table, at) ?? []),
  )
  const inLegend = ofOthers.length ? own.map((at) => legendZone(table, at)).find(Boolean) : undefined
  const inTitles =
    inLegend ??
    [...titles, context.reading.options.column ?? '']
      .map(zoneOf)
      .find((zone) => zone && !(isLocal && zone === 'UTC') && !ofOthers.includes(zone))
  const named = headers.map(zoneOf).find(Boolean) ?? zoneInRows(table) ?? table.hints.zone ?? inTitles
  if (!named && !isLocal && zoneIn(context.fileName) === 'UTC')
    note(context, `The file's name says UTC, and its content does not. The times are taken to be in ${site.timeZone}.`)
  const unknown = /[[(]((?!LT|DST)[A-Z]{1,3}T|MSK)[\])]/.exec(headers.join())?.[1]
  if (unknown && !named)
    note(context, `Sunmill does not know the zone ${quote(unknown)}, and takes the times to be in ${site.timeZone}.`)
  const zone = named ?? site.timeZone
  return [...headers, ...titles].some((text) => NO_SUMMER_TIME.test(text)) ? winterOf(zone) : zone
}

/** The zone of "Exported 09:00 UTC" is not that of the data, nor is that of "local time, not UTC". That of a span is. */
const speaksOfTheData = (title: string): boolean =>
  !/\b(not|nicht) /.test(title) &&
  (NAMES_THE_ZONE.test(title) ||
    (!(says.issued(title) && /\d/.test(title)) && (datesIn(title).length > 1 || !/\d:\d\d ?\(?[A-Z]{3}/.test(title))))

/** A zone that every row names: in a column of its own, or after its time, as in `00:00 - 01:00 (UTC)`. */
function zoneInRows({ headers, rows, time }: Table): string | undefined {
  const own = headers.findIndex((header) => /^(timezone|tz|zeitzone)$/.test(squash(header)))
  const named = (at = -1): string | undefined => {
    const zones = new Set(sampleColumn(rows, at).map((cell) => zoneIn(String(cell))))
    return zones.size === 1 ? [...zones][0] : undefined
  }
  return named(own) ?? named(time.slot ?? time.date)
}

export function lostHour(table: Table, label: Label, wall: number, clock: Clock, zone: string): Error {
  const winter = fixedZone(clock.offset(wall - DAY) / MINUTE)
  return ask(
    `There is a value for ${wallText(wall)} on ${table.place(label.row)}, an hour that the clock skips in ${zone}. The file may be in UTC, or in winter time all year.`,
    ['fileZone'],
    [
      { label: 'UTC', options: { fileZone: 'UTC' } },
      ...(winter === 'UTC' ? [] : [{ label: `Winter time all year (${winter})`, options: { fileZone: winter } }]),
      { label: `${zone}; leave that hour out`, options: { fileZone: zone } },
    ],
  )
}
