import { defineStore } from 'pinia'
import { shallowReactive } from 'vue'
import { dayKey } from '../../../contract/day-record'
import type { Week } from '../../../contract/week-documents'
import { range } from '../../../core/numbers'
import { MOST_DAYS } from '../../../core/site/schema'
import { addDays } from '../../../core/time/day'
import { listDocuments, loadDocument, removeDocument, saveDocument } from './documents'

/** Older weeks go. Their ordered days keep their own plans. */
const KEPT_DAYS = 2 * MOST_DAYS

const keysUpTo = (siteId: string, date: string): string[] =>
  range(0, MOST_DAYS).map((back) => dayKey(siteId, addDays(date, -back)))

/** The plans of several days. */
export const useWeeks = defineStore('weeks', () => {
  const weeks = shallowReactive(new Map<string, Week>())

  /** The plan that starts on this day, or else the nearest earlier one that reaches it. It is reactive. */
  const covering = (siteId: string, date: string): Week | undefined =>
    keysUpTo(siteId, date)
      .map((key) => weeks.get(key))
      .find((week) => week?.days.some((day) => day.date === date))

  async function load(siteId: string, date: string): Promise<void> {
    const stored = await listDocuments('week', dayKey(siteId, ''))
    for (const key of keysUpTo(siteId, date).filter((each) => stored.includes(each))) {
      const week = weeks.get(key) ?? (await loadDocument('week', key))
      if (week && !weeks.has(key)) weeks.set(key, week)
      if (week?.days.some((day) => day.date === date)) return
    }
  }

  /** With no `week`, the day was planned alone. */
  async function keep(siteId: string, date: string, week?: Week): Promise<void> {
    const key = dayKey(siteId, date)
    if (week) weeks.set(key, week)
    const oldest = dayKey(siteId, addDays(date, -KEPT_DAYS))
    if (week) await saveDocument('week', key, week)
    for (const other of await listDocuments('week', dayKey(siteId, '')))
      if (other < oldest || (other === key && !week)) {
        weeks.delete(other)
        await removeDocument('week', other)
      }
  }

  return { covering, load, keep }
})
