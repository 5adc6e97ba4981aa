import type { DayForecast, DayRecord } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import { hasStarted } from '../record'

export const EXAMPLE_NOTE = 'Made up for this date, to try Sunmill with.'

type Series = Partial<Pick<DayRecord, 'prices' | 'intradayPrices' | 'sun'>> & { forecast?: DayForecast }

export const inputCommands = {
  /** What the planner types or takes away: deliveries, the opening state, the choice of method. */
  edit: (_: DayRecord, { changes }: { changes: Partial<DayRecord> }): Partial<DayRecord> => changes,

  /** Series that were read from a file. */
  import(day: DayRecord, { series }: { series: Series }): Partial<DayRecord> {
    if (hasStarted(day) && (series.forecast ?? series.prices))
      throw new InputError(
        `${day.date} has started, so its forecast and prices stay. A newer forecast goes into the Intraday step.`,
      )
    // The example's made-up sun has nothing to do with a real forecast.
    return { ...(series.forecast && day.sun?.note === EXAMPLE_NOTE && { sun: undefined }), ...series }
  },
}
