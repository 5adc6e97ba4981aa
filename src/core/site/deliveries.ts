import { holdsOn, type Calendar } from '../time/windows'
import type { Demand } from './schema'

/** The lines that fall on this date. */
export const deliveriesOn = (calendar: Calendar, demand: readonly Demand[], date: string): Demand[] =>
  demand.filter((line) => holdsOn(line, date, calendar))
