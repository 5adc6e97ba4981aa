import type { DayResult, Step } from '../core/model/schedule'
import { nameIn } from '../core/site/names'
import type { Plant } from '../core/site/schema'
import { figure, table, warn } from './terminal'

export const money = (site: Plant, value: number): string =>
  `${figure(value, Math.abs(value) < 10_000 ? 2 : 0)} ${site.currency}`

export function stepTable(site: Plant, steps: readonly Step[]): string[] {
  const energy = (mwh: number): string => (Math.abs(mwh) < 5e-4 ? '-' : figure(mwh, 3))
  // The offset tells apart the two hours that share a clock time.
  const offsets = new Set(steps.map((step) => step.start.slice(19))).size > 1
  const rows = steps.map((step) => [
    step.start.slice(11, 16) + (offsets ? step.start.slice(19) : ''),
    ...[
      step.pvMwh,
      step.dayAheadMwh,
      step.intradayMwh,
      step.loadMwh,
      step.chargeMwh - step.dischargeMwh,
      step.socMwh,
    ].map(energy),
    step.runs
      .map(
        (run) =>
          `${nameIn(site.machines, run.machine)}: ${figure(run.quantity, 1)} ${nameIn(site.products, run.product)}`,
      )
      .join(', '),
  ])
  return table([['MWh', 'Sun', 'Ahead', 'Intraday', 'Load', 'Charge', 'Battery', 'Production'], ...rows], [0, 7])
}

export function costParts(site: Plant, { breakdown, penalty, endValue, objective }: DayResult): string[] {
  const parts = Object.entries(breakdown).filter(([, value]) => Math.abs(value) > 0.005)
  return [
    `Cost parts: ${parts.map(([name, value]) => `${name === 'dayAhead' ? 'day-ahead' : name} ${money(site, value)}`).join(', ') || 'none'}`,
    ...(penalty || endValue
      ? [
          `Objective: ${money(site, objective)}, with penalties of ${money(site, penalty)} and an end value of ${money(site, endValue)}`,
        ]
      : []),
  ]
}

export function warnOf(
  site: Plant,
  { shortfalls, warnings }: Pick<DayResult, 'shortfalls' | 'warnings'>,
  prefix = '',
): void {
  for (const { product, quantity, due, reason, remedies = [] } of shortfalls) {
    const unit = site.products.find((p) => p.id === product)?.unit ?? 'units'
    const cures = remedies.map(
      ({ text, cures }) =>
        `\n  ${text} would ${cures < 0.999 * quantity ? `make up ${figure(cures, 2)} ${unit}` : 'cure it'}.`,
    )
    warn(
      `${prefix}${nameIn(site.products, product)} is ${figure(quantity, 2)} ${unit} short at ${due}. ${reason}${cures.join('')}`,
    )
  }
  for (const warning of warnings) warn(prefix + warning)
}
