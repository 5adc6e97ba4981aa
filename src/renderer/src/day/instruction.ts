import type { DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { nameIn, nameOf } from '../../../core/site/names'
import type { Plant } from '../../../core/site/schema'
import { formatAmount } from '../lib/format'
import { tradeText } from './bid-words'
import { unitOf } from './products'

export interface InstructionLine {
  subject: string
  text: string
  /** What the crew must do differently from the step before. */
  move?: 'Start' | 'Switch' | 'Stop'
  /** The product's place in the site, or the source of energy: it picks the colour. */
  mark?: number | 'battery' | 'intraday' | 'solar'
  /** What the last plan said, where that differs. */
  was?: string
}

/** Less would be shown as zero. */
const SOME_MWH = 0.005

const productIn = (step: Step, machine: string): string | undefined =>
  step.runs.find((run) => run.machine === machine)?.product

export function machineText(site: Plant, step: Step, machine: string): string {
  const run = step.runs.find((each) => each.machine === machine)
  if (!run) return step.warming?.includes(machine) ? 'Warm up' : 'Stand still'
  const rate = formatAmount((run.quantity * 60) / site.stepMinutes, `${unitOf(site, run.product)}/h`)
  return `${nameIn(site.products, run.product)} at ${rate}`
}

function energyLines(site: Plant, step: Step): InstructionLine[] {
  const mw = (mwh: number): string => formatAmount((mwh * 60) / site.stepMinutes, 'MW')
  const some = (mwh: number | undefined, text: (amount: string) => string): string[] =>
    mwh && mwh > SOME_MWH ? [text(mw(mwh))] : []
  const [battery = 'Hold'] = [
    ...some(step.chargeMwh, (amount) => `Charge at ${amount}`),
    ...some(step.dischargeMwh, (amount) => `Discharge at ${amount}`),
  ]
  const grid = [
    tradeText(site, step.intradayMwh > SOME_MWH ? step.intradayMwh : 0),
    ...some(step.exportMwh, (amount) => `export ${amount}`),
    ...some(step.unusedMwh, (amount) => `leave ${amount} of the order unused`),
    ...some(step.overrunMwh, (amount) => `${amount} over the import limit`),
  ]
  const [solar = 'Use all'] = some(step.curtailedMwh, (amount) => `Curtail ${amount}`)
  return [
    ...(site.battery ? [{ subject: 'Battery', text: battery, mark: 'battery' as const }] : []),
    { subject: 'Grid', text: grid.join(', '), mark: 'intraday' },
    { subject: 'Solar', text: solar, mark: 'solar' },
  ]
}

/** What to do in step `now`, beside what the plan `before` said for it. */
export function instructionOf(
  { site, opening }: Pick<DayInput, 'site' | 'opening'>,
  steps: Step[],
  now: number,
  before?: Step[],
): InstructionLine[] {
  const linesOf = (step: Step): InstructionLine[] => [
    ...site.machines.map((machine): InstructionLine => {
      const product = productIn(step, machine.id)
      const last = now ? productIn(steps[now - 1], machine.id) : (opening.machines[machine.id]?.product ?? undefined)
      return {
        subject: nameOf(machine),
        text: machineText(site, step, machine.id),
        move: product === last ? undefined : !last ? 'Start' : product ? 'Switch' : 'Stop',
        mark: product === undefined ? undefined : site.products.findIndex(({ id }) => id === product),
      }
    }),
    ...energyLines(site, step),
  ]
  const earlier = before && linesOf(before[now])
  return linesOf(steps[now])
    .map((line, k) => (earlier && earlier[k].text !== line.text ? { ...line, was: earlier[k].text } : line))
    .filter((line) => line.mark !== 'solar' || line.text !== 'Use all')
}

/** The machines that run at other times after step `now`, each with the first step that differs. */
export function laterChanges(
  site: Plant,
  steps: Step[],
  now: number,
  before: Step[],
): { name: string; from: number }[] {
  return site.machines
    .map((machine) => ({
      name: nameOf(machine),
      from: steps.findIndex((step, t) => t > now && productIn(step, machine.id) !== productIn(before[t], machine.id)),
    }))
    .filter(({ from }) => from >= 0)
}
