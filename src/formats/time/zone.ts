import { FixedOffsetZone, IANAZone, type Zone } from 'luxon'
import { ask, quote } from '../question'

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** People write "CET" all year for the zone that has it in winter, so a winter name is a zone with a hint. */
const ABBREVIATIONS: Record<string, { zone?: string; offset: number }> = {
  Z: { offset: 0 },
  UTC: { offset: 0 },
  GMT: { offset: 0 },
  WET: { zone: 'Europe/Lisbon', offset: 0 },
  WEST: { offset: 60 },
  BST: { offset: 60 },
  CET: { zone: 'Europe/Brussels', offset: 60 },
  MEZ: { zone: 'Europe/Berlin', offset: 60 },
  CEST: { offset: 120 },
  MESZ: { offset: 120 },
  EET: { zone: 'Europe/Helsinki', offset: 120 },
  EEST: { offset: 180 },
  KST: { offset: 540 },
  JST: { offset: 540 },
  AEST: { offset: 600 },
  AEDT: { offset: 660 },
  EDT: { offset: -240 },
  EST: { zone: 'America/New_York', offset: -300 },
  PDT: { offset: -420 },
  PST: { zone: 'America/Los_Angeles', offset: -480 },
}

export const abbreviation = (name: string): { zone?: string; offset: number } | undefined =>
  Object.hasOwn(ABBREVIATIONS, name.toUpperCase()) ? ABBREVIATIONS[name.toUpperCase()] : undefined

export const fixedZone = (offsetMinutes: number): string => FixedOffsetZone.instance(offsetMinutes).name

/** The time zone that a header or a title names. */
export function zoneIn(text: string): string | undefined {
  const place = /\b[A-Z][a-z]+\/[A-Z][A-Za-z_]+(?:\/[A-Z][A-Za-z_]+)?/.exec(text)?.[0]
  if (place && IANAZone.isValidZone(place)) return place
  const fixed = /(?:utc|gmt)\s?([+-])\s?(\d{1,2})(?::?(\d\d))?/i.exec(text)
  const named = [
    ...text.matchAll(/(?<![a-z])(?:cet|cest|mez|mesz|eet|eest|wet(?=\/)|bst|kst|jst|aest|gmt)(?![a-z])|(?<!o)utc/gi),
  ]
  const names = named.map(([name]) => name.toUpperCase())
  if (names.includes('BST')) return 'Europe/London'
  const moving = names.map((name) => abbreviation(name)?.zone).find(Boolean)
  const summer = names.some((name) => /^(CEST|MESZ|EEST)$/.test(name))
  if (fixed && !(moving && summer))
    return fixedZone(Number(`${fixed[1]}1`) * (Number(fixed[2]) * 60 + Number(fixed[3] ?? 0)))
  if (summer && !moving) return names.includes('EEST') ? 'Europe/Helsinki' : 'Europe/Brussels'
  return moving ?? (names.length ? fixedZone(abbreviation(names[0])?.offset ?? 0) : undefined)
}

/**
 * Converts between instants and a zone's wall clock, both in milliseconds. Asking the zone is slow, so it is asked
 * once a day except around a clock change.
 */
export class Clock {
  private static readonly known = new Map<string, Clock>()
  private readonly offsets = new Map<number, number>()

  private constructor(private readonly zone: Zone) {}

  static of(name: string): Clock {
    let clock = Clock.known.get(name)
    if (!clock) {
      const zone = FixedOffsetZone.parseSpecifier(name.replace(/^(gmt|(?=[+-]))/i, 'UTC')) ?? IANAZone.create(name)
      if (!zone.isValid)
        throw ask(`${quote(name)} is not a time zone. Use a name such as Europe/Brussels, UTC or UTC+1.`, ['fileZone'])
      Clock.known.set(name, (clock = new Clock(zone)))
    }
    return clock
  }

  private asked(instant: number): number {
    let offset = this.offsets.get(instant)
    if (offset === undefined) this.offsets.set(instant, (offset = this.zone.offset(instant) * MINUTE))
    return offset
  }

  offset(instant: number): number {
    const dayStart = Math.floor(instant / DAY) * DAY
    const steady = this.asked(dayStart) === this.asked(dayStart + DAY)
    return this.asked(steady ? dayStart : Math.floor(instant / (15 * MINUTE)) * 15 * MINUTE)
  }

  /** The instants at which the clock shows `wall`, earliest first: none in spring's lost hour, two in autumn's. */
  instants(wall: number): number[] {
    const [before, after] = [this.offset(wall - DAY), this.offset(wall + DAY)]
    if (before === after) return [wall - before]
    return [wall - before, wall - after].filter((instant) => instant + this.offset(instant) === wall)
  }

  /** The first instant of the day whose midnight is `wall`, also where the clock skips midnight. */
  dayStart(wall: number): number {
    return this.instants(wall)[0] ?? wall - this.offset(wall - DAY)
  }

  /** `YYYY-MM-DD HH:mm` */
  text(instant: number): string {
    return wallText(instant + this.offset(instant))
  }
}

export const wallText = (wall: number): string => new Date(wall).toISOString().slice(0, 16).replace('T', ' ')

export const dateText = (wall: number): string => wallText(wall).slice(0, 10)
