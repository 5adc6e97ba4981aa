import { squash } from '../table/words'
import { hasHeaders, type Provider } from './provider'

/** Open data on solar power, under field names or display labels. The 11:00 forecast is the last before the auction. */
export const elia: Provider = {
  name: 'Elia',
  hints: (table) =>
    hasHeaders(table, /^(mostrecent|dayahead11(h|am))forecast/, /^(resolutioncode|monitoredcapacity|region)/)
      ? {
          zone: 'Europe/Brussels',
          darkNights: true,
          unitOf: (header) => (squash(header) === 'loadfactor' ? undefined : 'MW'),
          columns: {
            forecast: [/^dayahead11(h|am)forecast/, /^dayahead(6pm)?forecast/, /^mostrecentforecast/],
            actual: [/^measured/, /^realtime/],
          },
        }
      : undefined,
}
