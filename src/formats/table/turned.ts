import { range } from '../../core/numbers'
import { numericStamp, parseSlot, parseStamp, type Stamp } from '../time/stamp'
import { dateText } from '../time/zone'
import { isNumber } from './numbers'
import { FEWEST_SLOTS, type Reshaped } from './reshape'
import { filledCells, most, rowText, type Cell, type Line } from './table'

const slotIn = (cell: Cell): Stamp | undefined => parseSlot(cell) ?? parseStamp(cell)

/** How many periods follow one another along a row; 0 if it is no row of times. */
function periodsAlong({ cells }: Line): number {
  const slots = cells.map(slotIn).filter((slot) => slot !== undefined)
  const rising = slots
    .slice(1)
    .filter((slot, at) => slot.clock !== undefined || slot.number === (slots[at].number ?? NaN) + 1)
  return rising.length >= Math.max(FEWEST_SLOTS, 0.8 * slots.length - 1) ? rising.length + 1 : 0
}

/** For a table whose times run along a row. Each row becomes a column, named by its caption and its labels. */
export function turned(lines: Line[]): Reshaped | undefined {
  const periods = lines.slice(0, 50).map(periodsAlong)
  let at = periods.findIndex(Boolean)
  if (at < 0) return undefined
  // Hours may stand over their quarters.
  if (periods[at + 1] >= 2 * periods[at]) at++
  const times = lines[at].cells
  // The day in the corner may carry a midnight.
  const allDated = most(filledCells(times), (cell) => slotIn(cell)?.date)
  const isPeriod = (cell: Cell): boolean => {
    const { date, clock, number } = slotIn(cell) ?? {}
    return (clock ?? number) !== undefined && (allDated || !date)
  }
  const first = times.findIndex(isPeriod)
  const corner = times.slice(0, first).map((cell) => {
    const day = numericStamp(cell)?.date?.certain
    return day === undefined ? cell : dateText(day)
  })
  const margin = [...lines.slice(0, at).map(({ cells }) => cells), corner]
  const rows: { name: string; cells: Cell[] }[] = []
  let caption = ''
  for (const { cells, number } of lines.slice(at + 1)) {
    const values = filledCells(cells.slice(first))
    if (cells.slice(first).join() === times.slice(first).join()) caption = rowText(cells.slice(0, first)) || caption
    else if (values.length >= FEWEST_SLOTS)
      rows.push({ name: `${caption} ${rowText(cells.slice(0, first))}`.trim(), cells })
    else if (!most(values, isNumber)) {
      caption = rowText(cells)
      if (number === lines[lines.length - 1].number) margin.push(cells)
    }
  }
  if (times[first + 1] === null && rows.some(({ cells }) => isNumber(cells[first + 1]))) return undefined
  const dated = corner.some((cell) => parseStamp(cell)?.date)
  const header = [(!dated && rowText(corner.slice(-1))) || 'Period', ...rows.map(({ name }) => name || null)]
  const columns = range(first, times.length)
    .filter((column) => isPeriod(times[column]))
    .map((column) => ({
      cells: [times[column], ...rows.map(({ cells }) => cells[column] ?? null)],
      number: column + 1,
    }))
  return { lines: [{ cells: header, number: first }, ...columns], margin, sideways: true }
}
