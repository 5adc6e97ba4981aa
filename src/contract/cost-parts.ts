import type { CostBreakdown } from '../core/model/schedule'

/** The parts of a day's cost as the window and the workbooks name them, in their order. */
export const COST_PARTS: Record<keyof CostBreakdown, string> = {
  dayAhead: 'Day-ahead order',
  intraday: 'Intraday purchases',
  contract: 'Blocks',
  fees: 'Grid fees and levies',
  export: 'Export to the grid',
  starts: 'Starts and changeovers',
  labour: 'Labour',
  wear: 'Battery wear',
  peak: 'Peak charge',
  carbon: 'Carbon',
  holding: 'Holding stock',
}
