import { DateTime } from 'luxon'
import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'
import { dayKey, type DayRecord } from '../../../contract/day-record'
import type { Failure } from '../../../contract/outcome'
import { addDays } from '../../../core/time/day'
import { dueCommand, followsClock, type Clock } from '../../../workflow/clock'
import type { Replan } from '../../../workflow/run'
import { workOut } from '../../../workflow/tasks'
import { plain } from '../lib/plain'
import { useCalls } from './calls'
import { useClock } from './clock'
import { useDays } from './days'
import { listDocuments, loadDocument } from './documents'
import { useSettings } from './settings'
import { useSettlements } from './settlements'
import { useSites } from './sites'

/** How far back days are closed where the clock has never looked. */
const FIRST_LOOK_DAYS = 35

/** Keeps every site's days up with the clock, whichever screen is open. */
export const useKeeper = defineStore('keeper', () => {
  const [sites, settings, clock, days] = [useSites(), useSettings(), useClock(), useDays()]
  /** By site: why today could not be planned again. It is tried again when the day changes. */
  const failures = shallowReactive(new Map<string, Failure & { of: DayRecord }>())
  const refused = new WeakSet<DayRecord>()
  const planning = new Set<string>()
  let queue: Promise<unknown> = Promise.resolve()

  function clockAt(siteId: string): Clock {
    const zone = sites.list.find(({ id }) => id === siteId)?.site.timeZone
    const today = DateTime.fromMillis(clock.nowMs, { zone }).toISODate() ?? ''
    const since = settings.values.keptUntil?.[siteId] ?? addDays(today, -FIRST_LOOK_DAYS)
    return { today, nowMs: clock.nowMs, since: since < today ? since : today }
  }

  function todayAt(siteId: string): DayRecord | undefined {
    const { today } = clockAt(siteId)
    return days.around(siteId, [today])?.records[today]
  }

  /** Closes the days that are over and moves today on. It needs no solver. */
  async function passTime(siteId: string): Promise<void> {
    const at = clockAt(siteId)
    const stored = (await listDocuments('day', dayKey(siteId, ''))).map((key) => key.slice(-10))
    for (const date of stored.filter((each) => each >= at.since && each <= at.today)) {
      await days.load(siteId, [date])
      const around = days.around(siteId, [date])
      const record = around?.records[date]
      if (!record || refused.has(record)) continue
      const command = dueCommand(around, date, at)
      if (!command) await useSettlements().mend(siteId, record)
      else if (!(await days.sendNow(siteId, command))) refused.add(record)
    }
    settings.change({ keptUntil: { ...settings.values.keptUntil, [siteId]: at.today } })
  }

  /** Plans the rest of today again if something new is known. */
  async function replanToday(siteId: string): Promise<void> {
    const day = todayAt(siteId)
    const state = day?.run?.state
    if (!day || !state?.handedOut || !state.outdated || !followsClock(day, clock.nowMs)) return
    if (planning.has(siteId) || failures.get(siteId)?.of === day) return
    const replan: Replan = async (request) => {
      const policy = (await loadDocument('policy', dayKey(siteId, day.date))) ?? undefined
      const outcome = await window.sunmill.runJob(
        crypto.randomUUID(),
        'replan',
        plain({ ...request, policy }),
        () => {},
      )
      if ('message' in outcome) failures.set(siteId, { ...outcome, of: day })
      return outcome.status === 'done' ? outcome.value : undefined
    }
    failures.delete(siteId)
    planning.add(siteId)
    const command = await workOut(day, { kind: 'instruct' }, { replan }).finally(() => planning.delete(siteId))
    if (todayAt(siteId) !== day) return replanToday(siteId)
    if (!command) return
    void days.sendNow(siteId, command)
    useCalls().tell(siteId, todayAt(siteId) ?? day)
  }

  /** Ends when time has passed. New plans follow by themselves. */
  function catchUp(): Promise<unknown> {
    const work = async (): Promise<void> => {
      for (const { id } of sites.list) await passTime(id)
      for (const { id } of sites.list) void replanToday(id)
    }
    return (queue = queue.then(work, work))
  }

  function retry(siteId: string): Promise<void> {
    failures.delete(siteId)
    return replanToday(siteId)
  }

  watch(() => [clock.nowMs, ...sites.list.map(({ id }) => todayAt(id))], catchUp)

  return { failures, clockAt, catchUp, retry }
})
