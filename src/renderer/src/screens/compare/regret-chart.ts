import { BoxAndWiskers, BoxPlotController } from '@sgratzl/chartjs-chart-boxplot'
import { Chart, type ChartConfiguration } from 'chart.js'
import type { ComparedRow } from '../../../../core/studies/compare/comparison'
import { quantile } from '../../../../core/numbers'
import { faded, palette } from '../../charts/palette'
import { formatPercent } from '../../lib/format'
import { labelOf } from './labels'

Chart.register(BoxPlotController, BoxAndWiskers)

export function regretChart(rows: ComparedRow[]): ChartConfiguration<'boxplot', unknown[]> {
  const { accent, text } = palette.value
  const regrets = rows.map((row) => row.regret?.days ?? [])
  const summary = (days: number[]): string[] => {
    const [least, low, median, high, most] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
      formatPercent(quantile(days, share), 1),
    )
    return [`Median: ${median}`, `Middle half: ${low} to ${high}`, `All days: ${least} to ${most}`]
  }
  return {
    type: 'boxplot',
    data: {
      labels: rows.map(labelOf),
      datasets: [
        {
          data: regrets.map((days) => days.map((share) => 100 * share)),
          backgroundColor: faded(accent, 0.2),
          borderColor: accent,
          borderWidth: 1.25,
          medianColor: text,
          meanRadius: 0,
          outlierRadius: 2,
          outlierBackgroundColor: accent,
          maxBarThickness: 22,
        },
      ],
    },
    options: {
      indexAxis: 'y',
      minStats: 'min',
      maxStats: 'max',
      interaction: { axis: 'y' },
      scales: {
        x: { beginAtZero: true, title: { display: true, text: '% dearer than with foresight' } },
        y: { grid: { display: false }, ticks: { autoSkip: false } },
      },
      plugins: {
        legend: { display: false },
        tooltip: { displayColors: false, callbacks: { label: ({ dataIndex }) => summary(regrets[dataIndex]) } },
      },
    },
  }
}
