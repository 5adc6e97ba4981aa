import { InputError } from '../../../../core/errors'
import { FIELDS } from '../../../../core/site/fields'
import { plainField, plainNamesIn } from '../../../../core/site/plain-fields'

/** `role` is `machine`, `product`, `unit`, a field of a mode, or a plain rule of a machine. */
export interface Column {
  role?: string
  title: string
  /** Turns a cell into the field's unit. */
  factor: number
  /** What the product is counted in, where the heading says so. */
  unit?: string
}

export const RULES = plainNamesIn('machines').filter((name) => plainField(`machines.${name}`)?.kind === 'number')

/** The first that fits counts. */
const ROLES: [string, RegExp][] = [
  ...RULES.map((name): [string, RegExp] => [name, new RegExp(`^${FIELDS[`machines.${name}`].label}\\b`, 'i')]),
  ['minRunHours', /^min\w*\.? run/i],
  ['minRestHours', /^min\w*\.? (rest|down)/i],
  ['kwhPerUnit', /kwh\s*(\/|per)|^energy per/i],
  ['minRate', /^(slowest|min\w*\.? (rate|output|speed))/i],
  ['baseMw', /^(running |rated )?(power|load)\b|^[km]w$/i],
  ['maxRate', /^(fastest|(max\w*\.? )?(rate|output|speed|capacity|throughput)\b)|^\p{L}+\/h$/iu],
  ['machine', /^(machine|line|equipment)( name)?$|^name$/i],
  ['product', /^(product|article|makes)( name)?$/i],
  ['unit', /^unit$/i],
]

const plain = (role: string, title: string): Column => ({ role, title, factor: 1 })

/** Of a sheet without headings. */
export const USUAL_COLUMNS = [
  plain('machine', 'Machine'),
  plain('product', 'Product'),
  plain('maxRate', 'Rate'),
  plain('baseMw', 'Power'),
]

export const roleOf = (title: string): string | undefined => ROLES.find(([, words]) => words.test(title))?.[0]

function columnOf(title: string): Column {
  const role = roleOf(title)
  const column = { role, title, factor: 1 }
  const fieldUnit = role && (FIELDS[`machines.modes.${role}`] ?? FIELDS[`machines.${role}`])?.unit
  if (fieldUnit === 'MW') {
    if (!/\b[km]w\b/i.test(title)) throw new InputError(`"${title}" has no unit. Add (MW) or (kW) to that heading.`)
    return { ...column, factor: /\bkw\b/i.test(title) ? 0.001 : 1 }
  }
  if (fieldUnit === 'h') return { ...column, factor: /\bmin(s|utes)?[)\]]?$/i.test(title) ? 1 / 60 : 1 }
  if (fieldUnit === '{unit}/h') {
    const [, unit, period = 'h'] = /([^\s([]+)\s*(?:\/|\bper\b)\s*(\p{L}+)/u.exec(title) ?? []
    if (!/^h(r|our)?$/i.test(period)) throw new InputError(`"${title}" is not a rate per hour. Give it per hour.`)
    return { ...column, unit: unit && !roleOf(unit) ? unit : undefined }
  }
  if (role !== 'kwhPerUnit') return column
  if (/mwh/i.test(title)) throw new InputError(`"${title}" is not in kWh. Give the energy in kWh for each unit.`)
  return { ...column, unit: /kwh\s*(?:\/|per)\s*(?!unit)([^\s)\]]+)/i.exec(title)?.[1] }
}

export function columnsOf(titles: string[]): Column[] {
  const columns = titles.map(columnOf)
  for (const column of columns) {
    const first = columns.find(({ role }) => role && role === column.role) ?? column
    if (first !== column)
      throw new InputError(`"${first.title}" and "${column.title}" mean the same. Leave one of them out.`)
  }
  const has = (role?: string): boolean => columns.some((column) => column.role === role)
  const lacking = USUAL_COLUMNS.find(({ role }) => !has(role) && !(role === 'baseMw' && has('kwhPerUnit')))
  if (lacking)
    throw new InputError(
      `No column is headed "${lacking.title}". The headings needed are Machine, Product, Rate and Power (MW).`,
    )
  const units = [...new Set(columns.flatMap(({ unit }) => unit ?? []))]
  if (units.length > 1)
    throw new InputError(`The headings count in ${units.join(' and ')}. Use one unit in all of them.`)
  return columns
}
