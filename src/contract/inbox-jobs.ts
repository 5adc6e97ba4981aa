import type { ReadRequest } from './file-jobs'
import type { ArrivalKind } from './inbox'
import type { ReadDay, ReadResult } from './reading'

/** A day of a file. Its steps before `from` are not in the file. */
export type CoveredDay = ReadDay & { from: number }

export interface InboxJobs {
  /** Every day of a file from `firstDay` on. A day in `fromSteps` may lack the steps before that one. */
  readDays: {
    input: ReadRequest & {
      kind: Exclude<ArrivalKind, 'deliveries'>
      firstDay?: string
      fromSteps: Record<string, number>
    }
    output: ReadResult<CoveredDay[]>
    progress: never
  }
}
