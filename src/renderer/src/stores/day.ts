import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { dayKey, type Choices, type DayRecord } from '../../../contract/day-record'
import { InputError } from '../../../core/errors'
import { dayPrices, type DayPrices } from '../../../core/market/prices'
import { addDays, deliveryDay } from '../../../core/time/day'
import { dayAtSite } from '../day/place'
import { hasStarted, inputOf, newRecord, staleReasons, statusOf } from '../day/record'
import { CARRY_DAYS, changed, revised } from '../day/revise'
import { plain, sameData } from '../lib/plain'
import { useClock } from './clock'
import { loadDocument, saveDocument } from './documents'
import { useSettings } from './settings'
import { useSites } from './sites'

async function plannedBefore(siteId: string, date: string): Promise<DayRecord | undefined> {
  for (let back = 1; back <= CARRY_DAYS; back++) {
    const record = await loadDocument('day', dayKey(siteId, addDays(date, -back)))
    if (record?.plan) return record
  }
  return undefined
}

/** The open delivery day of the open site. Its record is replaced, never changed in place, and saves itself. */
export const useDay = defineStore('day', () => {
  const sites = useSites()
  const settings = useSettings()
  const clock = useClock()
  const date = shallowRef(clock.tomorrow)
  /** Names the record's document. It changes together with the record. */
  const key = shallowRef('')
  /** Missing with no site, and where the day's document cannot be read. */
  const record = shallowRef<DayRecord>()
  let before: DayRecord | undefined
  let asked: { date: string; siteId?: string; opened?: Promise<void> } = { date: date.value }

  /** With this day's deliveries in it. */
  const site = computed(
    () => record.value && { ...record.value.site, demand: record.value.demand ?? record.value.site.demand },
  )
  const delivery = computed(() => record.value && deliveryDay(record.value.date, record.value.site))
  /** The prices, or why the day has none. */
  const pricing = computed((): { prices?: DayPrices; problem?: string } => {
    if (!record.value || !delivery.value) return {}
    const given = { dayAhead: record.value.prices?.values, intraday: record.value.intradayPrices?.values }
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
    const day = request.date
    const { currentId: id } = sites
    const [saved, earlier] = id ? await Promise.all([loadDocument('day', dayKey(id, day)), plannedBefore(id, day)]) : []
    if (request !== asked) return asked.opened
    const { current } = sites
    before = earlier
    date.value = day
    key.value = id ? dayKey(id, day) : ''
    record.value =
      id && current && saved !== undefined
        ? revised(saved ?? newRecord(current, day, settings.values.choices?.[id]), {}, current, before)
        : undefined
  }

  function change(changes: Partial<DayRecord>): void {
    if (!record.value || !sites.current) return
    const next = revised(record.value, plain(changes), sites.current, before)
    if (sameData(next, record.value)) return
    record.value = next
    void saveDocument('day', key.value, next)
  }

  /** For work that ends after the planner may have moved on. Gives `false` if the day is gone or wants no change. */
  async function changeDay(
    target: string,
    changesOf: (saved: DayRecord) => Partial<DayRecord> | undefined,
  ): Promise<boolean> {
    const saved = target === key.value ? record.value : await loadDocument('day', target)
    const changes = saved && changesOf(saved)
    if (!saved || !changes) return false
    if (target === key.value) change(changes)
    else await saveDocument('day', target, changed(saved, changes))
    return true
  }

  /** Takes a strategy, a controller or their options for this day, and for the site's new days. */
  function adopt(changes: Partial<Choices>): void {
    if (!record.value || !sites.currentId) return
    const choices = { ...record.value.choices, ...changes }
    change({ choices })
    settings.change({ choices: { ...settings.values.choices, [sites.currentId]: choices } })
  }

  watch(
    () => ({ id: sites.currentId, site: sites.current, today: clock.today }),
    (now, last) => {
      if (now.id === last.id) change({})
      // A day that was asked for together with the site is meant as it is.
      else if (asked.siteId !== now.id) void open(dayAtSite(asked.date, last.today, now.today))
    },
  )

  return { date, key, record, site, delivery, pricing, input, status, started, stale, open, change, changeDay, adopt }
})
