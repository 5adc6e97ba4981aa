import type { JobInput, JobName, JobOutput } from '../contract/jobs'
import { failureOf, type Outcome } from '../contract/outcome'
import { compareHandlers } from './compare-handlers'
import { fileHandlers } from './file-handlers'
import type { Handlers, JobContext } from './handler'
import { historyHandlers } from './history-handlers'
import { inboxHandlers } from './inbox-handlers'
import { planningHandlers } from './planning-handlers'
import { siteHandlers } from './site-handlers'
import { weekHandlers } from './week-handlers'

const handlers: Handlers<JobName> = {
  ...historyHandlers,
  ...compareHandlers,
  ...fileHandlers,
  ...inboxHandlers,
  ...planningHandlers,
  ...siteHandlers,
  ...weekHandlers,
}

/** Runs a job to its end, and never throws. */
export async function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  context: JobContext<Name>,
): Promise<Outcome<JobOutput<Name>>> {
  try {
    return { status: 'done', value: await handlers[name](input, context) }
  } catch (error) {
    return failureOf(error)
  }
}
