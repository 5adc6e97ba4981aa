import { defineStore } from 'pinia'
import type { DayRecord, Outline } from '../../../contract/day-record'
import { attentionOf, outlineOf } from '../../../workflow/attention'
import { sameData } from '../../../workflow/same-data'
import { attentionText } from '../day/attention-text'

/** Calls the planner through the system's notifications, once for each piece of news. */
export const useCalls = defineStore('calls', () => {
  /** By site: what the last call said, and what the planner knew then. */
  const last = new Map<string, { knew: Outline; said: Outline }>()

  function tell(siteId: string, day: DayRecord): void {
    const { handedOut, result, now } = day.run?.state ?? {}
    if (!handedOut || !result || now === undefined) return
    const before = last.get(siteId)
    const news = attentionOf(
      day.site,
      before && sameData(before.knew, handedOut) ? before.said : handedOut,
      result,
      now,
    )
    if (!news) return
    last.set(siteId, { knew: handedOut, said: outlineOf(day.site, result) })
    const { title, lines } = attentionText(day, result.steps, news)
    void window.sunmill.notify(`${title}: ${day.site.name}`.slice(0, 200), lines.join('\n').slice(0, 500), siteId)
  }

  return { tell }
})
