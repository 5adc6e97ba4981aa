import { IANAZone } from 'luxon'
import { nearest, quoted } from './problem'

export const timeZones = (): string[] => [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC'])]

/** Some runtimes take other abbreviations too, and read BST as Bangladesh. */
const SAFE_ABBREVIATIONS = /^(UTC|GMT|CET|EET|WET)$/i

export function zoneProblem(zone: string): string | undefined {
  const named = /^[a-z].{3}/i.test(zone) || SAFE_ABBREVIATIONS.test(zone)
  if (named && IANAZone.isValidZone(zone)) return undefined
  const zones = timeZones()
  const city = `/${zone.trim().toLowerCase().replaceAll(' ', '_')}`
  const meant = zones.find((name) => name.toLowerCase().endsWith(city)) ?? (zone.includes('/') && nearest(zone, zones))
  return `${quoted(zone)} is not an IANA time zone. ${meant ? `Did you mean "${meant}"?` : 'Name a region and a city, such as "Europe/Brussels".'}`
}

/** A valid zone in its usual letter case. */
export const spelledZone = (zone: string): string =>
  timeZones().find((name) => name.toLowerCase() === zone.toLowerCase()) ?? zone
