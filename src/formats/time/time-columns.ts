import { isUnnamed } from '../table/header'
import { plainNumber } from '../table/numbers'
import { most, narrow, sampleColumn, type Cell, type TimeColumns } from '../table/table'
import { unitIn } from '../table/units'
import { says, squash } from '../table/words'
import { dashesEndRanges, durationMinutes, numericStamp, parseOffset, parseSlot, parseStamp, type Stamp } from './stamp'
import { zoneIn } from './zone-names'

interface Column {
  index: number
  header: string
  cells: (string | number)[]
  /** Its cells as dates, if that is what they are. */
  stamps: Stamp[]
}

const PART_NAMES = {
  year: /^(year|yyyy|yr|jahr|annee|ano|anno|rok|jaar|年|년|연도|년도)$/,
  month: /^(month|mo|monat|mois|mes|mese|miesiac|maand|maned|manad|月|월)$/,
  day: /^(day|dd|dy|tag|jour|dia|giorno|dzien|dag|日|일)$/,
  minute: /^(minute|minutes|min|minuto|분)$/,
  quarter: /^(quarter|quarterhour|q|viertelstunde|interval|cuarto)$/,
}

/** Whether whole numbers mostly rise or fall by one, as hours and row numbers do. */
export function counts(cells: Cell[]): boolean {
  const numbers = cells.slice(0, 100).map(plainNumber)
  const moves = numbers
    .slice(1)
    .map((number, at) => number - numbers[at])
    .filter(Boolean)
  const steady = [1, -1].some((step) => most(moves, (move) => move === step, 0.8))
  return moves.length >= 5 && steady && most(numbers, Number.isInteger, 0.9)
}

/** Numbers pass for dates only if a header says so or they march on like dates: 45000 Wh is no day. */
export function numericDates(cells: Cell[], header: string): boolean {
  if (!most(cells, numericStamp) || unitIn(header) || says.price(header)) return false
  const numbers = cells.slice(0, 100).map(plainNumber)
  const moves = numbers.slice(1).map((number, at) => Math.abs(number - numbers[at]))
  const unix = numbers[0] > 1e7
  return says.time(header) || unix || (moves.some(Boolean) && most(moves, (move) => move <= 1, 0.9))
}

function describe(header: string, index: number, rows: Cell[][]): Column {
  const cells = sampleColumn(rows, index)
  const dashEnds = dashesEndRanges(cells)
  const numeric = numericDates(cells, header)
  const stamps = cells.flatMap((cell) => (numeric ? numericStamp(cell) : parseStamp(cell, dashEnds)) ?? [])
  const written = numeric || !most(cells, (cell) => plainNumber(cell) >= 0)
  const dated = stamps.filter((stamp) => stamp.date)
  return { index, header, cells, stamps: written && dated.length >= cells.length / 2 ? dated : [] }
}

const isEnd = ({ header }: Column): boolean => says.end(header) && !says.start(header)

/** "Forecast per hour" and "G(h)" hold values, whereas "Forecast hour" counts. */
function measures({ header, cells }: Column): boolean {
  const named = (tests: ((header: string) => unknown)[]): boolean => tests.some((test) => test(header))
  if (named([unitIn, says.price, says.solar, says.weather, says.irradiance, says.partOfIrradiance])) return true
  if (/(time|zeit)$/i.test(header)) return false
  return named([says.forecast, says.actual, says.value, says.sun]) && !counts(cells) && !most(cells, isNumberedText)
}

const hasClock = ({ stamps }: Column): boolean => new Set(stamps.map((stamp) => stamp.clock ?? 0)).size > 1

/** Of several columns of time, the one that pins down the start of a period best. */
function best(columns: Column[]): Column | undefined {
  const score = (column: Column): number =>
    (says.issued(column.header) ? -20 : 0) +
    // An end in a known zone says more than a time of which nothing is known.
    (isEnd(column) ? -2.5 : 0) +
    (says.delivery(column.header) ? 1 : says.auction(column.header) ? -1 : 0) +
    (most(column.stamps, (stamp) => stamp.offset !== undefined) ? 6 : 0) +
    (zoneIn(column.header) === 'UTC' ? 4 : zoneIn(column.header) ? 2 : 0) +
    (says.start(column.header) ? 1 : 0)
  const first = ({ stamps, cells }: Column): number => (stamps[0] ?? parseSlot(cells[0]))?.clock ?? 0
  const variety = ({ cells }: Column): number => Math.round(Math.log2(new Set(cells).size))
  return [...columns].sort((a, b) => score(b) - score(a) || variety(b) - variety(a) || first(a) - first(b))[0]
}

