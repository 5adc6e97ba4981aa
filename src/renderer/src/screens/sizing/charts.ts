import type { ChartConfiguration, ChartDataset } from 'chart.js'
import type { SizePoint } from '../../../../core/studies/sizing/sizing'
import type { Interval } from '../../../../core/statistics'
import { faded, palette } from '../../charts/palette'
import { formatAmount, formatCompact, formatMoney } from '../../lib/format'

export type SizeAxis = 'batteryMwh' | 'solarMw'

export const SIZE_TEXT = { batteryMwh: { name: 'Battery', unit: 'MWh' }, solarMw: { name: 'Solar', unit: 'MWp' } }

/** Days differ far more than sizes do, so the band is that of the paired difference, which is what a choice rests on. */
const costAt = ({ costPerDay, savingPerYear }: SizePoint, part: keyof Interval): number =>
  costPerDay.mean + (savingPerYear[part] - savingPerYear.mean) / 365

/** Cost along one size, with a curve and its 95% band for each value of the other. */
export function costCurves(
  points: SizePoint[],
  along: SizeAxis,
  currency: string,
): ChartConfiguration<'line', unknown[]> {
  const across = along === 'solarMw' ? 'batteryMwh' : 'solarMw'
  const datasets = [...new Set(points.map((point) => point[across]))].flatMap(
    (size, k): ChartDataset<'line', unknown[]>[] => {
      const colour = palette.value.product(k)
      const curve = (part: keyof Interval): unknown[] =>
        points.filter((point) => point[across] === size).map((point) => ({ x: point[along], y: costAt(point, part) }))
      const edge = { borderWidth: 0, pointHoverRadius: 0, backgroundColor: faded(colour, 0.1) }
      const label = `${formatAmount(size, SIZE_TEXT[across].unit)} ${SIZE_TEXT[across].name.toLowerCase()}`
      return [
        { label, data: curve('mean'), borderColor: colour, backgroundColor: colour, pointRadius: 3 },
        { ...edge, data: curve('low') },
        { ...edge, data: curve('high'), fill: '-1' },
      ]
    },
  )
  const { name, unit } = SIZE_TEXT[along]
  return {
    type: 'line',
    data: { datasets },
    options: {
      scales: {
        x: { type: 'linear', bounds: 'data', title: { display: true, text: `${name} (${unit})` } },
        y: {
          title: { display: true, text: `Cost a day (${currency})` },
          ticks: { callback: (value) => formatCompact(Number(value)) },
        },
      },
      plugins: {
        legend: { labels: { filter: ({ text }) => !!text }, onClick: () => {} },
        tooltip: {
          filter: ({ dataset }) => !!dataset.label,
          callbacks: {
            title: ([first]) => first && `${name}: ${formatAmount(first.parsed.x ?? 0, unit)}`,
            label: ({ dataset, parsed }) => `${dataset.label}: ${formatMoney(parsed.y ?? 0, currency)}`,
          },
        },
      },
    },
  }
}
