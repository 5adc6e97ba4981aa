import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { meanCurve } from '../../src/core/forecast/forecast'
import { buildDay } from '../../src/core/model/day-model'
import type { DayInput } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { openingSituation } from '../../src/core/model/situation'
import { openModel } from '../../src/core/solver/highs'
import { measure, type Measured } from './measure'

export const hasCbc = (): boolean => !spawnSync('cbc', ['quit']).error

/** Native CBC's best cost for the very program that `ev` solves, in so many seconds. NaN where it finds no plan. */
export async function cbcMeanDay(day: DayInput, seconds: number): Promise<Measured<number>> {
  const problem = problemOf(day)
  const { program } = buildDay({ problem, situation: openingSituation(problem), pvMwh: meanCurve(day.outcomes) })
  const { offset } = program
  program.offset = 0
  const model = openModel(program, true, {})
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sunmill-bench-'))
  try {
    const file = path.join(folder, 'day.mps')
    fs.writeFileSync(file, model.exportModel('mps'))
    const run = await measure('cbc', [file, 'timeMode', 'elapsed', 'seconds', seconds.toFixed(1), 'solve'])
    return { ...run, value: (Number(/Objective value:\s*(\S+)/.exec(run.value)?.[1]) + offset) / problem.scale }
  } finally {
    model.dispose()
    fs.rmSync(folder, { recursive: true })
  }
}
