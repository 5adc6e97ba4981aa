import type { ImportKind } from './types'

const SOLAR = 'Any table or workbook, or a download from Solcast, Forecast.Solar, Open-Meteo, Elia or PVGIS.'
const PRICES = 'Any table or workbook, or a download from ENTSO-E, SMARD, Nord Pool, OMIE, aWATTar, Energinet or KPX.'

/** `what` follows "Import" and "Drop". */
export const KINDS: Record<ImportKind, { what: string; sources: string; holds: 'sun' | 'prices' | 'order' | 'other' }> =
  {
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
    'price-forecast': {
      what: 'a price forecast',
      sources: 'Any table or workbook with times and prices, and perhaps their P10 and P90.',
      holds: 'prices',
    },
    'base-load': {
      what: 'the base load',
      sources: "A meter's file of one day or many. It must not include the machines that Sunmill plans.",
      holds: 'other',
    },
    metering: {
      what: 'metering',
      sources: "The grid meter's readings, with the export if there is any.",
      holds: 'other',
    },
    imbalance: {
      what: 'imbalance prices',
      sources: 'Any table or workbook, with one price or one each for short and long.',
      holds: 'prices',
    },
    deliveries: {
      what: 'deliveries',
      sources: 'A sheet or an ERP export with a date, a product and a quantity for each, and perhaps a time.',
      holds: 'other',
    },
    'price-history': { what: 'past prices', sources: PRICES, holds: 'prices' },
  }
