import { InputError } from '../errors'
import { sum } from '../numbers'
import { peakPeriodOf } from '../site/opening'
import type { Plant } from '../site/schema'
import { daysBetween, deliveryDay } from '../time/day'
import { dayPrices, type PriceInput } from './prices'
import { buyingOf, termsOf } from './terms'

/** What the grid meter counted, in MWh a step. */
export interface Metering {
  importMwh: number[]
  exportMwh?: number[]
}

/** Per MWh and step: what is paid for drawing more than was bought, and paid back for drawing less. */
export interface ImbalancePrices {
  short: number[]
  long: number[]
}

export interface MeteredDay extends Metering {
  date: string
  /** What cleared, in MWh a step, without the blocks. It is negative where a block was sold back. */
  orderMwh: number[]
  prices?: PriceInput
  imbalance?: ImbalancePrices
  /** The contract as it stood on this day, if it has changed since. */
  site?: Plant
}

export const INVOICE_ITEMS = {
  blocks: 'Blocks',
  dayAhead: 'Day-ahead',
  short: 'Drawn beyond the purchase',
  long: 'Bought and not drawn',
  fees: 'Network fees and levies',
  export: 'Export',
  peak: 'Peak charge',
} as const

export type InvoiceItem = keyof typeof INVOICE_ITEMS

/** `amount` is what the site pays, so a credit is negative. The peak's line has `mw`, and no energy. */
export interface InvoiceLine {
  item: InvoiceItem
  mwh: number
  mw?: number
  amount: number
}

export interface Invoice {
  from: string
  to: string
  /** Always all of `INVOICE_ITEMS`, in that order. */
  lines: InvoiceLine[]
  total: number
  /** The billing period's peak when the last day ends. */
  peakMw: number
  /** The days whose deviations are priced as the plan prices them, for want of imbalance prices. */
  estimatedDates: string[]
  notes: string[]
}

const ITEMS = Object.keys(INVOICE_ITEMS) as InvoiceItem[]

function checkSteps({ date, orderMwh, importMwh, exportMwh, imbalance, prices }: MeteredDay, count: number): void {
  const series = {
    order: [orderMwh],
    metering: [importMwh, exportMwh],
    'day-ahead price': [prices?.dayAhead, prices?.cleared],
    'intraday price': [prices?.intraday],
    'imbalance price': [imbalance?.short, imbalance?.long],
  }
  for (const [name, lists] of Object.entries(series))
    if (lists.some((list) => list && (list.length !== count || !list.every(Number.isFinite))))
      throw new InputError(
        `The ${name} of ${date} needs a number for each of the day's ${count} steps. Import it again.`,
      )
}

/** One day's invoice. The peak is charged for what it rises above `peakSoFarMw`. */
export function invoiceOfDay(contract: Plant, metered: MeteredDay, peakSoFarMw = 0): Invoice {
  const { date, importMwh, site = contract } = metered
  const day = deliveryDay(date, site)
  checkSteps(metered, day.steps.length)
  const [terms, prices] = [termsOf(site, day.steps), dayPrices(site, day, metered.prices)]
  // Such a supplier bills what is metered, so the nomination binds nobody.
  const onMeter = buyingOf(site) === 'metered'
  const drawn = importMwh.map((mwh, t) => mwh - terms.contractMwh[t])
  const bought = onMeter ? drawn : metered.orderMwh
  const deviation = drawn.map((mwh, t) => mwh - bought[t])
  const { short, long } = metered.imbalance ?? { short: prices.intraday, long: prices.credit }
  const peakMw = Math.max(peakSoFarMw, ...importMwh.map((mwh, t) => (terms.countsForPeak[t] ? mwh / day.stepHours : 0)))
  const priced = (item: InvoiceItem, mwh: number[], perMwh: number[], sign = 1): InvoiceLine => ({
    item,
    mwh: sum(mwh),
    amount: sum(mwh.map((each, t) => sign * each * perMwh[t])),
  })
  const rise = peakMw - peakSoFarMw
  const lines: InvoiceLine[] = [
    { item: 'blocks', mwh: sum(terms.contractMwh), amount: sum(terms.contractCost) },
    priced('dayAhead', bought, prices.dayAhead),
    priced(
      'short',
      deviation.map((mwh) => Math.max(0, mwh)),
      short,
    ),
    priced(
      'long',
      deviation.map((mwh) => Math.max(0, -mwh)),
      long,
      -1,
    ),
    priced('fees', importMwh, terms.feePerMwh),
    priced('export', metered.exportMwh ?? [], prices.export, -1),
    { item: 'peak', mwh: 0, mw: rise, amount: rise * (site.grid?.peakChargePerMw ?? 0) },
  ]
  const estimatedDates = !metered.imbalance && deviation.some((mwh) => Math.abs(mwh) > 1e-9) ? [date] : []
  const notes = [
    ...estimateNotes(estimatedDates),
    ...(onMeter && metered.imbalance ? ['The supplier bills what is metered, so imbalance prices play no part.'] : []),
  ]
  return { from: date, to: date, lines, total: totalOf(lines), peakMw, estimatedDates, notes }
}

const totalOf = (lines: InvoiceLine[]): number => sum(lines.map(({ amount }) => amount))

function estimateNotes(dates: string[]): string[] {
  if (!dates.length) return []
  const when = dates.length > 1 ? `${dates.length} days, the first of them ${dates[0]}` : dates[0]
  return [
    `There are no imbalance prices for ${when}. Deviations are estimated at the plan's intraday price and credit.`,
  ]
}

/** The invoice of a month or any other run of days, with each day's own. The peak is handed from day to day. */
export function invoiceOfDays(site: Plant, metered: MeteredDay[], peakSoFarMw = 0): Invoice & { days: Invoice[] } {
  if (!metered.length) throw new InputError('There is no day to settle. Import the metering of a day with an order.')
  const days: Invoice[] = []
  for (const day of [...metered].sort((a, b) => a.date.localeCompare(b.date))) {
    const last = days.at(-1)
    if (last?.to === day.date) throw new InputError(`${day.date} is there twice. Settle each day once.`)
    const [before, now] = [last?.to ?? day.date, day.date].map((date) => peakPeriodOf(day.site ?? site, date))
    days.push(invoiceOfDay(site, day, before === now ? (last?.peakMw ?? peakSoFarMw) : 0))
  }
  const [{ from }, { to, peakMw }] = [days[0], days[days.length - 1]]
  const lines = ITEMS.map((item, k): InvoiceLine => {
    const added = (key: 'mwh' | 'mw' | 'amount'): number => sum(days.map((day) => day.lines[k][key] ?? 0))
    return { item, mwh: added('mwh'), ...(item === 'peak' && { mw: added('mw') }), amount: added('amount') }
  })
  const estimatedDates = days.flatMap((day) => day.estimatedDates)
  const missing = daysBetween(from, to) + 1 - days.length
  const notes = [
    ...estimateNotes(estimatedDates),
    ...new Set(days.flatMap((day) => (day.estimatedDates.length ? [] : day.notes))),
    ...(missing ? [`The invoice lacks ${missing} of the days from ${from} to ${to}, with their blocks and fees.`] : []),
  ]
  return { from, to, lines, total: totalOf(lines), peakMw, estimatedDates, notes, days }
}
