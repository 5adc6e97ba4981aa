import type { ChartConfiguration } from 'chart.js'
import { costsOf, type BacktestDay, type StrategySummary } from '../../../../core/studies/backtest/summary'
import type { StrategyName } from '../../../../core/methods'
import { faded, palette } from '../../charts/palette'
import { formatCompact, formatDate, formatMoney, formatPercent } from '../../lib/format'
import { STRATEGY_TEXT } from '../../lib/methods'

const COLOURS: Record<StrategyName, number> = { auto: 0, ev: 1, sddp: 2, 'two-stage': 4, none: 7 }
const colourOf = (strategy: StrategyName): string => palette.value.product(COLOURS[strategy])

export function savingsChart(
  days: BacktestDay[],
  strategies: StrategyName[],
  baseline: StrategyName,
  currency: string,
): ChartConfiguration<'line', unknown[]> {
  const base = costsOf(days, baseline)
  const line = (
    label: string,
    costs: number[],
    colour: string,
    borderDash: number[] = [],
  ): { label: string; data: number[] } => {
    let saved = 0
    const look = { borderColor: colour, backgroundColor: colour, borderDash, pointRadius: days.length < 15 ? 2 : 0 }
    return { label, data: costs.map((cost, k) => (saved += base[k] - cost)), ...look }
  }
  const datasets = [
    ...strategies
      .filter((name) => name !== baseline)
      .map((name) => line(STRATEGY_TEXT[name].name, costsOf(days, name), colourOf(name))),
    line('With the sun known', costsOf(days, 'foresight'), palette.value.muted, [4, 3]),
  ]
  return {
    type: 'line',
    data: { labels: days.map(({ date }) => formatDate(date, 'short')), datasets },
    options: {
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: 8 } },
        y: {
          beginAtZero: true,
          title: { display: true, text: `Saved so far (${currency})` },
          ticks: { callback: (value) => formatCompact(Number(value)) },
        },
      },
      plugins: {
        legend: { labels: { boxWidth: 18, boxHeight: 0 } },
        tooltip: {
          callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${formatMoney(Number(raw), currency)}` },
        },
      },
    },
  }
}

/** A dot at each mean, on a bar that spans its interval. */
export function regretChart(summary: StrategySummary[]): ChartConfiguration<'bar' | 'line', unknown[]> {
  const colours = summary.map(({ strategy }) => colourOf(strategy))
  const percent = (value: unknown): string => formatPercent(Number(value), 1)
  return {
    type: 'bar',
    data: {
      labels: summary.map(({ strategy }) => STRATEGY_TEXT[strategy].name),
      datasets: [
        {
          type: 'line',
          label: 'Mean',
          data: summary.map(({ regret }) => regret.mean),
          showLine: false,
          pointRadius: 4.5,
          pointHoverRadius: 5,
          backgroundColor: colours,
          borderWidth: 0,
        },
        {
          label: '95% interval',
          data: summary.map(({ regret }) => [regret.low, regret.high]),
          backgroundColor: colours.map((colour) => faded(colour, 0.3)),
          barThickness: 14,
          borderRadius: 4,
          borderSkipped: false,
        },
      ],
    },
    options: {
      scales: {
        x: { grid: { display: false } },
        y: {
          beginAtZero: true,
          grace: '5%',
          title: { display: true, text: 'Regret (%)' },
          ticks: { callback: percent },
        },
      },
      plugins: {
        legend: { display: false },
        tooltip: {
          callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${[raw].flat().map(percent).join(' to ')}` },
        },
      },
    },
  }
}
