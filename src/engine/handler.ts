import type { JobInput, JobName, JobOutput, JobProgress } from '../contract/jobs'
import type { Runner } from '../core/parallel'

export interface JobContext<Name extends JobName> {
  /** Solving belongs in its tasks: the job's own thread has no solver. */
  runner: Runner
  report(progress: JobProgress<Name>): void
}

export type Handlers<Names extends JobName> = {
  [Name in Names]: (input: JobInput<Name>, context: JobContext<Name>) => Promise<JobOutput<Name>>
}
