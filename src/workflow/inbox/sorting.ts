import type { Arrival, ArrivalKind, Inbox } from '../../contract/inbox'
import type { NamedBytes } from '../../contract/named-bytes'

export const EMPTY_INBOX: Inbox = { arrivals: [], seen: [], known: [] }

/** A meter's log can come every quarter of an hour. Files that wait are kept beyond these. */
const MOST_KEPT = 500

const WORDS: [ArrivalKind, RegExp][] = [
  ['forecast', /forecast|prognos|pr[eé]vision|solcast/i],
  ['prices', /price|preis|prix|prijs|day.?ahead/i],
  ['actual', /meter|measured|actual/i],
  ['deliveries', /deliver|liefer|livraison/i],
]
/** Files that look like one of ours and are not. */
const OTHERS = /balanc|grid|load(?<!download)|consum|bids?\b|cleared/i

/** The same for texts that differ only in their dates, times and counts. */
export const patternOf = (text: string): string => text.toLowerCase().replace(/\d+/g, '#')

const knownOf = ({ known }: Inbox, name: string): Inbox['known'][number] | undefined =>
  known.find(({ pattern }) => pattern === patternOf(name))

/** What the planner said of such files, or else what the name and its subfolder say, if they say just one thing. */
export function kindOf(inbox: Inbox, name: string): ArrivalKind | undefined {
  const kinds = OTHERS.test(name) ? [] : WORDS.filter(([, words]) => words.test(name)).map(([kind]) => kind)
  const named = kinds.length === 1 ? kinds[0] : undefined
  return knownOf(inbox, name)?.kind ?? (named === 'prices' && /intraday/i.test(name) ? 'intraday-prices' : named)
}

/** A table that was cut off in its last number reads well, and is wrong. */
export const cutOff = ({ name, bytes }: NamedBytes): string[] =>
  /\.(csv|tsv|txt)$/i.test(name) && ![10, 13, 0].includes(bytes[bytes.length - 1])
    ? ['Its last line has no end, so it may be half written.']
    : []

/** Those that the planner has not yet accepted for files of this name. */
export const newDoubts = (inbox: Inbox, name: string, doubts: string[]): string[] =>
  doubts.filter((doubt) => !knownOf(inbox, name)?.doubts.includes(patternOf(doubt)))

export function withKnown(inbox: Inbox, name: string, kind: ArrivalKind, doubts: string[]): Inbox {
  const before = knownOf(inbox, name)
  const accepted = [...new Set([...(before?.doubts ?? []), ...doubts.map(patternOf)])]
  const known = [...inbox.known.filter((each) => each !== before), { pattern: patternOf(name), kind, doubts: accepted }]
  return { ...inbox, known }
}

/** Puts a file first. It takes the place of its own earlier versions that still wait. */
export function withArrival(inbox: Inbox, arrival: Arrival): Inbox {
  const others = inbox.arrivals.filter(
    ({ id, name, status }) => id !== arrival.id && !(name === arrival.name && status === 'waiting'),
  )
  return {
    ...inbox,
    arrivals: [arrival, ...others].filter(({ status }, k) => k < MOST_KEPT || status === 'waiting'),
    seen: [...new Set([...inbox.seen, arrival.id])],
  }
}

/** Later imports of the same kind and days, the latest first. They rest on this one, so they are undone with it. */
export function restingOn({ arrivals }: Inbox, id: string): Arrival[] {
  const at = arrivals.findIndex((arrival) => arrival.id === id)
  const chain = [arrivals[at]]
  for (const later of arrivals.slice(0, at).reverse()) {
    const overlaps = ({ kind, dates }: Arrival): boolean =>
      kind === later.kind && dates.some((date) => later.dates.includes(date))
    if (later.status === 'taken' && chain.some(overlaps)) chain.unshift(later)
  }
  return chain.slice(0, -1)
}
