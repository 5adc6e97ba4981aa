import type { JobInput, JobName, JobOutput } from '../../../contract/jobs'
import type { Outcome } from '../../../contract/outcome'
import { sameData } from '../../../workflow/same-data'
import { plain } from './plain'

type Ask<Name extends JobName> = (input: JobInput<Name>) => Promise<Outcome<JobOutput<Name>>>

/** For a short job that screens ask for again and again. It keeps its last answer, and never ends an engine. */
export function rememberJob<Name extends JobName>(name: Name): Ask<Name> {
  let last: { input: JobInput<Name>; outcome: ReturnType<Ask<Name>> } | undefined
  return async (asked) => {
    const input = plain(asked)
    if (!last || !sameData(last.input, input))
      last = { input, outcome: window.sunmill.runJob(crypto.randomUUID(), name, input, () => {}) }
    const outcome = await last.outcome
    if (outcome.status !== 'done') last = undefined
    return outcome
  }
}
