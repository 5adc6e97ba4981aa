import type { ChartConfiguration, ChartDataset } from 'chart.js'
import { faded, palette } from '../charts/palette'
import { formatAmount } from '../lib/format'

export interface Curve {
  /** One per value, and one more for the end of the last. */
  edges: string[]
  values: (number | null)[]
  band?: { low: number[]; high: number[] }
  name: string
  unit: string
  colour: 'solar' | 'price' | 'dayAhead'
}

/** A stepped line, with its band from P10 to P90. */
export function previewChart({
  edges,
  values,
  band,
  name,
  unit,
  colour,
}: Curve): ChartConfiguration<'line', (number | null)[]> {
  const ink = palette.value[colour]
  const line = (
    label: string,
    data: (number | null)[],
    look: Partial<ChartDataset<'line'>>,
  ): ChartDataset<'line', (number | null)[]> => ({
    ...{
      label,
      stepped: 'before',
      pointRadius: 0,
      borderColor: ink,
      backgroundColor: faded(ink, 0.22),
      borderWidth: 0,
    },
    ...look,
    data: [...data, data.at(-1) ?? null],
  })
  return {
    type: 'line',
    data: {
      labels: edges,
      datasets: [
        line(name, values, { borderWidth: values.length > 400 ? 1 : 2, fill: !band && colour !== 'price' && 'origin' }),
        ...(band ? [line('P90', band.high, { fill: '+1' }), line('P10', band.low, {})] : []),
      ],
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: values.length > 100 ? 6 : 13 } },
        y: { beginAtZero: true, title: { display: true, text: unit } },
      },
      plugins: {
        legend: { display: false },
        tooltip: {
          callbacks: { label: ({ dataset, parsed }) => `${dataset.label}: ${formatAmount(parsed.y ?? 0, unit)}` },
        },
      },
    },
  }
}
