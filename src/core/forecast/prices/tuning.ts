/** The constants of the price forecast. docs/prices.md says on which zones they were chosen. */
export const PRICE_TUNING = {
  /** Days. Older prices are not read. */
  longestHistory: 270,
  /** Half-lives in days: of the three running profiles, of the usual miss, and of a day's weight in the fit. */
  fastDays: 2,
  usualDays: 7,
  slowDays: 28,
  missDays: 14,
  fitDays: 80,
  /** A price counts in full up to about this many usual misses from what was expected. */
  spike: 3,
  /** How much of a weekend's measured difference is taken out of the running profiles. */
  weekendShare: 0.85,
  /** Errors beyond this many usual misses weigh less in the fit. */
  robust: 0.7,
  /** In hours of evidence: the pull of all hours' weights to the starting ones, and of one hour's to those of all. */
  pullToStart: 1500,
  pullToAll: 100,
  /** The weight of the next hour's evidence in an hour's fit. */
  neighbour: 0.5,
  /** How many past forecasts lend their errors to the ranges and scenarios. */
  errorPaths: 100,
  /** Errors on the days that were fitted are too small, the more so with few days and a long lead. */
  widening: 1.05,
  wideningDays: 0.5,
}
