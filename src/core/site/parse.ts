import { InputError } from '../errors'
import { crossFaults } from './checks'
import type { SitePath } from './fields'
import { pathText, quoted, valueAt, type SiteFault } from './fault'
import { siteSchema, type Site } from './schema'
import { shapeFaults } from './shape-faults'
import { normaliseSite } from './normalise'
import { zoneFault } from './zone'

const MOST_FOUND = 200
const MOST_SHOWN = 8

/** What is wrong with a site, by path. The checks across fields wait until each field is right by itself. */
export function siteFaults(value: unknown): SiteFault[] {
  const shape = siteSchema.safeParse(value)
  const zone = valueAt(value, ['timeZone'])
  const message = typeof zone === 'string' && zone && zoneFault(zone)
  const problems: SiteFault[] = message ? [{ path: ['timeZone'], message }] : []
  if (!shape.success) return [...problems, ...shapeFaults(shape.error.issues.slice(0, MOST_FOUND), value)]
  // On the value as given: the schema's copy has silently lost an input named `__proto__`.
  for (const problem of crossFaults(value as Site)) if (problems.push(problem) === MOST_FOUND) break
  return problems
}

/** `source` names the file in messages; `lineOf` adds the line on which a path is written. */
export function parseSite(value: unknown, source: string, lineOf?: (problem: SiteFault) => number): Site {
  if (!['format', 'products', 'machines', 'timeZone'].some((key) => hasField(value, key)))
    throw new InputError(
      `${source} is not a site file: it has no "format", "products" or "machines". Choose a site file.`,
    )
  const site = siteSchema.safeParse(value).success ? normaliseSite(value as Site) : value
  const problems = siteFaults(site)
  if (problems.length) {
    const lines = problems
      .slice(0, MOST_SHOWN)
      .map(
        (problem) =>
          `${[source, lineOf && `line ${lineOf(problem)}`, place(value, problem.path)].filter(Boolean).join(', ')}: ${problem.message}`,
      )
    throw new InputError(
      [...lines, ...(problems.length > MOST_SHOWN ? ['More problems follow these.'] : [])].join('\n'),
    )
  }
  return siteSchema.parse(site)
}

const hasField = (value: unknown, name: string): boolean =>
  Object.keys(value ?? {}).some((key) => key.trim().toLowerCase() === name.toLowerCase())

/** The path, with the name of the product or machine that it lies in. */
function place(site: unknown, path: SitePath): string {
  const owner = ['name', 'id'].map((key) => valueAt(site, [...path.slice(0, 2), key])).find((name) => name)
  return typeof path[1] === 'number' && typeof owner === 'string'
    ? `${pathText(path)} of ${quoted(owner)}`
    : pathText(path)
}
