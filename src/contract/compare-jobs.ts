import type { CompareProgress, CompareRequest, Comparison } from '../core/studies/compare/comparison'

export interface CompareJobs {
  /** Every progress message holds the comparison as far as its days are in. */
  compare: { input: CompareRequest; output: Comparison; progress: CompareProgress }
}
