import Papa from 'papaparse'
import { InputError } from '../../../../core/errors'
import { round } from '../../../../core/numbers'
import { emptySite } from '../../../../core/site/editing'
import { FIELDS, fieldAt } from '../../../../core/site/fields'
import { addMachines, type MachineLine } from '../../../../core/site/first-site'
import { nameOf } from '../../../../core/site/names'
import { siteFaults } from '../../../../core/site/parse'
import type { Product } from '../../../../core/site/schema'
import { parseNumber } from '../../lib/format'
import { columnsOf, roleOf, RULES, USUAL_COLUMNS, type Column } from './machine-columns'

export interface MachineSheet {
  lines: MachineLine[]
  /** The headings that mean nothing to Sunmill. */
  unused: string[]
}

/** No machine draws so much, so a larger figure is in kW. */
const MOST_MW = 200

function lineOf(cells: string[], columns: Column[], above: MachineLine | undefined): MachineLine {
  const at = (role: string): number => columns.findIndex((column) => column.role === role)
  function figure(role: string): number | undefined {
    const text = cells[at(role)]
    if (!text) return undefined
    const { title, factor } = columns[at(role)]
    const value = parseNumber(text)
    if (value === undefined || value < 0)
      throw new InputError(`"${text}" under "${title}" is not a number. Give 0 or more, without a unit.`)
    return round(value * factor, 9)
  }
  if (cells.slice(columns.length).some(Boolean))
    throw new InputError(`there are more than ${columns.length} cells. Give every column a heading.`)
  // A merged cell names its machine on the first line only.
  const [machine, product] = [cells[at('machine')] || above?.machine, cells[at('product')]]
  const [maxRate, baseMw, kwhPerUnit] = ['maxRate', 'baseMw', 'kwhPerUnit'].map(figure)
  if (!machine || !product || !maxRate || (baseMw ?? kwhPerUnit) === undefined)
    throw new InputError('give the machine, its product, its rate per hour and its power.')
  if ((baseMw ?? 0) > MOST_MW)
    throw new InputError(`${baseMw} MW looks like kW. Give MW, or head the column "Power (kW)".`)
  const [cellUnit, headUnit] = [cells[at('unit')], columns.find(({ unit }) => unit)?.unit]
  if (cellUnit && headUnit && cellUnit !== headUnit)
    throw new InputError(`its unit is ${cellUnit}, but the headings count in ${headUnit}. Use one of them.`)
  const rules = Object.fromEntries(RULES.flatMap((name) => (cells[at(name)] ? [[name, figure(name) ?? 0]] : [])))
  const rates = { minRate: figure('minRate') ?? maxRate, maxRate, baseMw: baseMw ?? 0, kwhPerUnit: kwhPerUnit ?? 0 }
  return { machine, product, unit: cellUnit || headUnit, rules, ...rates }
}

/** A product that the site or an earlier line has keeps its unit. */
function inKnownUnit(line: MachineLine, products: readonly Product[], above: MachineLine[]): MachineLine {
  const known = [...products.map((each) => ({ product: nameOf(each), unit: each.unit })), ...above]
  const unit = known.find(({ product }) => product.toLowerCase() === line.product.toLowerCase())?.unit
  if (unit && line.unit && unit.toLowerCase() !== line.unit.toLowerCase())
    throw new InputError(
      `${line.product} is counted in ${unit}, not in ${line.unit}. Give its rate in ${unit} an hour.`,
    )
  return { ...line, unit: unit ?? line.unit }
}

/** What the last of the lines contradicts, by the site's own checks too. */
function checkLast(lines: MachineLine[]): void {
  const last = lines[lines.length - 1]
  const own = lines.filter(({ machine }) => machine.toLowerCase() === last.machine.toLowerCase())
  const clash = Object.keys(last.rules).find((name) =>
    own.some(({ rules }) => (rules[name] ?? last.rules[name]) !== last.rules[name]),
  )
  if (clash)
    throw new InputError(`${FIELDS[`machines.${clash}`].label} differs from the machine's line above. Give it once.`)
  const site = emptySite('Sheet', 'UTC', 'EUR')
  addMachines(site, own)
  const [fault] = siteFaults(site)
  if (fault) throw new InputError(`${FIELDS[fieldAt(fault.path) ?? 'machines'].label}: ${fault.message}`)
}

/** Cells copied from a spreadsheet, a line for each machine and product. What stands above the headings is passed over. */
export function parseMachineSheet(text: string, products: readonly Product[] = []): MachineSheet {
  // A comma may be a decimal mark, so it separates only where nothing else does.
  const delimiter = ['\t', ';'].find((mark) => text.includes(mark)) ?? ','
  const rows = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), { delimiter }).data.map((cells) =>
    cells.map((cell) => cell.replace(/\s+/g, ' ').trim()),
  )
  const head = rows.findIndex((cells) => cells.filter(roleOf).length > 1 && !cells.some(parseNumber))
  const columns = head < 0 ? USUAL_COLUMNS : columnsOf(rows[head])
  const lines: MachineLine[] = []
  for (const [k, cells] of rows.entries()) {
    if (k <= head || !cells.some(Boolean)) continue
    try {
      lines.push(inKnownUnit(lineOf(cells, columns, lines.at(-1)), products, lines))
      checkLast(lines)
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${k + 1}: ${error.message}`) : error
    }
  }
  if (!lines.length) throw new InputError('There is no machine in this text. Give a line for each machine and product.')
  return { lines, unused: columns.flatMap(({ role, title }) => (!role && title ? title : [])) }
}
