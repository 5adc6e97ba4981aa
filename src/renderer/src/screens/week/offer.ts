import { useSettings } from '../../stores/settings'
import { useSites } from '../../stores/sites'

export const WEEK_DAYS = 7

/** Answers the offer to look ahead, for good: with a number of days, or with none to leave the site as it is. */
export async function answerOffer(days?: number): Promise<void> {
  const [{ currentId, current, save }, settings] = [useSites(), useSettings()]
  if (!currentId || !current) return
  settings.change({ weekOffered: [...new Set([...(settings.values.weekOffered ?? []), currentId])] })
  if (days) await save(currentId, { ...current, planning: { ...current.planning, days } })
}
