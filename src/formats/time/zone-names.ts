import { FixedOffsetZone, IANAZone } from 'luxon'
import { spelledZone, zoneOfCity } from '../../core/site/zone'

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
  ACST: { offset: 570 },
  AWST: { offset: 480 },
  NZST: { offset: 720 },
  NZDT: { offset: 780 },
  SGT: { offset: 480 },
  SAST: { offset: 120 },
  EDT: { offset: -240 },
  EST: { zone: 'America/New_York', offset: -300 },
  EPT: { zone: 'America/New_York', offset: -300 },
  CDT: { offset: -300 },
  CPT: { zone: 'America/Chicago', offset: -360 },
  MDT: { offset: -360 },
  MPT: { zone: 'America/Denver', offset: -420 },
  PPT: { zone: 'America/Los_Angeles', offset: -480 },
  PDT: { offset: -420 },
  PST: { zone: 'America/Los_Angeles', offset: -480 },
}

export const abbreviation = (name: string): { zone?: string; offset: number } | undefined =>
  Object.hasOwn(ABBREVIATIONS, name.toUpperCase()) ? ABBREVIATIONS[name.toUpperCase()] : undefined

export const fixedZone = (offsetMinutes: number): string => FixedOffsetZone.instance(offsetMinutes).name

const SPELT_OUT: [RegExp, string][] = [
  [/[[(]Z[\])]|\bTU\b/, 'UTC'],
  [
    /universal time|greenwich mean|temps universel|tiempo universal|tempo universale?|weltzeit|\bzulu\b|협정 ?세계시/i,
    'UTC',
  ],
  [/central european (summer )?time|mitteleuropäische/i, 'Europe/Brussels'],
  [/australian eastern standard|\bNEM time/i, 'UTC+10'],
  [/eastern standard time/i, 'UTC-5'],
  [/eastern european (summer )?time/i, 'Europe/Helsinki'],
  [/\b(uk|london|british)( summer| local)? time/i, 'Europe/London'],
]

const PLACE = /\b(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada)(?:\/[a-z_]+){1,2}/i
const OFFSET = /(?:utc|gmt|\((?=[+-]\d\d:?\d\d\)))\s?([+-])\s?(\d{1,2})(?::?(\d\d))?/i

/** The time zone that a header or a title names. */
export function zoneIn(written: string): string | undefined {
  const place = PLACE.exec(written)?.[0]
  if (place && IANAZone.isValidZone(place)) return spelledZone(place)
  // A field's name runs its words together: `GMTIntervalEnd`, `startTimeCet`.
  const text = written.replace(/(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{3})(?=[A-Z][a-z])/g, ' ')
  // Easter and Christmas are islands too.
  const city = /\b(?!easter|christmas)([a-z]{4,}) (?:local )?time\b/i.exec(text)?.[1]
  const spelt = SPELT_OUT.find(([words]) => words.test(text))?.[1] ?? (city && zoneOfCity(city))
  const fixed = OFFSET.exec(text.replace(/[−–]/g, '-'))
  const named = [
    ...text.matchAll(
      /(?<![a-z])(?:cet|cest|mez|mesz|eet|eest|wet(?=\/|\))|(?<=\()[ep]st(?=\))|(?<=\(|(?:time|ing|end|start)[ _])[ecmp]pt|bst|kst|jst|aest|acst|awst|nzst|sgt|sast|gmt)(?![a-z])|(?<!o)utc|(?<![a-z])gmt(?=interval|time|date|hour)/gi,
    ),
  ]
  const names = named.map(([name]) => name.toUpperCase())
  if (names.includes('BST')) return 'Europe/London'
  const moving = names.map((name) => abbreviation(name)?.zone).find(Boolean)
  const summer = names.some((name) => /^(CEST|MESZ|EEST)$/.test(name))
  if (fixed && !(moving && summer))
    return fixedZone(Number(`${fixed[1]}1`) * (Number(fixed[2]) * 60 + Number(fixed[3] ?? 0)))
  if (summer && !moving) return names.includes('EEST') ? 'Europe/Helsinki' : 'Europe/Brussels'
  if (spelt === 'UTC-5') return spelt
  return moving ?? (names.length ? fixedZone(abbreviation(names[0])?.offset ?? 0) : spelt)
}
