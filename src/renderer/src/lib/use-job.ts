import { getCurrentScope, onScopeDispose, shallowReactive } from 'vue'
import type { JobInput, JobName, JobOutput, JobProgress } from '../../../contract/jobs'
import type { Failure } from '../../../contract/outcome'
import { plain } from './plain'

export interface Job<Name extends JobName> {
  running: boolean
  /** The latest report of the run under way. */
  progress: JobProgress<Name> | undefined
  /** Of the last run that finished. */
  result: JobOutput<Name> | undefined
  problem: Failure | undefined
  /** Cancels a run under way. Gives `undefined` unless this run finishes. */
  run(input: JobInput<Name>, onProgress?: (progress: JobProgress<Name>) => void): Promise<JobOutput<Name> | undefined>
  retry(): Promise<JobOutput<Name> | undefined>
  cancel(): void
  /** Cancels, and forgets the result and the problem. */
  reset(): void
}

/** One job of the engine as reactive state. It is cancelled when the component or store that made it goes away. */
export function useJob<Name extends JobName>(name: Name): Job<Name> {
  let runningId: string | undefined
  let last: Parameters<Job<Name>['run']> | undefined

  const job: Job<Name> = shallowReactive<Job<Name>>({
    running: false,
    progress: undefined,
    result: undefined,
    problem: undefined,
    async run(input, onProgress) {
      job.cancel()
      const id = (runningId = crypto.randomUUID())
      last = [input, onProgress]
      Object.assign(job, { running: true, problem: undefined })
      const outcome = await window.sunmill
        .runJob(id, name, plain(input), (progress) => {
          if (id !== runningId) return
          job.progress = progress
          onProgress?.(progress)
        })
        .catch((error: unknown): Failure => ({ status: 'failed', message: String(error) }))
      if (id !== runningId) return undefined
      stop()
      if (outcome.status === 'done') return (job.result = outcome.value)
      if (outcome.status !== 'cancelled') job.problem = outcome
      return undefined
    },
    retry: async () => last && job.run(...last),
    cancel() {
      if (runningId) void window.sunmill.cancelJob(runningId)
      stop()
    },
    reset() {
      job.cancel()
      Object.assign(job, { result: undefined, problem: undefined })
    },
  })

  function stop(): void {
    runningId = undefined
    Object.assign(job, { running: false, progress: undefined })
  }

  if (getCurrentScope()) onScopeDispose(job.cancel)
  return job
}
