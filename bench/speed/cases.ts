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
/** With start costs, shortest runs and changeovers, at market prices. */
export const ORDINARY_CASES = ['box', 'feed'] as const
export type CaseName = (typeof CASES | typeof ORDINARY_CASES)[number]

/** From long runs on the paper's formulation. `plainCosts` are the plain pipeline's, on the days of `actual.csv`. */
export interface Known {
  meanDayBest: number
  relaxedBound?: number
  plainCosts?: number[]
}

export const fileOf = (name: CaseName, file: string): string => path.join(root, 'bench/cases', name, file)

export const knownOf = (name: CaseName): Known =>
  JSON.parse(fs.readFileSync(fileOf(name, 'known.json'), 'utf8')) as Known

function optionsOf(name: CaseName): { site: string; forecast: string; prices?: string; persistence?: number } {
  const files = { site: fileOf(name, 'site.json'), forecast: fileOf(name, 'forecast.csv') }
  const prices = fileOf(name, 'prices.csv')
  return fs.existsSync(prices) ? { ...files, prices } : { ...files, persistence: 0 }
}

export const inputsOf = (name: CaseName): string[] =>
  Object.entries(optionsOf(name)).flatMap(([option, value]) => [`--${option}`, String(value)])

export async function openCase(name: CaseName | 'food'): Promise<{ day: DayInput; suns: number[][] }> {
  if (name === 'food') {
    const { day } = await loadDay({ example: name, seed: DEFAULT_SEED })
    return { day, suns: [exampleSun(name, EXAMPLE_DATE).actualMwh] }
  }
  const { day } = await loadDay({ ...optionsOf(name), seed: DEFAULT_SEED })
  const actual = await readActualDays(await readUserFile(fileOf(name, 'actual.csv')), day.site)
  return { day, suns: actual.day(day.date).map((sun) => sun.pvMwh) }
}