/** Finds the columns that say when each row is. */
export function findTimeColumns(headers: string[], rows: Cell[][]): TimeColumns {
  const columns = headers.map((header, index) => describe(header, index, rows))
  const part = (name: keyof typeof PART_NAMES, highest: number): number | undefined =>
    columns.find(
      ({ header, cells }) =>
        PART_NAMES[name].test(squash(header)) &&
        most(
          cells,
          (cell) => plainNumber(cell) <= highest && plainNumber(cell) % (name === 'minute' ? 5 : 1) === 0,
          0.9,
        ),
    )?.index
  const [year, month] = [part('year', 2200), part('month', 12)]
  const day = month === undefined ? undefined : part('day', 31)
  const [minute, quarter] = [part('minute', 59), part('quarter', 4)]
  const dated = columns.filter(({ stamps }) => stamps.length)
  const rest = columns.filter(
    ({ index, stamps }) => !stamps.length && ![year, month, day, minute, quarter].includes(index),
  )

  const clocks = rest.filter(({ cells }) => most(cells, (cell) => parseSlot(cell)?.clock !== undefined))
  const named = rest.filter(
    (column) =>
      (says.slot(column.header) || isEnd(column)) &&
      !isUnnamed(column.header) &&
      !measures(column) &&
      new Set(column.cells).size > 1 &&
      most(column.cells, (cell) => parseSlot(cell) ?? plainNumber(cell) <= 2400),
  )
  const counting = rest.filter(
    (column) => !measures(column) && (counts(column.cells) || most(column.cells, isNumberedText)),
  )
  // The time at which a row was published or traded is its own only if it has no other date.
  const own = dated.filter(({ header }) => !says.issued(header) && !says.auction(header))
  const aside = clocks.length || named.length ? own.length > 0 : own.some(hasClock)
  const stamp = best((aside ? own : dated).filter(hasClock))
  const date = stamp ?? best(dated)
  // Hours in UTC belong to a date in UTC, and local hours to a local one.
  const inUtc = (column?: Column): boolean => zoneIn(column?.header ?? '') === 'UTC'
  const ofDate = (slots: Column[]): Column | undefined => best(narrow(slots, [(each) => inUtc(each) === inUtc(date)]))
  const slot = stamp
    ? undefined
    : (ofDate(clocks) ?? ofDate(named) ?? counting.find(({ cells }) => most(cells, parseSlot, 0.95)))
  const start = stamp ?? slot
  const ends = [...dated.filter(hasClock), ...clocks, ...(slot && named.includes(slot) ? named : [])]
  const end = ends.find(
    (column) =>
      start &&
      !isEnd(start) &&
      isEnd(column) &&
      (column.stamps[0]?.offset !== undefined ||
        (zoneIn(column.header) ?? zoneIn(start.header)) === zoneIn(start.header)) &&
      (zoneIn(start.header) !== 'UTC' || zoneIn(column.header) === 'UTC' || column.stamps[0]?.offset !== undefined),
  )
  const duration = rest.find(({ cells }) => most(cells, durationMinutes))?.index
  const offset = rest.find(
    ({ header, cells }) => /offset|zone|^tz$/.test(squash(header)) && most(cells, (cell) => parseOffset(cell, header)),
  )?.index
  const spoken = [...dated, ...clocks, ...named, ...(slot ? [slot] : [])].map(({ index }) => index)
  return {
    date: date?.index,
    dateParts: !date && month !== undefined && day !== undefined ? { year, month, day } : undefined,
    slot: slot?.index,
    end: end?.index,
    ...{ minute, quarter, duration, offset },
    all: [...spoken, year, month, day, minute, quarter, duration, offset].filter((index) => index !== undefined),
  }
}

/** `H7` or `07시`, as against a bare number. */
export const isNumberedText = (cell: Cell | undefined): boolean =>
  Number.isNaN(plainNumber(cell)) && parseSlot(cell)?.number !== undefined
