import { defineStore } from 'pinia'
import type { Outcome } from '../../../contract/outcome'
import type { Known, Outlook } from '../../../core/planning/outlook'
import type { Days } from '../../../workflow/days'
import { sameData } from '../../../workflow/same-data'
import { knownOf, type WeekOptions } from '../../../workflow/week/known'
import { plain } from '../lib/plain'
import { useHistory } from './history'

/** What is known, or can be estimated, of the days that a plan looks at. */
export const useOutlook = defineStore('outlook', () => {
  const history = useHistory()
  /** The Forecast step and the search ask the same. It takes a second, so it is never worth ending an engine for. */
  let last: { known: Known; outcome: Promise<Outcome<Outlook>> } | undefined

  async function ask(siteId: string, days: Days, date: string, options?: WeekOptions): Promise<Outcome<Outlook>> {
    const [sun, prices] = await Promise.all([history.sunBefore(siteId, date), history.pricesBefore(siteId, date)])
    const known = plain(knownOf(days, date, { sun, prices }, options))
    // A day's prices do not wait for its solar forecast, without which it cannot be planned anyway.
    if (!known.sun[date]) known.site = { ...known.site, pv: undefined }
    if (!last || !sameData(last.known, known))
      last = { known, outcome: window.sunmill.runJob(crypto.randomUUID(), 'outlook', known, () => {}) }
    const outcome = await last.outcome
    if (outcome.status !== 'done') last = undefined
    return outcome
  }

  return { ask }
})
