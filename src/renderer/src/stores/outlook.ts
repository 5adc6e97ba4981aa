import { defineStore } from 'pinia'
import type { Outcome } from '../../../contract/outcome'
import type { PriceTrack } from '../../../core/forecast/prices/track'
import type { Outlook } from '../../../core/planning/outlook'
import type { Site } from '../../../core/site/schema'
import type { Days } from '../../../workflow/days'
import { knownOf, type WeekOptions } from '../../../workflow/week/known'
import { rememberJob } from '../lib/remember-job'
import { useHistory } from './history'

/** What is known, or can be estimated, of the days that a plan looks at. */
export const useOutlook = defineStore('outlook', () => {
  const history = useHistory()
  const [lookAhead, judge] = [rememberJob('outlook'), rememberJob('priceTrack')]

  async function ask(siteId: string, days: Days, date: string, options?: WeekOptions): Promise<Outcome<Outlook>> {
    const [sun, prices] = await Promise.all([history.sunBefore(siteId, date), history.pricesBefore(siteId, date)])
    const known = knownOf(days, date, { sun, prices }, options)
    // A day's prices do not wait for its solar forecast, without which it cannot be planned anyway.
    return lookAhead(known.sun[date] ? known : { ...known, site: { ...known.site, pv: undefined } })
  }

  /** How Sunmill's own forecast of `prices` has held. */
  async function track(
    siteId: string,
    site: Site,
    date: string,
    prices: Record<string, number[]>,
  ): Promise<Outcome<PriceTrack | null>> {
    const sun = await history.sunBefore(siteId, date)
    const sunMwh = Object.fromEntries(sun.flatMap((day) => (day.forecast ? [[day.date, day.forecast.value]] : [])))
    return judge({ site, history: prices, sunMwh })
  }

  return { ask, track }
})
