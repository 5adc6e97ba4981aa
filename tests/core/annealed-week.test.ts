import { beforeAll, expect, test } from 'vitest'
import { linesDays } from '../../bench/plants/lines'
import { loadDay } from '../../src/cli/day-inputs'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { inline } from '../../src/core/parallel'
import { horizonTask } from '../../src/core/planning/week/schedule'
import { loadSolver } from '../../src/core/solver/highs'
import { shortOf } from './support/days'

beforeAll(loadSolver)

const shortInQuickWeek = async (days) =>
  shortOf(replay(problemOf(days), await inline.run(horizonTask, { days, effort: 'quick' })))

test("the food line's week meets every delivery, though one needs its cold store full to the brim", async () => {
  expect(await shortInQuickWeek((await loadDay({ example: 'food', seed: 1 }, 7)).day)).toBe(0)
})

test('a week whose search ends just over a limit is mended, and not given up for an idle plant', async () => {
  // The longest search misses as much. An idle plant misses 2,344.
  expect(await shortInQuickWeek(linesDays(81, 7))).toBeCloseTo(21.3, 1)
})
