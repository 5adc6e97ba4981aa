import { fieldsUnder, type Field } from '../field'
import { siteSchema } from './schema'

export type { FieldHelp } from '../field'

/** A field's path without list positions, such as `machines.modes.minRate`. */
export type FieldKey = string

/** Every field of the site file, with its shape and its words. */
export const FIELDS: Record<FieldKey, Field> = Object.fromEntries(fieldsUnder(siteSchema))

/** The way to a value: field names, and positions in lists from 0. */
export type SitePath = (string | number)[]

/** The field that a path ends in, or lies within. */
export function fieldAt(path: SitePath): FieldKey | undefined {
  const names = path.filter((part) => typeof part === 'string')
  const keys = names.map((_, k) => names.slice(0, names.length - k).join('.'))
  return keys.find((key) => Object.hasOwn(FIELDS, key))
}
