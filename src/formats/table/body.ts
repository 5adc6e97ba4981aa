import { range } from '../../core/numbers'
import { numericStamp, parseSlot, parseStamp } from '../time/stamp'
import { counts, isNumberedText, numericDates } from '../time/time-columns'
import { isNumber, plainNumber } from './numbers'
import { filledCells, most, rowText, type Cell, type Line } from './table'
import { says, squash } from './words'

/** A column that tells rows of data from titles, totals and footers. */
interface Anchor {
  column: number
  /** The first line that may be one of its rows. */
  from: number
  holds(cell: Cell | undefined): boolean
}

const [MOST_RUNS, FEWEST_ROWS] = [20, 6]

const isWrittenTime = (cell: Cell | undefined): boolean =>
  Number.isNaN(plainNumber(cell)) && (parseStamp(cell) ?? parseStamp(cell, true) ?? parseSlot(cell)) !== undefined

export function findAnchor(lines: Line[]): Anchor | undefined {
  const width = Math.max(0, ...lines.map(({ cells }) => cells.length))
  let found: (Anchor & { score: number }) | undefined
  for (const column of range(0, width)) {
    const filled = range(0, lines.length).filter((at) => (lines[at].cells[column] ?? null) !== null)
    const all = filled.map((at) => lines[at].cells[column])
    const offer = (holds: Anchor['holds'], weight: number, start = 0): void => {
      const score = all.slice(start).filter(holds).length * weight
      if (score > (found?.score ?? 0)) found = { column, holds, score, from: start && filled[start] }
    }
    offer(isWrittenTime, 1)
    // Numbers may stand above the header too, in a summary. The first run of them that tells the time counts.
    const starts = range(0, all.length).filter((at) => plainNumber(all[at]) >= 0 && !isNumber(all[at - 1]))
    starts.slice(0, MOST_RUNS).some((start, run) => {
      const numbers = all.slice(start).filter((cell) => plainNumber(cell) >= 0)
      const above = all.slice(run ? start - 1 : 0, start)
      const header = above.slice(-2).join(' ')
      const own = all.slice(start, starts[run + 1]).filter(isNumber)
      if (own.length < FEWEST_ROWS && run + 1 < starts.length && isHeaderLike(lines[filled[starts[run + 1] - 1]]))
        return false
      const from = run && start
      // The unit in a title over the header is not that of this column.
      const dated = numericDates(numbers, header) || numericDates(numbers, String(above.at(-1) ?? ''))
      if (dated) offer((cell) => numericStamp(cell) !== undefined, 0.9, from)
      // A row of hours over a wide table has a slot in every column, which makes none of them the column of hours.
      const namesSlots =
        says.slot(header) && !isNumberedText(all[0]) && most(numbers, (cell) => plainNumber(cell) <= 2400)
      const numbered =
        namesSlots || /^(day|tag|dia|jour|일)$/.test(squash(header)) || counts(own.length > FEWEST_ROWS ? own : numbers)
      if (numbered)
        offer((cell) => parseSlot(cell) !== undefined || plainNumber(cell) >= 0, namesSlots ? 0.5 : 0.4, from)
      return dated || numbered
    })
  }
  return found
}

/** Passes over details such as "From, 2024-01-01" above the header. */
export function firstDataLine(lines: Line[], { column, holds, from }: Anchor): number {
  const timed = lines.map(({ cells }, at) => at >= from && holds(cells[column]))
  const hasValue = (line: Line): boolean => line.cells.some((cell, at) => at !== column && isNumber(cell))
  const leads = (at: number): boolean => {
    const after = lines.slice(at + 1, at + 5)
    const headerFollows = after.some((line, k) => !timed[at + 1 + k] && isHeaderLike(line) && timed[at + 2 + k])
    const isWide = lines[at].cells.filter(isNumber).length > 20
    return after.length === 0 || isWide || (!headerFollows && most(after, (line) => holds(line.cells[column]), 0.5))
  }
  const tests = [(at: number) => hasValue(lines[at]) && leads(at), (at: number) => hasValue(lines[at]), leads]
  let first = tests.map((test) => timed.findIndex((is, at) => is && test(at))).find((at) => at >= 0) ?? -1
  while (first > 0 && timed[first - 1] && !isHeaderOver(lines[first - 1], column)) first--
  // A first row with a mistyped time must not pass for the header, whose units would then be lost.
  const isRow = (at: number): boolean =>
    hasValue(lines[at]) &&
    !counts(lines[at].cells.filter(isNumber)) &&
    !lines[at].cells.some((cell, k) => k !== column && cell && isNumber(lines[first].cells[k]) && !isNumber(cell))
  for (let at = first - 1; at > 0 && at >= first - 5 && isRow(at); at--) if (heads(lines[at - 1], lines[at])) return at
  return first
}

const isHeaderLike = ({ cells }: Line): boolean => filledCells(cells).length > 1 && !cells.some(isNumber)

/** A column of labels, such as units, may go without a name. */
function heads(header: Line, row: Line): boolean {
  const [names, cells] = [header, row].map((line) => filledCells(line.cells).length)
  return isHeaderLike(header) && names >= (names > 2 ? cells - 1 : cells)
}

/** A header may have a date in its corner. */
const isHeaderOver = ({ cells }: Line, column: number): boolean =>
  parseStamp(cells[column])?.clock === undefined &&
  most(
    filledCells(cells.filter((_, at) => at !== column)),
    (cell) => /^\p{L}{3}/u.test(String(cell)) && !/^(null|nan|none)$/i.test(String(cell)),
    1,
  )

const isTotal = ({ cells: [first] }: Line): boolean => /^\p{L}+:?$/u.test(String(first)) && says.total(String(first))

/** Takes rows up to another table's header. Rows with numbers but no readable time stay, for the messages. */
export function takeBody(
  lines: Line[],
  first: number,
  anchor: Anchor,
  above: Line[],
): { body: Line[]; rest: Cell[][]; next: number } {
  const seen = new Set(above.map(({ cells }) => rowText(cells)))
  const body: Line[] = []
  let rest: Cell[][] = []
  // A remark may stand between two rows. A header names the time, or has room above it.
  const opens = (at: number): boolean =>
    lines[at].number > lines[at - 1].number + 1 ||
    lines[at].cells.some((cell) => says.time(String(cell)) || says.slot(String(cell)))
  for (let at = first; at < lines.length; at++) {
    const line = lines[at]
    const cell = line.cells[anchor.column]
    const next = lines[at + 1]?.cells ?? []
    // A last row of totals may add up the hours too.
    if (at === lines.length - 1 && isTotal(line) && !body.some(isTotal)) continue
    if (/^\d/.test(String(cell)) || anchor.holds(cell)) {
      body.push(line)
      if (rest.length) rest = []
    } else if (seen.has(rowText(line.cells))) continue
    else if (
      cell &&
      isHeaderLike(line) &&
      !says.total(String(cell)) &&
      next.some(isNumber) &&
      next.some(anchor.holds) &&
      opens(at)
    )
      return { body, rest: [], next: at - Math.min(rest.length, 3) }
    else if (says.total(rowText(line.cells))) continue
    else if (line.cells.some(isNumber) && filledCells(line.cells).length > 1) body.push(line)
    else rest.push(line.cells)
  }
  return { body, rest, next: lines.length }
}
