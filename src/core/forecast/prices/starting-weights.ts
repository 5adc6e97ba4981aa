import type { SIGNS } from './signs'

/** The leads, in days, of the columns below. Those between are interpolated. */
export const STARTING_LEADS = [1, 2, 4, 7]

/** The weights that a fit starts from, and all that a week of prices has. `bench/prices.ts --weights` prints them. */
export const STARTING_WEIGHTS: Record<(typeof SIGNS)[number], number[]> = {
  'last day': [0.17, 0.1, 0.09, 0.16],
  'level of the last day': [0.12, 0.1, 0.06, 0.04],
  'fall of the last day': [-0.07, -0.09, -0.07, -0.43],
  'last price, early in the day': [1.08, 0.42, 0.32, 0.08],
  'last evening': [0.15, 0.07, 0.07, 0.08],
  'fast profile': [0.2, 0.15, 0.03, -0.01],
  'level of the fast profile': [-0.24, -0.01, -0.09, -0.11],
  'slow profile': [-0.09, -0.17, -0.23, -0.28],
  'level of the slow profile': [0.08, 0.24, 0.31, 0.37],
  'usual shape': [-0.08, -0.12, -0.14, -0.15],
  constant: [0.01, 0.14, 0.25, -0.12],
  'difference of the kind of day': [-0.2, -0.08, -0.1, -0.02],
  'level of that difference': [-0.26, -0.34, -0.3, -0.22],
  'difference of the other day of rest': [0.31, 0.22, 0.24, 0.13],
  Saturday: [-0.06, -0.3, -0.28, -0.13],
  Sunday: [-0.44, -0.59, -0.65, -0.38],
  'night after a day of rest': [-0.09, -0.1, -0.16, -0.11],
  'last day, if of the same kind': [0.13, 0.08, 0.04, 0.16],
  'sun of the day': [0, 0, 0, 0],
  'sun of the last day': [0, 0, 0, 0],
}
