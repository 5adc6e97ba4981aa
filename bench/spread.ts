import { figure } from '../src/cli/terminal'
import type { Interval } from '../src/core/statistics'

/** A mean ± half its interval. */
export const spread = ({ mean, high }: Interval, factor: number, decimals: number): string =>
  `${figure(factor * mean, decimals)} ± ${figure(factor * (high - mean), decimals)}`
