import type { WeekJobs } from '../contract/week-jobs'
import { priceTrack } from '../core/forecast/prices/track'
import { lookAhead } from '../core/planning/outlook'
import type { Handlers } from './handler'

export const weekHandlers: Handlers<keyof WeekJobs> = {
  outlook: async (known) => lookAhead(known),
  priceTrack: async (request) => priceTrack(request) ?? null,
}
