import { z } from 'zod'
import { FIELDS, type FieldHelp, type FieldKey } from './fields'
import { siteSchema } from './schema'

type JsonSchema = z.core.JSONSchema.JSONSchema

export interface SchemaField {
  key: FieldKey
  schema: JsonSchema
  required: boolean
}

/** Every field under a schema, groups before their members. */
export function schemaFields(schema: JsonSchema, prefix = ''): SchemaField[] {
  if (schema.anyOf) return schema.anyOf.flatMap((form) => schemaFields(form as JsonSchema, prefix))
  const group = (schema.items || schema) as JsonSchema
  return Object.entries(group.properties ?? {}).flatMap(([name, member]) => [
    {
      key: prefix + name,
      schema: member as JsonSchema,
      required: group.required?.includes(name) ?? false,
    },
    ...schemaFields(member as JsonSchema, `${prefix}${name}.`),
  ])
}

/** A field's unit where no site is at hand. */
export const generalUnit = ({ unit = '' }: FieldHelp): string => unit.replace(/[{}]/g, '')

/** The published JSON Schema. It holds the shape of a site, not the checks across fields. */
export function siteJsonSchema(): JsonSchema {
  const schema = z.toJSONSchema(siteSchema, { target: 'draft-7' }) as JsonSchema
  for (const { key, schema: member } of schemaFields(schema)) {
    const field = FIELDS[key]
    Object.assign(member, {
      title: field.unit ? `${field.label} (${generalUnit(field)})` : field.label,
      description: field.help,
    })
  }
  return { $schema: schema.$schema, title: 'Sunmill site', ...schema }
}
