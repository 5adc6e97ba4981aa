import type { DayForecast } from '../../../contract/day-record'
import type { SolarSeries } from '../../../core/forecast/forecast'
import type { LearntSun } from '../../../core/forecast/learning/learn'

export const dayForecast = (name: string, note: string, sun: LearntSun, series?: SolarSeries): DayForecast => ({
  name,
  note,
  series,
  outcomes: sun.outcomes,
  deciles: sun.deciles,
  persistence: sun.persistence,
  spread: sun.sentence,
})
