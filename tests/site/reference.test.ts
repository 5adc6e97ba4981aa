import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { expect, it } from 'vitest'
import { FIELDS } from '../../src/core/site/fields'
import { generalUnit, schemaFields, siteJsonSchema } from '../../src/core/site/json-schema'
import { readSiteFile } from '../../src/formats/site-file'

const manual = readFileSync('docs/site-file.md', 'utf8')

async function expectCurrent(file: string, text: string) {
  const formatted = await format(text, { ...(await resolveConfig(file)), filepath: file })
  await expect(formatted).toMatchFileSnapshot(resolve(file))
}

it('has a line of help for every field, and for no other', () => {
  expect(
    schemaFields(siteJsonSchema())
      .map((field) => field.key)
      .sort(),
  ).toEqual(Object.keys(FIELDS).sort())
})

it('publishes the current JSON Schema', async () => {
  await expectCurrent('resources/site.schema.json', JSON.stringify(siteJsonSchema()))
})

it('lists the current fields in the manual', async () => {
  const fields = schemaFields(siteJsonSchema())
  const lists = fields.filter((field) => field.schema.type === 'array').map((field): string => field.key)
  const rows = fields.map(({ key, required }) => {
    const written = key.replaceAll('.', (_dot, at) => (lists.includes(key.slice(0, at)) ? '[].' : '.'))
    return `| \`${written}\`${required ? ' ●' : ''} | ${FIELDS[key].label} | ${generalUnit(FIELDS[key])} | ${FIELDS[key].help} |`
  })
  const table = ['| Field | In the editor | Unit | Meaning |', '|-|-|-|-|', ...rows].join('\n')
  await expectCurrent(
    'docs/site-file.md',
    manual.replace(/(?<=<!-- fields -->).*(?=<!-- \/fields -->)/s, () => `\n\n${table}\n\n`),
  )
})

it("reads the manual's example", () => {
  expect(readSiteFile(Buffer.from(manual.split('```')[1].slice('json'.length)), 'manual').name).toBe('Small mill')
})
