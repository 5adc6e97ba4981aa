import { hasHeaders, type Provider } from './provider'

/** Starts and ends in Unix milliseconds, and a unit in every entry. */
export const awattar: Provider = {
  name: 'aWATTar',
  hints: (table) =>
    hasHeaders(table, /^starttimestamp$/, /^marketprice$/) ? { columns: { prices: [/^marketprice$/] } } : undefined,
}
