import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { linesDays } from '../../bench/plants/lines'
import { fileOf } from '../../bench/speed/cases'
import { FIRST, writeMadeUpDays } from '../../bench/speed/made-up-days'
import { loadDay, loadSite } from '../../src/cli/day-inputs'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { inline } from '../../src/core/parallel'
import { horizonTask } from '../../src/core/planning/week/schedule'
import { loadSolver } from '../../src/core/solver/highs'
import { shortOf } from './support/days'
import { planWeek } from './support/weeks'

beforeAll(loadSolver)

const shortInWeek = async (days, effort = 'quick') =>
  shortOf(replay(problemOf(days), await inline.run(horizonTask, { days, effort })))

test("the food line's week meets every delivery, though one needs its cold store full to the brim", async () => {
  expect(await shortInWeek((await loadDay({ example: 'food', seed: 1 }, 7)).day)).toBe(0)
})

test('a week whose search ends just over a limit is mended, and not given up for an idle plant', async () => {
  // The longest search misses as much. An idle plant misses 2,344.
  expect(await shortInWeek(linesDays(81, 7))).toBeCloseTo(21.3, 1)
})

test('a week that sets with its first runs in the wrong order is searched again', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sunmill-'))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  const site = fileOf('feed', 'site.json')
  const files = writeMadeUpDays(await loadSite({ site }), folder)
  const { day } = await loadDay({ site, ...files, date: FIRST, seed: 1 }, 7)
  expect(await shortInWeek(day, 'first')).toBe(0)
})

test('a battery that opens under its least charge is back in the first hour, and stays for the week', async () => {
  const { days } = await planWeek(linesDays(22, 7), { effort: 'quick' })
  const levels = days.flatMap(({ steps }) => steps.map((step) => step.socMwh))
  expect(Math.min(...levels)).toBeCloseTo(0.1, 6)
  expect(Math.max(...levels)).toBeCloseTo(1, 6)
})
