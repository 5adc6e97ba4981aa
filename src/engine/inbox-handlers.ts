import type { CoveredDay, InboxJobs } from '../contract/inbox-jobs'
import type { DayValues, SeriesKind } from '../contract/reading'
import { coveredDays } from '../formats/series/covered'
import { answered, READERS } from './file-handlers'
import type { Handlers } from './handler'

export const inboxHandlers: Handlers<keyof InboxJobs> = {
  readDays: ({ kind, firstDay, fromSteps, ...request }) =>
    answered<DayValues[SeriesKind], CoveredDay[]>(READERS[kind], request, (source) =>
      coveredDays(source, { firstDay, fromSteps, mayEndEarly: kind === 'actual' }).map(
        (day) => ({ ...day, kind }) as CoveredDay,
      ),
    ),
}
