import { mean } from '../numbers'

/** A bad day is one of the dearest tenth. */
export const BAD_DAYS = 0.1

/** The weight of the bad days (CVaR) beside the mean. The mean always keeps a tenth, or good days would count for nothing. */
export const badDayWeight = (caution = 0): number => 0.9 * caution

export const cautiousValue = (costs: readonly number[], worstTenth: number, caution: number): number =>
  (1 - badDayWeight(caution)) * mean(costs) + badDayWeight(caution) * worstTenth
