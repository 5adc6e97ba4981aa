import Papa from 'papaparse'
import { checkLimit, occurrences } from '../limits'
import { toCell, type Cell, type Grid } from '../table/table'

/** A comma comes last, because it also stands inside numbers and titles. */
const SEPARATORS = ['\t', ';', '|', ',']

/** The ways in which the text may be a table, the likeliest first. */
export function* delimitedGrids(raw: string): Generator<Grid> {
  const text = raw.replace(/\r\n?/g, '\n')
  checkLimit('rows', occurrences(text, '\n'))
  const declared = /^"?sep=(.)/i.exec(text)?.[1]
  for (const separator of declared ? [declared] : likelySeparators(text)) {
    checkLimit('cells', occurrences(text, separator))
    const rows = split(text, separator)
    if (declared) rows[0] = []
    yield grid(rows, separator === ',' ? ',' : undefined)
  }
  if (text.length < 20e6) yield spaced(text.split('\n'))
}

function likelySeparators(text: string): string[] {
  const lines = text
    .slice(0, 300_000)
    .split('\n', 300)
    .map((line) => line.replace(/"[^"]*"/g, '0').trim())
    .filter((line) => /\d/.test(line))
  const uses = SEPARATORS.map((separator) => lines.filter((line) => line.includes(separator)).length)
  return uses.some(Boolean) ? SEPARATORS.filter((_, at) => uses[at] >= 0.6 * Math.max(...uses)) : [',']
}

function split(text: string, delimiter: string): string[][] {
  const tight = text.includes(`${delimiter} "`) ? text.replaceAll(`${delimiter} "`, `${delimiter}"`) : text
  const parse = (part: string): Papa.ParseResult<string[]> => Papa.parse<string[]>(part, { delimiter, newline: '\n' })
  const { data, errors } = parse(tight)
  // A stray quote would swallow every line after it.
  return errors.length ? tight.split('\n').map((line) => parse(line).data[0] ?? []) : data
}

/** Columns lined up with spaces, as in text copied from a page. A date keeps its time, and a range its dash. */
function spaced(lines: string[]): Grid {
  const head = lines.slice(0, 100).filter((line) => /\d/.test(line))
  const aligned = head.filter((line) => /\S {2,}\S/.test(line)).length > head.length / 2
  const gap = aligned ? /\s{2,}|\t/ : /(?<!\d[-./]\d{2,4}(?= \d\d?:)|[-–]) (?![-–] |[[(]|[ap]m\b)/i
  const rows = lines.map((line) => (aligned ? line : line.replace(/\s+/g, ' ')).trim().split(gap))
  return grid(rows, aligned ? undefined : ' ')
}

function grid(rows: string[][], riskySeparator?: string): Grid {
  const cells: Cell[][] = rows
  for (const row of cells) {
    checkLimit('columns', row.length)
    for (let at = 0; at < row.length; at++) row[at] = toCell(row[at])
  }
  return { rows: cells, rowWord: 'line', riskySeparator }
}
