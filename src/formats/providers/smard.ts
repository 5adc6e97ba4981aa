import { hasHeaders, type Provider } from './provider'

/** German local time, in the German and the English download alike. */
export const smard: Provider = {
  name: 'SMARD',
  hints: (table) =>
    hasHeaders(table, /(original|berechnete)aufl|(original|calculated)resolution/) ||
    hasHeaders(table, /^(deutschland|germany)luxemb/, /^(datum|date|startdate)/)
      ? { zone: 'Europe/Berlin', columns: { forecast: [/^photovolta/], actual: [/^photovolta/] } }
      : undefined,
}
