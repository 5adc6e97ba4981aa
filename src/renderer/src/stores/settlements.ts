import { defineStore } from 'pinia'
import type { DayRecord } from '../../../contract/day-record'
import { monthOf } from '../../../contract/history-month'
import { isClosed } from '../../../workflow/record'
import { isSettled, settleDay, toSettle, unsettleDay } from '../../../workflow/settlement'
import { plain } from '../lib/plain'
import { useHistoryMonths } from './history-months'
import { useToasts } from './toasts'

/** Puts days that were run to their end into the history, and takes them out when they are opened again. */
export const useSettlements = defineStore('settlements', () => {
  const months = useHistoryMonths()
  const settling = new Set<unknown>()

  /** Works out what a finished day would have cost otherwise, if that is still to do. */
  async function settle(siteId: string, date: string): Promise<void> {
    const pending = months.daysOf(siteId, monthOf(date))[date]?.settlement?.pending
    if (!pending || settling.has(pending)) return
    settling.add(pending)
    const outcome = await window.sunmill.runJob(
      `settle-${siteId}-${date}`,
      'settle',
      plain(toSettle(pending)),
      () => {},
    )
    settling.delete(pending)
    const costs = useToasts().unwrap(outcome, () => settle(siteId, date))
    if (!costs) return
    // The day may have been opened again meanwhile.
    await months.change(siteId, [date], (day) =>
      day.settlement?.pending === pending
        ? { ...day, settlement: { ...day.settlement, ...costs, pending: undefined } }
        : day,
    )
  }

  /** Brings the history into line with a day that has changed. */
  async function follow(siteId: string, record: DayRecord, before?: DayRecord): Promise<void> {
    const [state, was] = [record, before].map((day) => (day && isClosed(day) ? day.run?.state : undefined))
    if (state === was) return
    await months.change(siteId, [record.date], (day) => (state ? settleDay(day, record, state) : unsettleDay(day)))
    void settle(siteId, record.date)
  }

  /** The app may have ended between saving a closed day and saving its history. */
  async function mend(siteId: string, record: DayRecord): Promise<void> {
    if (!record.run || !isClosed(record) || !(await months.load(siteId, monthOf(record.date)))) return
    const entry = months.daysOf(siteId, monthOf(record.date))[record.date] ?? {}
    if (!isSettled(entry, record, record.run.state)) await follow(siteId, record)
  }

  return { settle, mend, follow }
})
