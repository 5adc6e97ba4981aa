import type { Answer } from '../../contract/reading'
import { quote, quoteAll, WrongTable } from '../question'
import { captionsOf } from '../table/captions'
import { isUnnamed } from '../table/header'
import { narrow, type Table } from '../table/table'
import { says, squash } from '../table/words'
import { headersOf, type Column, type ColumnOption } from './columns'
import { askWhich } from './names'

export type Preference = (column: Column) => unknown

/** Narrows by each preference that some column meets. Columns that are still left must agree, or the planner is asked. */
export function choose(
  table: Table,
  columns: Column[],
  preferences: Preference[],
  option: ColumnOption,
  what: string,
): Column {
  const left = narrow(columns, preferences)
  const twins = left.every(
    ({ index, unit }) =>
      JSON.stringify(unit) === JSON.stringify(left[0].unit) &&
      table.rows.every((row) => row[index] === row[left[0].index]),
  )
  if (twins) return left[0]
  throw whichColumn(left, option, what)
}

export const whichColumn = (columns: Column[], option: ColumnOption, what: string): Error =>
  askWhich(`More than one column may hold ${what}`, option, headersOf(columns))

/** Asks if a column that was passed over has as good a claim as the chosen one. */
export function askAmong(
  chosen: Column,
  columns: Column[],
  isRival: Preference,
  option: ColumnOption,
  what: string,
): void {
  const open = columns.filter((column) => column === chosen || isRival(column))
  if (open.length > 1) throw whichColumn(open, option, what)
}

export function wrongDownload(table: Table, columns: Column[], what: string, option: ColumnOption): Error {
  const others = table.headers.filter((header, at) => !table.time.all.includes(at) && !isUnnamed(header))
  const only = others.length ? `; beside the time there is only ${quoteAll(others)}` : ''
  const cause = columns.length
    ? `No column looks like ${what}; the file has ${quoteAll(headersOf(columns))}`
    : `No column holds numbers${only}`
  return new WrongTable({
    message: `${cause}. Is this the right download?`,
    settledBy: columns.length ? [option] : [],
    answers: useAnyway(columns, option),
  })
}

/** Where a column of text says what the numbers are, their own header may be as vague as "Generation". */
export function checkSubject(
  table: Table,
  chosen: Column,
  isOther: (text: string) => boolean,
  what: string,
  option: ColumnOption,
): void {
  const other = captionsOf(table).find(({ header, text }) => says.subject(header) && isOther(text))
  if (other)
    throw new WrongTable({
      message: `The rows are of ${quote(other.text)}, which does not look like ${what}. Is this the right download?`,
      settledBy: [option],
      answers: useAnyway([chosen], option),
    })
}

export const useAnyway = (columns: Column[], option: ColumnOption): Answer[] =>
  columns.map(({ header }) => ({ label: `Use ${header} anyway`, options: { [option]: header } }))

export const hinted = (patterns: RegExp[] = []): Preference[] =>
  patterns.map(
    (pattern) =>
      ({ header }) =>
        pattern.test(squash(header)),
  )
