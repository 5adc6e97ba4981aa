import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { dayKey, type Choices, type DayRecord } from '../../../contract/day-record'
import { InputError } from '../../../core/errors'
import { dayPrices, type DayPrices } from '../../../core/market/prices'
import { deliveryDay } from '../../../core/time/day'
import type { DayCommand } from '../../../workflow/apply'
import { dayOf } from '../../../workflow/days'
import { dayAheadOf, demandOf, hasStarted, inputOf, staleReasons, statusOf } from '../../../workflow/record'
import { sameData } from '../../../workflow/same-data'
import { dayAtSite } from '../day/place'
import { useClock } from './clock'
import { useDays } from './days'
import { useSettings } from './settings'
import { useSites } from './sites'

/** The open delivery day of the open site. Its record is replaced, never changed in place, and saves itself. */
export const useDay = defineStore('day', () => {
  const sites = useSites()
  const settings = useSettings()
  const clock = useClock()
  const days = useDays()
  const opened = shallowRef<{ date: string; siteId?: string }>({ date: clock.tomorrow })
  const date = computed(() => opened.value.date)
  const siteId = computed(() => opened.value.siteId)
  /** Names the record's document. It changes together with the record. */
  const key = computed(() => (siteId.value ? dayKey(siteId.value, date.value) : ''))
  /** Missing with no site, and where the day's document cannot be read. It stays the same object while it says the same. */
  const record = computed<DayRecord | undefined>((last) => {
    const around = opened.value.siteId && days.around(opened.value.siteId, [date.value])
    const now = around ? dayOf(around, date.value) : undefined
    return sameData(now, last) ? last : now
  })
  let asked: { date: string; siteId?: string; opened?: Promise<void> } = { date: date.value }

  /** The days around it. */
  const around = computed(() => (siteId.value ? days.around(siteId.value, [date.value]) : undefined))
  /** With this day's deliveries in it. */
  const site = computed(() => record.value && { ...record.value.site, demand: demandOf(record.value) })
  const delivery = computed(() => record.value && deliveryDay(record.value.date, record.value.site))
  /** The prices, or why the day has none. */
  const pricing = computed((): { prices?: DayPrices; problem?: string } => {
    if (!record.value || !delivery.value) return {}
    const given = { dayAhead: dayAheadOf(record.value)?.values, intraday: record.value.intradayPrices?.values }
    try {
      return { prices: dayPrices(record.value.site, delivery.value, given) }
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message }
      throw error
    }
  })
  /** Ready for a job. Missing until the day has its forecast and its prices. */
  const input = computed(() => record.value && pricing.value.prices && inputOf(record.value))
  const status = computed(() => (record.value ? statusOf(record.value) : 'empty'))
  const started = computed(() => !!record.value && hasStarted(record.value))
  const stale = computed(() => (record.value ? staleReasons(record.value) : []))

  /** If another day is asked for meanwhile, that one opens. */
  function open(day: string): Promise<void> {
    asked = { date: day, siteId: sites.currentId }
    return (asked.opened = load(asked))
  }

  async function load(request: typeof asked): Promise<void> {
    if (request.siteId) await days.load(request.siteId, [request.date])
    if (request !== asked) return asked.opened
    opened.value = { date: request.date, siteId: request.siteId }
  }

  /** A command for this day. The record has changed when it returns. */
  function send(command: DayCommand): void {
    if (siteId.value) void days.sendNow(siteId.value, { ...command, date: date.value })
  }

  const change = (changes: Partial<DayRecord>): void => send({ kind: 'edit', changes })

  /** Takes a strategy, a controller or their options for this day, and for the site's new days. */
  function adopt(changes: Partial<Choices>): void {
    if (!record.value || !sites.currentId) return
    const choices = { ...record.value.choices, ...changes }
    change({ choices })
    settings.change({ choices: { ...settings.values.choices, [sites.currentId]: choices } })
  }

  watch(
    () => ({ id: sites.currentId, today: clock.today }),
    (now, last) => {
      // A day that was asked for together with the site is meant as it is.
      if (now.id !== last.id && asked.siteId !== now.id) void open(dayAtSite(asked.date, last.today, now.today))
    },
  )

  return {
    siteId,
    date,
    key,
    record,
    around,
    site,
    delivery,
    pricing,
    input,
    status,
    started,
    stale,
    open,
    send,
    change,
    adopt,
  }
})
