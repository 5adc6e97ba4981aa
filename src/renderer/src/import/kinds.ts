import type { ImportKind } from './types'

const SOLAR = 'Any table or workbook, or a download from Solcast, Forecast.Solar, Open-Meteo, Elia or PVGIS.'
const PRICES = 'Any table or workbook, or a download from ENTSO-E, SMARD, Nord Pool, OMIE, aWATTar, Energinet or KPX.'

/** `what` follows "Import" and "Drop". */
export const KINDS: Record<ImportKind, { what: string; sources: string; holds: 'sun' | 'prices' | 'order' }> = {
  forecast: { what: 'a solar forecast', sources: SOLAR, holds: 'sun' },
  actual: { what: 'the measured sun', sources: 'Any table or workbook with times and solar output.', holds: 'sun' },
  prices: { what: 'day-ahead prices', sources: PRICES, holds: 'prices' },
  'intraday-prices': { what: 'intraday prices', sources: PRICES, holds: 'prices' },
  cleared: {
    what: 'what cleared',
    sources: "The supplier's confirmation, or the exported order with the changes typed in.",
    holds: 'order',
  },
  history: {
    what: 'past sun',
    sources: 'Measurements over many days, with their forecasts if there are any.',
    holds: 'sun',
  },
  'price-history': { what: 'past prices', sources: PRICES, holds: 'prices' },
}
