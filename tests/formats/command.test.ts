import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { Command } from 'commander'
import { afterAll, expect, test } from 'vitest'
import { addSeriesOptions, loadSeries } from '../../src/cli/series-options'
import { readHistory, readPrices, readSolar } from '../../src/formats/read'
import { DAY, iso, lines, price, PRICES, SITE, SUN_MW } from './support'

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sunmill-series-'))
afterAll(() => fs.rmSync(folder, { recursive: true }))

async function dayFrom(read, flag, text, args, naming = {}) {
  const file = path.join(folder, 'series.csv')
  fs.writeFileSync(file, text)
  const command = addSeriesOptions(new Command().exitOverride().option(`--${flag} <file>`), flag, naming)
  return (
    await loadSeries(read, flag, command.parse([`--${flag}`, file, ...args], { from: 'user' }).opts(), SITE, naming)
  ).day(DAY)
}

test('a question names the flag of its own file, and that flag settles it', async () => {
  const areas = lines('time,North,South', (h) => `${iso(h)},${price(h)},9`)
  await expect(dayFrom(readPrices, 'intraday-prices', areas, [])).rejects.toThrow('add --intraday-prices-column NAME')
  expect(await dayFrom(readPrices, 'intraday-prices', areas, ['--intraday-prices-column', 'nor'])).toEqual(PRICES)

  const inKw = lines('time,pv', (h) => `${iso(h)},${SUN_MW[h] * 1000}`)
  await expect(dayFrom(readSolar, 'forecast', inKw, [])).rejects.toThrow(
    '--forecast-unit kW|kWh or --forecast-source-peak-mw NUMBER',
  )
  expect(await dayFrom(readSolar, 'forecast', inKw, ['--forecast-source-peak-mw', '8000'])).toEqual({ value: SUN_MW })
})

test('a history takes its options bare or with its flag in front', async () => {
  const text = lines('time,a,b', (h) => `${iso(h)},${SUN_MW[h] * 1000},${SUN_MW[h] * 500}`)
  const meant = { actualMwh: SUN_MW, forecast: { value: SUN_MW.map((mw) => mw / 2) } }
  expect(
    await dayFrom(readHistory, 'history', text, ['--actual-column', 'a', '--forecast-column', 'b', '--unit', 'kW']),
  ).toEqual(meant)
  const prefixed = ['--history-column', 'a', '--history-forecast-column', 'b', '--history-unit', 'kW']
  expect(await dayFrom(readHistory, 'history', text, prefixed, { prefixed: true })).toEqual(meant)
})
