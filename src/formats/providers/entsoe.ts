import { hasHeaders, type Provider } from './provider'

/** Where an area has two auctions, the first is the coupled European one. */
export const COUPLED_AUCTION = /sequence\D*1\b/i

/** The Transparency Platform's web exports, old and new. Their first header names the time zone. */
export const entsoe: Provider = {
  name: 'ENTSO-E',
  hints: (table) =>
    hasHeaders(table, /^mtu(cet|utc|eet|wet)/) ? { dateOrder: 'dmy', series: COUPLED_AUCTION } : undefined,
}
