import { z } from 'zod'
import { clock, date } from '../time/windows'
import { FIELDS, type FieldKey } from './fields'

/** A field that one control can edit, as its schema describes it. */
export type PlainField = { optional: boolean } & (
  | { kind: 'number' | 'text' | 'clock' | 'date' | 'flag' | 'price-or-market' }
  | { kind: 'choice'; values: (string | number)[] }
)

export const isOptional = (key: FieldKey): boolean => FIELDS[key].schema instanceof z.ZodOptional

/** `undefined` for a list or a group, which needs a form of its own. */
export function plainField(key: FieldKey): PlainField | undefined {
  const outer = FIELDS[key].schema
  const schema = outer instanceof z.ZodOptional ? outer.unwrap() : outer
  const optional = isOptional(key)
  if (schema === clock) return { optional, kind: 'clock' }
  if (schema === date) return { optional, kind: 'date' }
  if (schema instanceof z.ZodNumber) return { optional, kind: 'number' }
  if (schema instanceof z.ZodString) return { optional, kind: 'text' }
  if (schema instanceof z.ZodBoolean) return { optional, kind: 'flag' }
  if (schema instanceof z.ZodEnum) return { optional, kind: 'choice', values: schema.options }
  if (schema instanceof z.ZodUnion && z.safeParse(schema, 'market').success)
    return { optional, kind: 'price-or-market' }
  return undefined
}

/** The names of a group's plain fields, in the schema's order. An id is never typed. */
export const plainNamesIn = (group: FieldKey): string[] =>
  Object.keys(FIELDS)
    .filter((key) => key.startsWith(`${group}.`) && plainField(key))
    .map((key) => key.slice(group.length + 1))
    .filter((name) => name !== 'id' && !name.includes('.'))
