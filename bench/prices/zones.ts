import { readFile } from 'node:fs/promises'
import type { PriceHistory } from '../../src/core/forecast/prices/forecast'
import { readHistory, readPrices } from '../../src/formats/read'

export const SITE = { timeZone: 'Europe/Berlin', stepMinutes: 60, currency: 'EUR' } as const

/** Every constant was chosen on the first zones. The others are only reported. */
export const TUNING_ZONES = ['Deutschland/Luxemburg', 'Frankreich', 'Dänemark 2', 'Polen', 'Schweiz', 'Ungarn']
export const REPORTED_ZONES = [
  'Belgien',
  'Niederlande',
  'Österreich',
  'Tschechien',
  'Dänemark 1',
  'Norwegen 2',
  'Schweden 4',
  'Italien (Nord)',
  'Slowenien',
]

/** One zone of SMARD's hourly download of wholesale prices. */
export async function readZone(file: string, zone: string): Promise<PriceHistory> {
  const source = await readPrices({ name: file, bytes: await readFile(file) }, SITE, { column: zone })
  return Object.fromEntries(source.days().days.map(({ date, value }) => [date, value]))
}

/** The day-ahead forecasts in Elia's solar download, by date. */
export async function readSun(file: string): Promise<Record<string, number[]>> {
  const source = await readHistory({ name: file, bytes: await readFile(file) }, { ...SITE, pv: { peakMw: 1 } })
  return Object.fromEntries(
    source.days().days.flatMap(({ date, value }) => (value.forecast ? [[date, value.forecast.value]] : [])),
  )
}
