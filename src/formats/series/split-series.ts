import { range } from '../../core/numbers'
import { isMissing, isNumber } from '../table/numbers'
import { most, sampleColumn, type Cell, type Table } from '../table/table'
import { says } from '../table/words'

/** The rows of one area or plant. `labels` are all the texts that they have in common, such as a name and a code. */
export interface Series {
  name: string
  labels: string[]
  rows: number[]
}

/** A column parts series if it does so for most of a day, and not only in autumn's repeated hour. */
const [FEWEST_TIMES, LEAST_SHARE] = [23, 0.05]

/** Rows with the same group and the same cell get the same number. */
function refined(groups: number[], cellOf: (row: number) => Cell): number[] {
  const [cells, numbers] = [new Map<Cell, number>(), new Map<number, number>()]
  const numberOf = <Key>(known: Map<Key, number>, key: Key): number =>
    known.get(key) ?? known.set(key, known.size).size - 1
  return groups.map((group, row) => numberOf(numbers, group * groups.length + numberOf(cells, cellOf(row))))
}

/** The columns of text that vary: names first, then short codes, and last long ones, which mean nothing to a reader. */
function labelColumns({ headers, rows, time }: Table): number[] {
  const rank = (at: number): number =>
    most(sampleColumn(rows, at), (cell) => /^(?=.*\d)\S{12,}$/.test(String(cell)))
      ? 2
      : Number(/code|(^|[ _])id$/i.test(headers[at]))
  return range(0, headers.length)
    .filter((at) => {
      if (time.all.includes(at)) return false
      const cells = sampleColumn(rows, at).filter((cell) => !isMissing(cell))
      const isLabel = says.label(headers[at]) || most(cells, (cell) => !isNumber(cell))
      return isLabel && rows.some((row) => !isMissing(row[at]) && row[at] !== cells[0])
    })
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, 12)
}

/** The series in a table that lists several areas or plants under one header. None if it holds only one. */
export function splitSeries(table: Table): Series[] {
  const { rows, headers, time, hints } = table
  const labels = labelColumns(table)
  if (!labels.length) return []
  let times = rows.map(() => 0)
  for (const at of [time.date, time.slot, time.minute, time.quarter, ...Object.values(time.dateParts ?? {})]) {
    // An empty date is that of the row above.
    let above: Cell = null
    if (at !== undefined) times = refined(times, (row) => (above = rows[row][at] ?? above))
  }
  const enough = Math.min(FEWEST_TIMES, LEAST_SHARE * new Set(times).size)
  let groups = times
  const splitting = labels.filter((at) => {
    const names = new Set(rows.map((row) => row[at]))
    if (names.size > rows.length / 4) return false
    const finer = refined(groups, (row) => rows[row][at] ?? null)
    const firsts: number[] = []
    const parted = new Set(times.filter((_, row) => (firsts[groups[row]] ??= finer[row]) !== finer[row]))
    // A provider's usual series is kept apart from its others, also where they share no hours.
    const rivals = new Set([...names].filter(Boolean).map((name) => hints.series?.test(String(name)))).size > 1
    if (!rivals && parted.size <= enough) return false
    groups = finer
    return true
  })
  if (!splitting.length) return []
  const text = (row: number, at: number): string[] => {
    const cell = rows[row][at] ?? null
    return cell === null ? [] : [isNumber(cell) && splitting.length > 1 ? `${headers[at]} ${cell}` : String(cell)]
  }
  const byName = new Map<string, number[]>()
  for (const row of rows.keys()) {
    const name = splitting.flatMap((at) => text(row, at)).join(', ') || '(empty)'
    if (!byName.get(name)?.push(row)) byName.set(name, [row])
  }
  return [...byName].map(([name, own]) => ({
    name,
    rows: own,
    labels: labels
      .filter((at) => own.every((row) => rows[row][at] === rows[own[0]][at]))
      .flatMap((at) => [...new Set([String(rows[own[0]][at] ?? '(empty)'), ...text(own[0], at)])]),
  }))
}
