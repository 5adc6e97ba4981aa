import type { Cell } from './table'
import { isUnit } from './units'

export type DecimalMark = 'point' | 'comma'

/** A number as typed, read with each decimal mark. It is `NaN` under a mark that it does not fit. */
export interface TypedNumber {
  point: number
  comma: number
  unit?: string
}

const PLAIN = /^-?\d+(?:\.\d+)?$/
const MAY_BE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/
const WITH_POINT = /^(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?$/i
const WITH_COMMA = /^(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+|(?=,\d))(?:,\d*)?(?:e[+-]?\d+)?$/i
const PARTS = /^([+-]?)\s*([^\d\s.,+-]{0,4})\s*([+-]?)([\d.,](?:[\d.,' ]*\d)?(?:e[+-]?\d+)?)(-?)\s*(.*)$/i
const MISSING = /^(?:[-–—.?]+|n[/.]?[ae]\.?|nan|null|none|nil|#.*)$/i

/** Loggers write -999 or -9999 for no value. It is below the floor of every market. */
const isSentinel = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' ? cell === -999 || cell === -9999 : /^-9999?([.,]0+)?$/.test(cell ?? '')

export function typedNumber(cell: Cell | undefined): TypedNumber | undefined {
  if (isSentinel(cell)) return undefined
  if (typeof cell === 'number') return { point: cell, comma: cell }
  if (!cell || cell.length > 60) return undefined
  if (PLAIN.test(cell)) {
    const point = Number(cell)
    if (!cell.includes('.')) return { point, comma: point }
    return { point, comma: MAY_BE_THOUSANDS.test(cell) ? Number(cell.replace('.', '')) : NaN }
  }
  const text = cell.normalize('NFKC').replace(/[−–]/g, '-').replace(/’/g, "'")
  const parts = PARTS.exec(text.replace(/^\((.*)\)$/, '-$1'))
  if (!parts) return undefined
  const [, sign, before, innerSign, digits, trailingSign, after] = parts
  const signs = sign + innerSign + trailingSign
  const unit = before + after || undefined
  if (signs.length > 1 || (unit && !isUnit(unit))) return undefined
  const read = (fits: RegExp, plain: string): number =>
    fits.test(digits) && Number.isFinite(Number(plain)) ? Number(plain) * (signs === '-' ? -1 : 1) : NaN
  // Before an exponent, a mark never groups thousands.
  if (/^\d+[.,]\d+e/i.test(digits)) {
    const value = read(/./, digits.replace(',', '.'))
    if (Number.isNaN(value)) return undefined
    return digits.includes('.') ? { point: value, comma: NaN, unit } : { point: NaN, comma: value, unit }
  }
  const point = read(WITH_POINT, digits.replace(/[, ']/g, ''))
  const comma = read(WITH_COMMA, digits.replace(/[. ']/g, '').replace(',', '.'))
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { point, comma, unit }
}

export const isNumber = (cell: Cell | undefined): boolean => typedNumber(cell) !== undefined

/** Empty, or one of the ways in which programs write "no value". */
export const isMissing = (cell: Cell | undefined): boolean =>
  cell === null || cell === undefined || isSentinel(cell) || (typeof cell === 'string' && MISSING.test(cell))

/** For numbers that never have thousands marks, such as hours and serial dates. */
export function plainNumber(cell: Cell | undefined): number {
  if (typeof cell === 'number') return cell
  return cell && /^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i.test(cell) ? Number(cell.replace(',', '.')) : NaN
}

/** The marks that some of the numbers cannot be read without. */
export function marksShown(numbers: (TypedNumber | undefined)[]): DecimalMark[] {
  const needs = (other: DecimalMark): boolean => numbers.some((number) => number && Number.isNaN(number[other]))
  return [...(needs('comma') ? (['point'] as const) : []), ...(needs('point') ? (['comma'] as const) : [])]
}
