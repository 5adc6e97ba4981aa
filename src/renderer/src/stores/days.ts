import { defineStore } from 'pinia'
import { shallowReactive } from 'vue'
import { dayKey, type DayRecord } from '../../../contract/day-record'
import { InputError } from '../../../core/errors'
import { range } from '../../../core/numbers'
import { addDays, daysBetween } from '../../../core/time/day'
import { apply, type Command } from '../../../workflow/apply'
import { changedDates, type Days } from '../../../workflow/days'
import { isClosed } from '../../../workflow/record'
import { CARRY_DAYS } from '../../../workflow/revise'
import { formatDate } from '../lib/format'
import { plain } from '../lib/plain'
import { listDocuments, loadDocument, removeDocument, saveDocument } from './documents'
import { usePapers } from './papers'
import { useSettings } from './settings'
import { useSettlements } from './settlements'
import { useSites } from './sites'
import { useToasts } from './toasts'

/** How far a change flows on at once. Later days follow when they are opened. */
const FLOW_DAYS = 35

/** The days that can bear on these, or be changed by them. */
function stretchAround(dates: string[]): string[] {
  const sorted = [...dates].sort()
  const [first, last] = [sorted[0], sorted[sorted.length - 1]]
  return range(-CARRY_DAYS, daysBetween(first, last) + FLOW_DAYS + 1).map((k) => addDays(first, k))
}

/** Every site's days: it loads them, hands commands to the workflow, and saves what changed. */
export const useDays = defineStore('days', () => {
  const [sites, settings, toasts] = [useSites(), useSettings(), useToasts()]
  const papers = usePapers()
  const records = shallowReactive(new Map<string, DayRecord>())
  /** These are never written over. */
  const unreadable = new Set<string>()

  /** Reads the days around `dates`. `false`, with a message shown, if one of `dates` cannot be read. */
  async function load(siteId: string, dates: string[]): Promise<boolean> {
    await papers.load(siteId)
    const stored = new Set(await listDocuments('day', dayKey(siteId, '')))
    const keys = stretchAround(dates).map((date) => dayKey(siteId, date))
    const wanted = keys.filter((key) => stored.has(key) && !records.has(key))
    const loaded = await Promise.all(wanted.map((key) => loadDocument('day', key)))
    wanted.forEach((key, k) => {
      const record = loaded[k]
      if (record === undefined) unreadable.add(key)
      else unreadable.delete(key)
      if (record && !records.has(key)) records.set(key, record)
    })
    return !dates.some((date) => unreadable.has(dayKey(siteId, date)))
  }

  /** The days around `dates`, as far as they are loaded. It is reactive. */
  function around(siteId: string, dates: string[]): Days | undefined {
    const site = sites.list.find(({ id }) => id === siteId)?.site
    if (!site || dates.some((date) => unreadable.has(dayKey(siteId, date)))) return undefined
    const found = stretchAround(dates).flatMap((date) => records.get(dayKey(siteId, date)) ?? [])
    const choices = settings.values.choices?.[siteId]
    return {
      site,
      choices,
      ...papers.of(siteId),
      records: Object.fromEntries(found.map((record) => [record.date, record])),
    }
  }

  async function save(siteId: string, record: DayRecord, before?: DayRecord): Promise<boolean> {
    const key = dayKey(siteId, record.date)
    records.set(key, record)
    const [saved] = await Promise.all([
      saveDocument('day', key, record),
      useSettlements().follow(siteId, record, before),
    ])
    if (isClosed(record)) await removeDocument('policy', key)
    return saved
  }

  /** For days that are loaded: they change before this returns. Gives whether all of it is on disk. */
  async function sendNow(siteId: string, commands: Command | Command[]): Promise<boolean> {
    const list = plain([commands].flat())
    if (!list.length) return true
    const before = around(
      siteId,
      list.map(({ date }) => date),
    )
    if (!before) return false
    try {
      const after = apply(before, list)
      const saves = changedDates(before, after).map((date) => save(siteId, after.records[date], before.records[date]))
      return (await Promise.all(saves)).every(Boolean)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      toasts.fail(error.message.replace(/\b\d{4}-\d\d-\d\d\b/g, (date) => formatDate(date)))
      return false
    }
  }

  /** For any days of any site. A refusal is shown, changes nothing and gives `false`. */
  async function send(siteId: string, commands: Command | Command[]): Promise<boolean> {
    const dates = [commands].flat().map(({ date }) => date)
    return !dates.length || ((await load(siteId, dates)) && sendNow(siteId, commands))
  }

  return { load, around, send, sendNow }
})
