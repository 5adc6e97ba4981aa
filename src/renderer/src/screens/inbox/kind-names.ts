import type { ArrivalKind } from '../../../../contract/inbox'

export const KIND_NAMES: Record<ArrivalKind, string> = {
  forecast: 'Solar forecast',
  prices: 'Day-ahead prices',
  'intraday-prices': 'Intraday prices',
  actual: 'Solar meter log',
  deliveries: 'Deliveries',
}
