import type { DayRecord } from '../../../contract/day-record'
import type { Step } from '../../../core/model/schedule'
import { nameIn } from '../../../core/site/names'
import { deliveryDay } from '../../../core/time/day'
import type { Attention } from '../../../workflow/attention'
import { edgeLabels } from '../../../workflow/times'
import { machineText } from './instruction'
import { quantityText } from './products'

/** The same words stand on the screen and in the system's notification. */
export function attentionText(
  { site, date }: DayRecord,
  steps: Step[],
  { moved, atRisk }: Attention,
): { title: string; lines: string[] } {
  const edges = edgeLabels(deliveryDay(date, site))
  return {
    title: atRisk.length ? 'A delivery is at risk' : 'The instruction has changed',
    lines: [
      ...atRisk.map(({ product, quantity, due }) => `${quantityText(site, product, quantity)} short at ${due}.`),
      ...moved.map(
        ({ machine, from }) =>
          `${nameIn(site.machines, machine)} from ${edges[from]}: ${machineText(site, steps[from], machine)}.`,
      ),
    ],
  }
}
