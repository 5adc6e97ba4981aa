import { watchEffect } from 'vue'
import { locale } from '../lib/format'
import { router } from '../router'
import { useClock } from '../stores/clock'
import { useDay } from '../stores/day'
import { useSettings } from '../stores/settings'
import { useSites } from '../stores/sites'

/** Loads the saved work, goes to where the planner left off, and keeps that place saved. */
export async function startSession(): Promise<void> {
  const [settings, sites, clock, day] = [useSettings(), useSites(), useClock(), useDay()]
  const [info] = await Promise.all([window.sunmill.info(), settings.load(), sites.load()])
  locale.value = info.locale
  const { place } = settings.values
  await day.open(place?.date ?? clock.tomorrow)
  await router.replace(place?.path ?? '/forecast')
  watchEffect(() => {
    settings.change({ place: { date: day.date, path: router.currentRoute.value.path, leftOn: clock.today } })
  })
}
