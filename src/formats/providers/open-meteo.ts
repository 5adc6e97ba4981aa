import { InputError } from '../../core/errors'
import { dig, isObject } from '../containers/json'
import { parallelRecords, recordsGrid } from '../containers/json-grids'
import { isNumber } from '../table/numbers'
import { toCell, type Hints } from '../table/table'
import { says, squash } from '../table/words'
import { fixedZone } from '../time/zone-names'
import type { Provider } from './provider'

const SEVERAL_PLACES = 'The file holds several places. Download the forecast for the site alone.'

/** Radiation is the mean of the period before the stamp. One offset holds for the whole file, across clock changes. */
const hintsFor = (offsetSeconds: unknown): Hints => ({
  zone: Number.isFinite(Number(offsetSeconds ?? NaN)) ? fixedZone(Number(offsetSeconds) / 60) : undefined,
  stamps: 'end',
  darkNights: true,
  sum: { header: 'shortwave_radiation (W/m²)', of: [/^directradiation(wm2)?$/, /^diffuseradiation(wm2)?$/] },
})

export const openMeteo: Provider = {
  name: 'Open-Meteo',
  fromJson(json) {
    const places = Array.isArray(json) ? json : [json]
    const offset = dig(places[0], 'utc_offset_seconds')
    if (offset === undefined) return undefined
    if (places.length > 1) throw new InputError(SEVERAL_PLACES)
    const blocks = ['minutely_15', 'hourly'].filter((name) => isObject(dig(places[0], name)))
    const holds = (test: (key: string) => boolean): string | undefined =>
      blocks.find((name) => Object.keys(dig(places[0], name) ?? {}).some(test))
    const block =
      holds((key) => says.irradiance(key) && !says.partOfIrradiance(key)) ?? holds(says.partOfIrradiance) ?? blocks[0]
    const lists = block && dig(places[0], block)
    if (!isObject(lists))
      throw new InputError('The file has no hourly values. Download it with the hourly variable shortwave_radiation.')
    const headerOf = (key: string): string => {
      const unit = key !== 'time' && toCell(dig(places[0], `${block}_units`, key))
      return unit ? `${key} (${unit})` : key
    }
    return { ...recordsGrid(parallelRecords(lists, headerOf)), hints: { ...hintsFor(offset), decimal: 'point' } }
  },
  hints({ margin, headers }, { options }) {
    const isOffset = (cell: unknown): boolean => squash(String(cell)) === 'utcoffsetseconds'
    const at = margin.findIndex((row) => row.some(isOffset))
    if (at < 0) {
      if (!headers.some((header) => /^(shortwave_radiation|global_tilted_irradiance)/i.test(header))) return undefined
      const doubt =
        "The lines that give the file's offset are missing. Open-Meteo writes UTC unless it is asked for a zone."
      return { ...hintsFor(undefined), notes: options.fileZone ? [] : [doubt] }
    }
    const column = margin[at].findIndex(isOffset)
    const places = margin.slice(at + 1).filter((row) => isNumber(row[0]) && isNumber(row[column]))
    if (new Set(places.map((row) => row[column])).size > 1) throw new InputError(SEVERAL_PLACES)
    return hintsFor(margin[at + 1]?.[column])
  },
}
