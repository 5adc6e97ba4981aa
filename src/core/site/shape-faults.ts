import type { z } from 'zod'
import { FIELDS, fieldAt, type SitePath } from './fields'
import { nearest, quoted, valueAt, type SiteFault } from './fault'

export const REQUIRED = 'This is required. Fill it in.'

const KINDS: Record<string, string> = {
  number: 'a number',
  boolean: 'true or false',
  int: 'a whole number',
  string: 'text in quotes',
  array: 'a list in [ ]',
  tuple: 'a pair of product ids in [ ]',
  object: 'a group of fields in { }',
  record: 'a group of fields in { }',
}

const CHOICES: Record<string, string> = {
  baseLoadMw: 'Must be one number of 0 or more, a list of 24 such numbers, or a list of bands.',
  'grid.exportPrice': 'Must be a number, or "market".',
  'grid.feePerMwh': 'Must be a number, or a list of bands.',
  'market.unusedPrice': 'Must be a number, or "market".',
  format: 'Must be 1. A file with a higher format needs a newer Sunmill.',
}

/** Puts what the schema found into words that name the remedy. */
export function shapeFaults(issues: readonly z.core.$ZodIssue[], site: unknown): SiteFault[] {
  // A misspelt field is missing too, and its misspelling is the cause to name first.
  const unknown = issues.filter((issue) => issue.code === 'unrecognized_keys')
  return [...new Set([...unknown, ...issues])].flatMap((issue) => {
    const path = issue.path as SitePath
    if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => unknownField(path, key))
    const value = valueAt(site, path)
    // A list of groups can only mean the form with bands, which comes last.
    if (issue.code === 'invalid_union' && Array.isArray(value) && typeof value[0] === 'object' && value[0]) {
      const inner = issue.errors[issue.errors.length - 1].map((each) => ({ ...each, path: [...path, ...each.path] }))
      return shapeFaults(inner, site)
    }
    return { path, message: value === undefined || value === '' ? REQUIRED : wording(issue, value) }
  })
}

function unknownField(parent: SitePath, key: string): SiteFault {
  const prefix = parent.length ? `${fieldAt(parent)}.` : ''
  const known = Object.keys(FIELDS)
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length))
    .filter((name) => !name.includes('.'))
  return {
    path: parent,
    unknownKey: key,
    message: `Unknown field ${quoted(key)}. The nearest known one is "${nearest(key, known)}": correct the name, or remove the field.`,
  }
}

function wording(issue: z.core.$ZodIssue, value: unknown): string {
  const key = fieldAt(issue.path as SitePath) ?? ''
  if (key === 'format' && typeof value === 'string') return 'Must be the number 1, without quotes.'
  if (key in CHOICES && (issue.code === 'invalid_union' || issue.code === 'invalid_value' || Array.isArray(value)))
    return CHOICES[key]
  if (key === 'incompatible' && issue.path.length === 2) return `Must be ${KINDS.tuple}.`
  switch (issue.code) {
    case 'invalid_type':
      return `Must be ${KINDS[issue.expected] ?? issue.expected}, not ${shown(value)}.${typeHint(issue.expected, value)}`
    case 'invalid_value':
      return `Must be one of ${issue.values.join(', ')}, not ${shown(value)}.`
    case 'invalid_format':
      if (issue.format === 'date') return `Must be a date that exists, written like 2026-04-15, not ${shown(value)}.`
      return `Must be a clock time from 00:00 to 24:00, such as 06:30, not ${shown(value)}.`
    case 'too_small':
      if (issue.origin === 'array') return 'Needs at least one entry. Add one.'
      return issue.inclusive ? `Must be ${issue.minimum} or more.` : `Must be more than ${issue.minimum}.`
    case 'too_big':
      if (key.endsWith('Efficiency')) return 'Must be at most 100%, which a site file writes as 1.'
      return `Must be at most ${issue.maximum}.`
    default:
      return `${issue.message}.`
  }
}

function typeHint(expected: string, value: unknown): string {
  if (value === null) return ' Give a value, or leave the field out.'
  if (expected === 'number' && typeof value === 'string' && /\d/.test(value)) return ' Write it plainly, like 1250.5.'
  return ''
}

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'object' && value ? 'a group of fields' : String(value)
}
