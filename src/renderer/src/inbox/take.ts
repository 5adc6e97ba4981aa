import type { DayForecast } from '../../../contract/day-record'
import { monthOf, type HistoryDay } from '../../../contract/history-month'
import type { Arrival, Replaced } from '../../../contract/inbox'
import type { CoveredDay } from '../../../contract/inbox-jobs'
import type { DatedDelivery } from '../../../contract/reading'
import { InputError } from '../../../core/errors'
import { deliveryDay } from '../../../core/time/day'
import { dayOf, type Days } from '../../../workflow/days'
import { commandOf, reaches, replacedOn, restoreCommands } from '../../../workflow/inbox/taking'
import { inOrder, replacedBy, withImported } from '../../../workflow/week/book'
import { useDays } from '../stores/days'
import { loadDocument, removeDocument, saveDocument } from '../stores/documents'
import { useHistory } from '../stores/history'
import { useHistoryMonths } from '../stores/history-months'
import { useKeeper } from '../stores/keeper'
import { usePapers } from '../stores/papers'
import { useSettlements } from '../stores/settlements'
import { daysAround, type Contents } from './read'

// What a file replaces is saved first, and the inbox last. Taking it again changes nothing more, so an import that was
// cut off is simply made again at the next start.

export const replacedKey = (siteId: string, id: string): string => `${siteId}_${id}`

async function must(saved: Promise<boolean>): Promise<void> {
  if (!(await saved)) throw new InputError('It could not be taken in. Put right what the message says, and try again.')
}

async function keepReplaced(key: string, replaced: Partial<Replaced>): Promise<void> {
  if (!(await loadDocument('replaced', key)))
    await must(saveDocument('replaced', key, { days: [], history: {}, lines: [], ...replaced }))
}

/** A closed day that was saved just before the app ended may not have reached the history. */
async function mendHistory(siteId: string, dates: string[]): Promise<void> {
  for (const record of Object.values((await daysAround(siteId, dates)).records))
    await useSettlements().mend(siteId, record)
}

async function takeLines(siteId: string, key: string, lines: DatedDelivery[]): Promise<void> {
  const papers = usePapers()
  await keepReplaced(key, { lines: replacedBy(papers.of(siteId).deliveries ?? [], lines) })
  await must(papers.changeBook(siteId, (book) => withImported(book, lines)))
}

async function forecastOf(
  siteId: string,
  days: Days,
  day: CoveredDay,
  source: Source,
): Promise<DayForecast | undefined> {
  if (day.kind !== 'forecast') return undefined
  const sun = await useHistory().learn(siteId, dayOf(days, day.date).site, day.date, day.values)
  const { outcomes, deciles, persistence, sentence: spread } = sun
  return { ...source, series: day.values, outcomes, deciles, persistence, spread }
}

interface Source {
  name: string
  note: string
}

async function takeDays(siteId: string, key: string, file: CoveredDay[], source: Source): Promise<void> {
  const [months, history, { kind }] = [useHistoryMonths(), useHistory(), file[0]]
  if (kind === 'cleared') return
  const dates = file.map(({ date }) => date)
  const days = await daysAround(siteId, dates)
  const open = file.filter((day) => reaches(days, day, useKeeper().clockAt(siteId).today))
  const whole = file.flatMap(({ date, values, from }) =>
    (kind === 'actual' || kind === 'prices') &&
    Array.isArray(values) &&
    !from &&
    values.length === deliveryDay(date, days.site).steps.length
      ? [{ date, value: values }]
      : [],
  )
  if (!open.length && !whole.length)
    throw new InputError(`${source.name} holds no day that is planned or still to come, so it would change nothing.`)
  await months.between(siteId, dates[0], dates[dates.length - 1])
  const entryOf = (date: string): HistoryDay => {
    const { actualMwh, fromReadings, madeUp, prices } = months.daysOf(siteId, monthOf(date))[date] ?? {}
    return kind === 'actual' ? { actualMwh, fromReadings, madeUp } : { prices }
  }
  await keepReplaced(key, {
    days: open.map(({ date }) => replacedOn(days, date, kind)),
    history: Object.fromEntries(whole.map(({ date }) => [date, entryOf(date)])),
  })
  const commands = open.map(async (day) => commandOf(days, day, source, await forecastOf(siteId, days, day, source)))
  await must(useDays().send(siteId, (await Promise.all(commands)).flat()))
  const measured = whole.map(({ date, value }) => ({ date, value: { actualMwh: value } }))
  await must(kind === 'actual' ? history.addSun(siteId, measured) : history.addPrices(siteId, whole))
  await mendHistory(siteId, dates)
}

/** Gives the dates that the file is for. */
export async function takeContents(
  siteId: string,
  id: string,
  { days, lines }: Contents,
  source: Source,
): Promise<string[]> {
  const key = replacedKey(siteId, id)
  await (days ? takeDays(siteId, key, days, source) : takeLines(siteId, key, lines))
  return [...new Set((days ?? lines).map(({ date }) => date))].sort()
}

/** Puts back what a file replaced. Gives a sentence if some of it has to stay. */
export async function restore(siteId: string, { id, kind, dates, name }: Arrival): Promise<string | undefined> {
  const replaced = await loadDocument('replaced', replacedKey(siteId, id))
  if (!replaced || !kind)
    throw new InputError(`What ${name} replaced is no longer stored. Import the right file instead.`)
  if (kind === 'deliveries') {
    const stays = ({ imported, date }: Replaced['lines'][number]): boolean => !imported || !dates.includes(date)
    await must(usePapers().changeBook(siteId, (book) => inOrder([...book.filter(stays), ...replaced.lines])))
    return undefined
  }
  const commands = restoreCommands(await daysAround(siteId, dates), replaced.days, kind)
  await must(useDays().send(siteId, commands))
  const restored = (day: HistoryDay, date: string): HistoryDay => {
    const { actualMwh, fromReadings, madeUp, prices } = replaced.history[date]
    return kind === 'actual' ? { ...day, actualMwh, fromReadings, madeUp } : { ...day, prices }
  }
  await must(useHistoryMonths().change(siteId, Object.keys(replaced.history), restored))
  return commands.length < replaced.days.length
    ? `A day that has started on ${name} keeps it, as it has no other forecast.`
    : undefined
}

export const forgetReplaced = (siteId: string, id: string): Promise<boolean> =>
  removeDocument('replaced', replacedKey(siteId, id))
