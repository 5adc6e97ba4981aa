import { termsOf } from '../../../core/market/terms'
import { nameOf } from '../../../core/site/names'
import { palette } from '../charts/palette'
import { machineText } from '../day/instruction'
import { unitOf } from '../day/products'
import { formatAmount, formatPrice } from '../lib/format'
import type { DayView } from './day-lanes'
import type { Readout } from './lane'

export function dayReadout({ input: { site }, result, day, prices, levels, assumed }: DayView, t: number): Readout[] {
  const colours = palette.value
  const step = result.steps[t]
  const [fee] = termsOf(site, [day.steps[t]]).feePerMwh
  const flows: [string, number, string?][] = [
    ['Blocks', step.contractMwh ?? 0, colours.blocks],
    ['Sold back', -step.dayAheadMwh, colours.blocks],
    ['Bought ahead', step.dayAheadMwh, colours.dayAhead],
    ['Bought intraday', step.intradayMwh, colours.intraday],
    [assumed?.includes(t) ? 'Sun, assumed' : 'Sun', step.pvMwh, colours.solar],
    ['Discharge', step.dischargeMwh, colours.battery],
    ['Charge', step.chargeMwh, colours.battery],
    ['Export', step.exportMwh, colours.export],
    ['Curtailed', step.curtailedMwh],
    ['Unused order', step.unusedMwh],
    ['Load', step.loadMwh],
  ]
  return [
    {
      label: 'Price ahead / intraday',
      value: `${formatPrice(prices.dayAhead[t])} / ${formatPrice(prices.intraday[t])}`,
    },
    ...(fee ? [{ label: 'Grid fee', value: formatPrice(fee) }] : []),
    ...flows
      .filter(([, mwh]) => mwh > 1e-4)
      .map(([label, mwh, colour]) => ({ label, colour, value: formatAmount(mwh / day.stepHours, 'MW') })),
    ...site.machines
      .filter(({ id }) => step.runs.some((run) => run.machine === id))
      .map((machine) => ({ label: nameOf(machine), value: machineText(site, step, machine.id) })),
    ...(site.battery
      ? [{ label: 'Battery after', colour: colours.battery, value: formatAmount(step.socMwh, 'MWh') }]
      : []),
    ...site.products.map((product, j) => ({
      label: nameOf(product),
      colour: colours.product(j),
      value: formatAmount(levels.stocks[j][t + 1], unitOf(site, product.id)),
    })),
  ]
}
