import { z } from 'zod'

export interface FieldHelp {
  label: string
  /** `{currency}` and `{unit}` stand for the site's currency and the product's unit. */
  unit?: string
  help: string
}

/** A field of the site file: its shape, and the words that the editor, the JSON Schema and the manual show for it. */
export interface Field<Schema extends z.ZodType = z.ZodType> extends FieldHelp {
  schema: Schema
}

export const required = <Schema extends z.ZodType>(
  schema: Schema,
  label: string,
  help: string,
  unit?: string,
): Field<Schema> => ({ schema, label, help, unit })

export const optional = <Schema extends z.ZodType>(
  schema: Schema,
  label: string,
  help: string,
  unit?: string,
): Field<z.ZodOptional<Schema>> => required(schema.optional(), label, help, unit)

type ShapeOf<Fields extends Record<string, Field>> = { -readonly [Key in keyof Fields]: Fields[Key]['schema'] }

const groups = new WeakMap<z.core.$ZodType, Record<string, Field>>()

/** An object of these fields and no others. It takes no bare schema, so no field can lack its help. */
export function group<Fields extends Record<string, Field>>(
  fields: Fields,
): z.ZodObject<ShapeOf<Fields>, z.core.$strict> {
  const shape = Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema]))
  const schema = z.strictObject(shape as ShapeOf<Fields>)
  groups.set(schema, fields)
  return schema
}

/** Every field under a schema, by its path without list positions. Groups come before their members. */
export function fieldsUnder(schema: z.core.$ZodType, prefix = ''): [string, Field][] {
  if (schema instanceof z.ZodOptional) return fieldsUnder(schema.unwrap(), prefix)
  if (schema instanceof z.ZodArray) return fieldsUnder(schema.element, prefix)
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => fieldsUnder(option, prefix))
  return Object.entries(groups.get(schema) ?? {}).flatMap(([key, field]): [string, Field][] => [
    [prefix + key, field],
    ...fieldsUnder(field.schema, `${prefix}${key}.`),
  ])
}

/** Far above any real figure, and well below what the solver takes for infinity. */
const LARGEST = 1e12

export const id = z.string().min(1)
export const amount = z.number().min(0).max(LARGEST)
export const positive = z.number().gt(0).max(LARGEST)
export const price = z.number().min(-LARGEST).max(LARGEST)
