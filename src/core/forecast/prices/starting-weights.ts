import type { SIGNS } from './signs'

/** The leads, in days, that have a regression of their own, and a column below. */
export const FITTED_LEADS = [1, 2, 4, 7]

/** The weights that a fit starts from, and all that a week of prices has. `bench/prices.ts --weights` prints them. */
export const STARTING_WEIGHTS: Record<(typeof SIGNS)[number], number[]> = {
  'last day': [0.16, 0.11, 0.12, 0.17],
  'level of the last day': [0.22, 0.18, 0.1, 0.06],
  'fall of the last day': [-0.05, -0.11, -0.1, -0.43],
  'last price, early in the day': [1.57, 0.58, 0.37, 0.09],
  'last price, in the first hours': [-0.49, -0.12, -0.13, 0.04],
  'level of the last day, early in the day': [-0.43, -0.24, -0.08, -0.08],
  'last evening': [0.1, 0.04, 0.07, 0.06],
  'median of two weeks': [0.2, 0.37, 0.41, 0.34],
  'fast profile': [0.21, 0.2, 0.1, 0.06],
  'level of the fast profile': [-0.19, 0.01, -0.14, -0.11],
  'slow profile': [-0.05, -0.11, -0.16, -0.21],
  'level of the slow profile': [0.08, 0.26, 0.32, 0.39],
  'usual shape': [-0.03, -0.07, -0.09, -0.1],
  constant: [0.06, 0.23, 0.32, -0.08],
  'difference of the kind of day': [-0.18, -0.04, -0.08, 0.01],
  'level of that difference': [-0.21, -0.25, -0.24, -0.23],
  'difference of the other day of rest': [0.27, 0.15, 0.2, 0.1],
  Saturday: [-0.1, -0.34, -0.35, -0.16],
  Sunday: [-0.41, -0.54, -0.64, -0.4],
  'day before a day of rest': [-0.23, -0.36, -0.3, -0.14],
  'night after a day of rest': [-0.15, -0.18, -0.3, -0.19],
  'step at midnight': [0.67, 0.62, 0.64, 0.4],
  'last day, if of the same kind': [0.13, 0.09, 0.05, 0.17],
  'sun of the day': [-0.12, -0.13, -0.13, -0.15],
  'sun of the last day': [-0.04, 0.01, 0.01, -0.06],
}
