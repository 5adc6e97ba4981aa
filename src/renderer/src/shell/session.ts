import { watch } from 'vue'
import type { MenuCommand } from '../../../contract/bridge'
import { dayAfterMidnight } from '../day/place'
import { locale } from '../lib/format'
import { router } from '../router'
import { useClearing } from '../stores/clearing'
import { useClock } from '../stores/clock'
import { useDay } from '../stores/day'
import { useInbox } from '../stores/inbox'
import { useKeeper } from '../stores/keeper'
import { useNavigation } from '../stores/navigation'
import { useSettings } from '../stores/settings'
import { useSites } from '../stores/sites'

/** A screen that finds `?do=` in its address does that, and takes it out again. */
const MENU_PLACES: Record<Exclude<MenuCommand, 'resumed' | 'today' | 'arrived'>, string> = {
  'import-forecast': '/forecast?do=import',
  'export-order': '/purchases?do=export',
  'step-forecast': '/forecast',
  'step-strategy': '/strategy',
  'step-purchases': '/purchases',
  'step-intraday': '/intraday',
  site: '/site',
  history: '/history',
  help: '/help',
}

/** Goes to where the planner left off. On a later date that is today if it runs, and otherwise tomorrow's order. */
async function resume(): Promise<void> {
  const [clock, day, { place }] = [useClock(), useDay(), useSettings().values]
  if (place) await day.open(place.date)
  if (place && (place.leftOn === clock.today || (day.status === 'running' && day.date !== clock.today)))
    await router.replace(place.path)
  else {
    await day.open(clock.today)
    await useNavigation().goToDay(day.started ? clock.today : clock.tomorrow)
  }
}

/** Loads the saved work, and from then on follows the menu and the clock, and keeps the planner's place saved. */
export async function startSession(): Promise<void> {
  const [settings, sites, clock, day] = [useSettings(), useSites(), useClock(), useDay()]
  const [info] = await Promise.all([window.sunmill.info(), settings.load(), sites.load()])
  locale.value = info.locale
  await useKeeper().catchUp()
  await resume()
  useClearing()
  void useInbox().look()

  watch(
    () => ({ date: day.date, path: router.currentRoute.value.path, leftOn: clock.today, siteId: sites.currentId }),
    ({ siteId, ...place }) => siteId && settings.change({ place }),
    { immediate: true },
  )
  watch([() => clock.today, () => sites.currentId], ([today, siteId], [wasToday, lastSiteId]) => {
    const date = dayAfterMidnight(day.date, wasToday, today)
    if (siteId === lastSiteId && date !== day.date) void useNavigation().browseToDay(date)
  })
  window.sunmill.onMenu((command, siteId) => {
    if (command === 'resumed') clock.tick()
    else if (command === 'arrived') void useInbox().look()
    else if (document.querySelector('dialog[open]')) return
    else if (command === 'today') {
      if (siteId) sites.select(siteId)
      void useNavigation().goToDay(clock.today)
    } else void router.push(MENU_PLACES[command])
  })
}
