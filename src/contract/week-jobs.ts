import type { PriceTrack, TrackRequest } from '../core/forecast/prices/track'
import type { Known, Outlook } from '../core/planning/outlook'

export interface WeekJobs {
  /** The facts of the days that a plan looks at, with estimates for what no file covers. */
  outlook: { input: Known; output: Outlook; progress: never }
  /** How Sunmill's price forecast has held on the last days. `null` with too few prices. */
  priceTrack: { input: TrackRequest; output: PriceTrack | null; progress: never }
}
