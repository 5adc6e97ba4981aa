import type { Cell, Grid } from '../table/table'
import { says, wordsOf } from '../table/words'
import { parseStamp } from '../time/stamp'
import { zoneIn } from '../time/zone-names'
import { isObject, type JsonObject } from './json'

/** A key with its text, such as `unit` and `ct/kWh`. Those of `units: { price }` are keyed `units price`. */
export type Detail = [key: string, text: string]

/** What an object says of the lists in it: its own texts, and those of its metadata. */
export function detailsOf(object: JsonObject, prefix = ''): Detail[] {
  return Object.entries(object)
    .slice(0, 100)
    .flatMap(([key, inner]): Detail[] => {
      const words = `${prefix}${wordsOf(key)}`
      if (typeof inner === 'string') return [[words, inner]]
      if (!isObject(inner) || prefix) return []
      if (/(^| )(meta|meta ?data|info|header)$/.test(words)) return detailsOf(inner)
      return /(^| )units$/.test(words) ? detailsOf(inner, 'units ') : []
    })
}

/** The details that name the day or the zone of the rows, as titles. A stamp's zone is that stamp's alone. */
function titlesOf(details: Detail[]): Cell[][] {
  return details.flatMap(([key, text]) => {
    const stamp = parseStamp(text)
    const namesDay = stamp?.date && stamp.clock === undefined && !/(^| )(id|version)$/.test(key)
    const isBound = says.start(key) || says.end(key) || says.auction(key)
    return (stamp ? namesDay && !isBound : zoneIn(text)) ? [[`${key}: ${text}`]] : []
  })
}

/** The grid with what the document says around its list. */
export function withDetails(grid: Grid, details: Detail[]): Grid {
  const isUnitOf = (key: string, header: string): boolean => {
    const subject = key.replace(/\b(units?|uom|currency)\b/, '').trim()
    return subject !== key && ` ${wordsOf(header)} `.includes(subject ? ` ${subject} ` : '')
  }
  // Numbers in text may follow a local custom, and must then show their mark themselves.
  const hasCommas = grid.rows.slice(0, 200).some((row) => row.some((cell) => /^-?[\d.]+,\d+$/.test(String(cell))))
  return {
    ...grid,
    titles: titlesOf(details),
    hints: {
      decimal: hasCommas ? undefined : 'point',
      zone: zoneIn(details.filter(([key]) => /^(time ?zone|tz)$/.test(key)).at(-1)?.[1] ?? ''),
      unitOf: (header) =>
        details.flatMap(([key, text]) => (isUnitOf(key, header) ? [text] : [])).join(' ') || undefined,
    },
  }
}
