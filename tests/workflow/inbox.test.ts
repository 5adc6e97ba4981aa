import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Arrival } from '../../src/contract/inbox'
import { listFiles } from '../../src/disk/folder-files'
import { readActual, readSolar } from '../../src/formats/read'
import { coveredDays } from '../../src/formats/series/covered'
import {
  cutOff,
  EMPTY_INBOX,
  kindOf,
  newDoubts,
  restingOn,
  withArrival,
  withKnown,
} from '../../src/workflow/inbox/sorting'
import { SUN_MW, WORKS } from '../window/works-site'

const rows = (date: string, from = 0, to = 24): string =>
  SUN_MW.map((mw, hour) => `${date}T${String(hour).padStart(2, '0')}:00:00+09:00,${mw}\n`)
    .slice(from, to)
    .join('')
const file = (text: string) => ({ name: 'meter.csv', bytes: new TextEncoder().encode(text) })
const HEAD = 'time,mw\n'

test('a name says what a file holds only if it says one thing', () => {
  const names = {
    'Downloads/solar forecast 2026-05-08.xlsx': 'forecast',
    'meter/17.csv': 'actual',
    'Day-ahead_Prices.xml': 'prices',
    'intraday prices.csv': 'intraday-prices',
    'Lieferungen.xlsx': 'deliveries',
    'price forecast.csv': undefined,
    'imbalance prices.csv': undefined,
    'grid meter.csv': undefined,
    'Order 2026-05-08.xlsx': undefined,
  }
  expect(Object.keys(names).map((name) => kindOf(EMPTY_INBOX, name))).toEqual(Object.values(names))
})

test('an answer holds for files that differ only in their numbers', () => {
  const inbox = withKnown(EMPTY_INBOX, 'export 17.csv', 'prices', ['2026-05-09 is left out.'])
  expect(['export 104.csv', 'other 17.csv'].map((name) => kindOf(inbox, name))).toEqual(['prices', undefined])
  expect(newDoubts(inbox, 'export 18.csv', ['2026-05-10 is left out.', 'Taken as kW.'])).toEqual(['Taken as kW.'])
})

test('an undo takes with it the later imports that rest on it', () => {
  const taken = (id: string, kind: Arrival['kind'], ...days: number[]): Arrival => ({
    id,
    name: id,
    hash: id,
    at: '',
    text: '',
    status: 'taken',
    kind,
    dates: days.map((day) => `2026-05-0${day}`),
  })
  const all = [
    taken('a', 'actual', 1),
    taken('b', 'actual', 1, 2),
    taken('c', 'prices', 1),
    taken('d', 'actual', 2),
    taken('e', 'actual', 3),
  ]
  expect(restingOn(all.reduce(withArrival, EMPTY_INBOX), 'a').map(({ id }) => id)).toEqual(['d', 'b'])
})

test('a log may begin where the last one ended, and a gap before it is a question', async () => {
  const log = await readActual(file(HEAD + rows('2026-05-08', 10, 13)), WORKS)
  const read = (from: number) => coveredDays(log, { fromSteps: { '2026-05-08': from }, mayEndEarly: true })
  expect(read(10)).toEqual([{ date: '2026-05-08', from: 10, values: [...Array(10).fill(0), ...SUN_MW.slice(10, 13)] }])
  expect(() => read(9)).toThrow('There is no value for')
})

test('a fault in a middle day stops the whole file', async () => {
  const source = await readSolar(
    file(HEAD + rows('2026-05-08') + rows('2026-05-09', 0, 12) + rows('2026-05-10')),
    WORKS,
  )
  expect(() => coveredDays(source, { fromSteps: {}, mayEndEarly: false })).toThrow('2026-05-09 12:00')
})

test('a forecast that is cut off anywhere gives whole and right days, or a doubt', async () => {
  const text = HEAD + rows('2026-05-08') + rows('2026-05-09')
  const property = fc.asyncProperty(fc.integer({ min: 1, max: text.length }), async (length) => {
    const cut = file(text.slice(0, length))
    const read = await readSolar(cut, WORKS)
      .then((source) => ({ days: coveredDays(source, { fromSteps: {}, mayEndEarly: false }), ...source.reading }))
      .catch((error) => void expect(error.question.message).toContain('meter.csv'))
    if (!read || read.notes.length || cutOff(cut).length) return
    expect(read.days.map(({ values }) => values.value)).toEqual(length === text.length ? [SUN_MW, SUN_MW] : [SUN_MW])
  })
  await fc.assert(property, { seed: 1, numRuns: 60, examples: [[text.length], [text.indexOf('2026-05-09')]] })
})

test('a folder is listed one level deep, without unfinished downloads and lock files', async () => {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'sunmill-'))
  fs.mkdirSync(path.join(folder, 'meter/old'), { recursive: true })
  for (const name of ['a.csv', 'b.csv.crdownload', '~$c.xlsx', '.d', 'meter/e.csv', 'meter/old/f.csv'])
    fs.writeFileSync(path.join(folder, name), 'x')
  const before = await listFiles(folder)
  expect(before.map(({ name }) => name).sort()).toEqual(['a.csv', 'meter/e.csv'])
  fs.appendFileSync(path.join(folder, 'a.csv'), 'y')
  const changed = (await listFiles(folder)).filter(({ id }) => !before.some((old) => old.id === id))
  expect(changed.map(({ name }) => name)).toEqual(['a.csv'])
  fs.rmSync(folder, { recursive: true })
})
