import type { Cell, Hints, ReadContext } from '../table/table'
import { squash } from '../table/words'
import { hasHeaders, type Provider } from './provider'

/** Where an area has two auctions, the first is the coupled European one. */
const COUPLED_AUCTION = /sequence\D*1\b|without sequence/i

export function auctionHints(sequences: Cell[], { kind }: ReadContext): Hints {
  const second = kind === 'prices' && sequences.every((cell) => /sequence\D*2\b/i.test(String(cell)))
  const notes = second ? ['The file holds only the second auction (sequence 2), not the coupled day-ahead market.'] : []
  return { series: COUPLED_AUCTION, notes }
}

/** The Transparency Platform's web exports, old and new, which name their time zone; and its bulk files, in UTC. */
export const entsoe: Provider = {
  name: 'ENTSO-E',
  hints(table, context) {
    if (hasHeaders(table, /^datetime(utc)?$/, /^resolutioncode$/, /^(area)?mapcode$/))
      return { zone: 'UTC', series: COUPLED_AUCTION }
    if (!hasHeaders(table, /^mtu(cet|utc|eet|wet)/)) return undefined
    const at = table.headers.findIndex((header) => squash(header) === 'sequence')
    return {
      dateOrder: 'dmy',
      ...auctionHints(
        table.rows.map((row) => row[at] ?? null),
        context,
      ),
    }
  },
}
