import type { ArrivalKind } from '../../../contract/inbox'
import type { CoveredDay } from '../../../contract/inbox-jobs'
import type { JobInput, JobName, JobOutput } from '../../../contract/jobs'
import type { NamedBytes } from '../../../contract/named-bytes'
import type { DatedDelivery, ReadOptions, ReadResult } from '../../../contract/reading'
import { InputError } from '../../../core/errors'
import { addDays } from '../../../core/time/day'
import type { Days } from '../../../workflow/days'
import { fromStepsOf, untilNow } from '../../../workflow/inbox/taking'
import { firstOpenDay } from '../../../workflow/week/book'
import { layoutKey } from '../import/use-import'
import { plain } from '../lib/plain'
import { useDays } from '../stores/days'
import { loadDocument } from '../stores/documents'
import { useKeeper } from '../stores/keeper'

export type Contents = { days: CoveredDay[]; lines?: never } | { lines: DatedDelivery[]; days?: never }

export async function daysAround(siteId: string, dates: string[]): Promise<Days> {
  const days = (await useDays().load(siteId, dates)) && useDays().around(siteId, dates)
  if (!days)
    throw new InputError('The days that it is for cannot be opened. Restore them from a backup, and try again.')
  return days
}

async function run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
  const outcome = await window.sunmill.runJob(crypto.randomUUID(), name, plain(input), () => {})
  if (outcome.status === 'done') return outcome.value
  throw new InputError(outcome.status === 'cancelled' ? 'Reading it was stopped. Try again.' : outcome.message)
}

export async function readContents(
  siteId: string,
  kind: ArrivalKind,
  file: NamedBytes,
  options: ReadOptions,
): Promise<ReadResult<Contents>> {
  const clock = useKeeper().clockAt(siteId)
  const days = await daysAround(siteId, [addDays(clock.today, -1), clock.today])
  const request = { file: { name: file.name, bytes: file.bytes }, options, site: days.site }
  if (kind === 'deliveries') {
    // An export of the book holds today's lines too. That they are left out is a note, which is accepted once.
    const open = { options: { ...options, past: 'skip' as const }, firstDay: firstOpenDay(days, clock.today) }
    const result = await run('readDeliveries', { ...request, ...open })
    return result.question ? result : { reading: result.reading, value: { lines: result.value } }
  }
  const firstDay = kind === 'forecast' ? clock.today : undefined
  const result = await run('readDays', { ...request, kind, firstDay, fromSteps: fromStepsOf(days, kind) })
  if (result.question) return result
  const over = untilNow(result.value, days, clock)
  if (over?.length) return { reading: result.reading, value: { days: over } }
  const message = over
    ? `${file.name} holds nothing for ${kind === 'forecast' ? 'today or a later day. Use a newer forecast' : 'a step that is over. Wait for the next log'}.`
    : `${file.name} has sun for a time that has not come yet. Check its time zone, and that it is not a forecast.`
  return { reading: result.reading, question: { message, settledBy: over ? [] : ['fileZone', 'stamps'], answers: [] } }
}

/** With the planner's corrections for files of its layout. */
export async function readAsBefore(siteId: string, kind: ArrivalKind, file: NamedBytes): Promise<ReadResult<Contents>> {
  const plainly = await readContents(siteId, kind, file, {})
  const { layout } = plainly.reading
  const stored = layout && (await loadDocument('layout', layoutKey(siteId, kind, layout)))
  if (stored === undefined) throw new InputError('Your corrections for such files cannot be opened. Make them again.')
  return stored ? readContents(siteId, kind, file, stored) : plainly
}
