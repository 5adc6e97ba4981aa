// Publishers whose tables read like any other, but for a clock that they do not state.
import { rowText, type Table } from '../table/table'
import { Clock, MINUTE } from '../time/zone'
import { fixedZone } from '../time/zone-names'
import { hasHeaders, type Provider } from './provider'

const mentions = ({ margin, headers }: Table, mark: RegExp): boolean =>
  [...margin.map(rowText), ...headers].some((text) => mark.test(text))

/** Australia's market time is UTC+10 all year and in every region, and a stamp closes its interval. */
const aemo: Provider = {
  name: 'AEMO',
  hints: (table, { site }) =>
    hasHeaders(table, /^(settlementdate|intervaldatetime)$/) &&
    table.time.slot === undefined &&
    (site.currency === 'AUD' || hasHeaders(table, /^(rrp|regionid|totaldemand|scheduleddemand)/))
      ? { zone: 'UTC+10', stamps: 'end', dateOrder: 'dmy', columns: { prices: [/^rrp$/] } }
      : undefined,
}

/** A typical year in the place's standard time. */
const pvWatts: Provider = {
  name: 'PVWatts',
  hints(table, { site }) {
    if (!hasHeaders(table, /^month$/, /^hour$/, /^acsystemoutput/)) return undefined
    const zone = fixedZone(Clock.of(site.timeZone).winterOffset(Date.now()) / MINUTE)
    return { zone, columns: { forecast: [/^acsystemoutput/], actual: [/^acsystemoutput/] } }
  },
}

/** These exchanges number the periods of the coupled market's day, which starts an hour after their own midnight. */
const inMarketTime = (name: string, mark: RegExp): Provider => ({
  name,
  hints: (table) => (table.time.slot !== undefined && mentions(table, mark) ? { zone: 'Europe/Brussels' } : undefined),
})

export const CONVENTIONS = [aemo, pvWatts, inMarketTime('OPCOM', /ROPEX_DAM/), inMarketTime('HEnEx', /Greece Mainland/)]
