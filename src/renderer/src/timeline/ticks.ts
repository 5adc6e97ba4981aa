import { clockText, type DeliveryDay } from '../../../core/time/day'

export interface Tick {
  t: number
  text: string
  /** It parts two days. */
  midnight: boolean
}

/** Every three hours of one day, and fewer the more days there are. */
export function ticksOf({ steps }: DeliveryDay): Tick[] {
  const days = new Set(steps.map(({ date }) => date)).size
  const everyMinutes = days === 1 ? 180 : days <= 4 ? 360 : 720
  return [...steps.map(({ minute }) => minute), 1440].flatMap((minute, t) => {
    const midnight = days > 1 && steps[t]?.date !== steps[t - 1]?.date
    return minute % everyMinutes && !midnight ? [] : [{ t, text: midnight ? '' : clockText(minute), midnight }]
  })
}
