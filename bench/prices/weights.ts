import { gather, pool, solve } from '../../src/core/forecast/prices/fit'
import type { PriceHistory } from '../../src/core/forecast/prices/forecast'
import { learnPrices } from '../../src/core/forecast/prices/model'
import { SIGNS } from '../../src/core/forecast/prices/signs'
import { FITTED_LEADS } from '../../src/core/forecast/prices/starting-weights'
import { PRICE_TUNING } from '../../src/core/forecast/prices/tuning'
import { round } from '../../src/core/numbers'
import { SITE } from './zones'

/** One robust regression over all hours of all these zones, for each lead. */
function fitAll(zones: PriceHistory[], sunMwh?: PriceHistory): number[][] {
  const models = zones.map((history) => learnPrices({ site: SITE, history, sunMwh }, '2100-01-01', 1))
  const zeros = SIGNS.map(() => 0)
  return FITTED_LEADS.map((lead) => {
    let weights = zeros
    for (let pass = 0; pass < 4; pass++) {
      const evidence = models.flatMap(({ origins, setting }) => gather(origins, lead, setting, weights, Infinity))
      weights = solve(pool(evidence), zeros, 100)
    }
    return weights
  })
}

/** The sun's weights come from the first two zones alone, which lie beside the place of its forecast. */
export function fitStartingWeights(zones: PriceHistory[], sunMwh?: PriceHistory): Record<string, number[]> {
  // Every season counts here.
  PRICE_TUNING.longestHistory = 100_000
  const [plain, sunny] = [fitAll(zones), fitAll(zones.slice(0, 2), sunMwh)]
  return Object.fromEntries(
    SIGNS.map((sign, k) => [sign, (sign.startsWith('sun') ? sunny : plain).map((weights) => round(weights[k], 2))]),
  )
}
