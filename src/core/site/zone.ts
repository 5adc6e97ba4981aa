import { IANAZone } from 'luxon'
import { nearest, quoted } from './fault'

let known: string[] | undefined

export const timeZones = (): string[] => (known ??= [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC'])])

export function zoneOfCity(city: string): string | undefined {
  const ending = `/${city.trim().toLowerCase().replaceAll(' ', '_')}`
  return timeZones().find((name) => name.toLowerCase().endsWith(ending))
}

/** Some runtimes take other abbreviations too, and read BST as Bangladesh. */
const SAFE_ABBREVIATIONS = /^(UTC|GMT|CET|EET|WET)$/i

export function zoneFault(zone: string): string | undefined {
  const named = /^[a-z].{3}/i.test(zone) || SAFE_ABBREVIATIONS.test(zone)
  if (named && IANAZone.isValidZone(zone)) return undefined
  const meant = zoneOfCity(zone) ?? (zone.includes('/') && nearest(zone, timeZones()))
  return `${quoted(zone)} is not an IANA time zone. ${meant ? `Did you mean "${meant}"?` : 'Name a region and a city, such as "Europe/Brussels".'}`
}

/** A valid zone in its usual letter case. */
export const spelledZone = (zone: string): string =>
  timeZones().find((name) => name.toLowerCase() === zone.toLowerCase()) ?? zone
