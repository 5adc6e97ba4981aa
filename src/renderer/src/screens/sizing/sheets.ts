import type { Documents } from '../../../../contract/documents'
import type { SheetTable, TableColumn } from '../../../../contract/file-jobs'
import { paybackOf } from '../../../../core/studies/sizing/payback'

/** Every size that was tried, and the days that they were run on. */
export function sizingSheets({ site, result, investment }: Documents['sizing']): SheetTable[] {
  const money = (title: string): TableColumn => ({ title: `${title} (${site.currency})`, format: 'money' })
  const priceNote = (what: string, price: number | undefined, unit: string): string[] =>
    price === undefined ? [] : [`Price of ${what}: ${price} ${site.currency}/${unit}.`]
  const sizes: SheetTable = {
    name: 'Sizes',
    title: `Sizing for ${site.name}`,
    columns: [
      { title: 'Solar (MWp)', format: 'number' },
      { title: 'Battery (MWh)', format: 'number' },
      { title: 'Surplus' },
      ...['Cost a day', 'Saving a year', 'Saving, low', 'Saving, high', 'Investment'].map(money),
      { title: 'Payback (years)', format: 'number' },
      { title: 'Days short', format: 'integer' },
    ],
    rows: result.points.map((point) => {
      const payback = paybackOf(point, result.today, investment)
      const { mean, low, high } = point.savingPerYear
      return [
        ...[point.solarMw, point.batteryMwh, point.selling ? 'Sold' : 'Not sold', point.costPerDay.mean],
        ...[mean, low, high, payback?.investment ?? null],
        payback ? (payback.paybackYears ?? 'Never') : null,
        point.shortDays,
      ]
    }),
    notes: [
      result.sentence,
      `Savings are against today's ${result.today.solarMw} MWp and ${result.today.batteryMwh} MWh. Low and high span the 95% interval.`,
      'The payback counts no interest, upkeep or ageing.',
      ...priceNote('solar', investment.perSolarMw, 'MWp'),
      ...priceNote('battery', investment.perBatteryMwh, 'MWh'),
    ],
  }
  const days = result.dates.map((date) => [date])
  return [sizes, { name: 'Days', columns: [{ title: 'Date', format: 'date' }], rows: days }]
}
