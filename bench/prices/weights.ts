import { gather, pool, solve } from '../../src/core/forecast/prices/fit'
import type { PriceHistory } from '../../src/core/forecast/prices/forecast'
import { learnPrices } from '../../src/core/forecast/prices/model'
import { SIGNS } from '../../src/core/forecast/prices/signs'
import { STARTING_LEADS } from '../../src/core/forecast/prices/starting-weights'
import { round } from '../../src/core/numbers'
import { addDays } from '../../src/core/time/day'
import { SITE } from './zones'

/** The starting weights: one robust regression over all hours of all these zones, for each lead. */
export function fitStartingWeights(zones: PriceHistory[]): Record<string, number[]> {
  const models = zones.map((history) =>
    learnPrices({ site: SITE, history }, addDays(Object.keys(history).sort().reverse()[0], 1), 1),
  )
  const zeros = SIGNS.map(() => 0)
  const byLead = STARTING_LEADS.map((lead) => {
    let weights = zeros
    for (let pass = 0; pass < 4; pass++)
      weights = solve(
        pool(models.flatMap(({ origins, setting }) => gather(origins, lead, setting, weights, Infinity))),
        zeros,
        100,
      )
    return weights
  })
  return Object.fromEntries(SIGNS.map((sign, k) => [sign, byLead.map((weights) => round(weights[k], 2))]))
}
