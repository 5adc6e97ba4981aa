import type { DayForecast, DayRecord } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import { dayAheadOf, hasStarted } from '../record'

export const EXAMPLE_NOTE = 'Made up for this date, to try Sunmill with.'

type Series = Partial<Pick<DayRecord, 'prices' | 'priceForecast' | 'intradayPrices' | 'sun'>> & {
  forecast?: DayForecast
}

export type Estimates = Pick<DayRecord, 'forecast' | 'priceEstimate'>

export const inputCommands = {
  /** What the planner types or takes away: deliveries, the opening state, the choice of method. */
  edit: (_: DayRecord, { changes }: { changes: Partial<DayRecord> }): Partial<DayRecord> => changes,

  /** What stands in for files that the day lacks. It never takes a file's place. */
  estimate: (day: DayRecord, { estimates }: { estimates: Estimates }): Partial<DayRecord> =>
    hasStarted(day)
      ? {}
      : {
          ...(estimates.priceEstimate && { priceEstimate: estimates.priceEstimate }),
          ...(estimates.forecast && (!day.forecast || day.forecast.estimated) && { forecast: estimates.forecast }),
        },

  /** Series that were read from a file. */
  import(day: DayRecord, { series }: { series: Series }): Partial<DayRecord> {
    // A day that has run on estimated prices must still get its real ones.
    const awaitsPrices = !day.prices && !!dayAheadOf(day)
    if (hasStarted(day) && (series.forecast ?? series.priceForecast ?? (series.prices && !awaitsPrices)))
      throw new InputError(
        `${day.date} has started, so its forecast and prices stay. A newer forecast goes into the Intraday step.`,
      )
    // The example's made-up sun has nothing to do with a real forecast.
    return { ...(series.forecast && day.sun?.note === EXAMPLE_NOTE && { sun: undefined }), ...series }
  },
}
