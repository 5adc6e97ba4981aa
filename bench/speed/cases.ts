import fs from 'node:fs'
import path from 'node:path'
import { loadDay } from '../../src/cli/day-inputs'
import { DEFAULT_SEED } from '../../src/core/methods'
import type { DayInput } from '../../src/core/model/input'
import { readUserFile } from '../../src/disk/user-files'
import { EXAMPLE_DATE, exampleSun } from '../../src/examples'
import { readActualDays } from '../../src/formats/read'

export const root = path.join(__dirname, '../..')

export const CASES = ['cement', 'quarter', 'large'] as const
export type CaseName = (typeof CASES)[number]

/** From long runs on the paper's formulation. `plainCosts` are the plain pipeline's, on the days of `actual.csv`. */
export interface Known {
  meanDayBest: number
  relaxedBound: number
  plainCosts?: number[]
}

export const fileOf = (name: CaseName, file: string): string => path.join(root, 'bench/cases', name, file)

export const knownOf = (name: CaseName): Known =>
  JSON.parse(fs.readFileSync(fileOf(name, 'known.json'), 'utf8')) as Known

export const inputsOf = (name: CaseName): string[] => [
  '--site',
  fileOf(name, 'site.json'),
  '--forecast',
  fileOf(name, 'forecast.csv'),
  '--persistence',
  '0',
]

export async function openCase(name: CaseName | 'food'): Promise<{ day: DayInput; suns: number[][] }> {
  if (name === 'food') {
    const { day } = await loadDay({ example: name, seed: DEFAULT_SEED })
    return { day, suns: [exampleSun(name, EXAMPLE_DATE).actualMwh] }
  }
  const { day } = await loadDay({
    site: fileOf(name, 'site.json'),
    forecast: fileOf(name, 'forecast.csv'),
    persistence: 0,
    seed: DEFAULT_SEED,
  })
  const actual = await readActualDays(await readUserFile(fileOf(name, 'actual.csv')), day.site)
  return { day, suns: actual.day(day.date).map((sun) => sun.pvMwh) }
}
