import { hasHeaders, type Provider } from './provider'

/** Energi Data Service: Elspotprices and its quarter-hourly successor, DayAheadPrices. Both are per MWh. */
export const energinet: Provider = {
  name: 'Energinet',
  hints: (table) =>
    hasHeaders(table, /^(hour|time)(utc|dk)$/, /^(spot|dayahead)price(eur|dkk)$/)
      ? { zone: hasHeaders(table, /^(hour|time)utc$/) ? 'UTC' : 'Europe/Copenhagen', unitOf: () => '/MWh' }
      : undefined,
}
