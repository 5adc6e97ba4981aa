import { deflateRawSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { range } from '../../src/core/numbers'
import { LIMITS } from '../../src/formats/limits'
import { QuestionError } from '../../src/formats/question'
import { readActualDays, readCleared, readHistory, readPrices, readSolar } from '../../src/formats/read'
import {
  comma,
  DAY,
  fileOf,
  instant,
  iso,
  lines,
  price,
  prices,
  PRICES,
  questionOf,
  SITE,
  SUN_MW,
  two,
  utc,
  workbook,
} from './support'

const hours = range(0, 24)
const RUNS = Number(process.env.FUZZ_RUNS ?? 400)
const SAMPLES = [
  lines('time,p10,p50,p90', (h) => `${iso(h)},${SUN_MW[h] / 2},${SUN_MW[h]},${SUN_MW[h]}`),
  lines(
    'Prices (CET)\nDate;From;To;Cleared MWh;Price [€/MWh]',
    (h) => `15.04.2026;${two(h)}:00;${two(h + 1)}:00;2;${comma(price(h))}`,
  ),
  `Date,${hours.map((h) => `${h + 1}h`)}\n20260415,${SUN_MW}\n20260416,${SUN_MW}`,
  lines('15 April 2026\nHour\tkW', (h) => `${h + 1}\t${SUN_MW[h] * 1000}`),
  lines('MARGINALPDBC;', (h) => `2026;04;15;${h + 1};${price(h)};${price(h)};`),
  JSON.stringify({
    data: hours.map((h) => ({
      start_timestamp: instant(h),
      end_timestamp: instant(h + 1),
      marketprice: price(h),
      unit: 'Eur/MWh',
    })),
  }),
  JSON.stringify({
    utc_offset_seconds: 0,
    hourly: { time: hours.map((h) => utc(h + 1).slice(0, 16)), shortwave_radiation: SUN_MW },
  }),
  JSON.stringify({
    result: { watts: Object.fromEntries(hours.map((h) => [iso(h), SUN_MW[h]])) },
    message: { type: 'success', info: { timezone: 'UTC' } },
  }),
  `<Publication_MarketDocument><TimeSeries><currency_Unit.name>EUR</currency_Unit.name><curveType>A03</curveType><Period><timeInterval><start>2026-04-14T22:00Z</start><end>2026-04-15T22:00Z</end></timeInterval><resolution>PT60M</resolution><Point><position>1</position><price.amount>5</price.amount></Point></Period></TimeSeries></Publication_MarketDocument>`,
  workbook({ Day: [['time', 'value'], ...hours.map((h) => [iso(h), SUN_MW[h]])] }),
].map((sample) => Buffer.from(sample))

const SPLINTERS = [
  '',
  ',',
  ';',
  '"',
  '\n',
  '\t',
  ' ',
  '-',
  ':',
  '.',
  '0',
  '9',
  '24',
  '99999999',
  '1e308',
  'null',
  'Z',
  '[',
  '{',
  '<',
  '€',
  '__proto__',
  'constructor',
  '\0',
]
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...SPLINTERS)), { minLength: 1, maxLength: 5 })
const edited = (sample, changes) =>
  changes.reduce((bytes, [at, cut, text]) => {
    // Half of the edits go to the top, where headers and layouts are decided.
    const place = at % (at % 2 ? bytes.length : 120)
    return Buffer.concat([bytes.subarray(0, place), Buffer.from(text), bytes.subarray(place + cut)])
  }, sample)

const numbersIn = (value) =>
  typeof value === 'number'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(numbersIn)
      : []

async function resultOrRefusal(bytes, read) {
  try {
    const source = await read(fileOf(bytes), SITE)
    const numbers = numbersIn(source.day(DAY))
    expect(numbers.length % 24).toBe(0)
    expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([])
    source.days()
  } catch (error) {
    if (!(error instanceof QuestionError)) throw error
    expect(error.message).toMatch(/^sample\.csv: .+[.?]$/)
    expect(error.message.replace(/"[^"]*"/g, '')).not.toMatch(/undefined|NaN|\[object/)
  }
}

describe('fuzzing gives a result or a clear refusal', { timeout: 600_000 }, () => {
  const readers = fc.constantFrom(readSolar, readPrices, readActualDays, readHistory, readCleared)

  test('for damaged files', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(SAMPLES.length - 1), edits, readers, (at, changes, read) =>
        resultOrRefusal(edited(SAMPLES[at], changes), read),
      ),
      { seed: 1, numRuns: RUNS },
    ))

  test('for any bytes, any JSON and any table', () => {
    const cell = fc.constantFrom(
      ...SPLINTERS,
      iso(0),
      iso(1),
      DAY,
      '13:00',
      '1',
      '2',
      '46127.5',
      'time',
      'hour',
      'price',
      'kW',
    )
    const table = fc
      .array(fc.array(cell, { maxLength: 5 }), { maxLength: 12 })
      .map((rows) => rows.map((row) => row.join(';')).join('\n'))
    return fc.assert(fc.asyncProperty(fc.oneof(fc.uint8Array(), fc.json(), table), readers, resultOrRefusal), {
      seed: 2,
      numRuns: RUNS,
    })
  })

  test('and a row that is lost, doubled or moved never shifts a price', () => {
    const stamps = fc.constantFrom(
      iso,
      (h) => `${DAY} ${two(h)}:00`,
      (h) => `${DAY};${h}`,
      (h) => `${DAY};${h + 1}`,
    )
    const unshifted = async (stamp, from, to, keep, put) => {
      const rows = hours.map((h) => `${stamp(h)};${price(h)}`)
      const [row] = keep ? [rows[from]] : rows.splice(from, 1)
      if (put) rows.splice(to, 0, row)
      const read = prices([stamp(0).includes(';') ? 'Date;Hour;Price' : 'Time;Price', ...rows].join('\n'))
      if (keep === put) expect((await questionOf(read)).message).toMatch(/no price|doubled/)
      else expect(await read).toEqual(PRICES)
    }
    return fc.assert(fc.asyncProperty(stamps, fc.nat(23), fc.nat(23), fc.boolean(), fc.boolean(), unshifted), {
      seed: 3,
      numRuns: RUNS / 2,
    })
  })
})

/** An archive of one part that declares a size of one byte. */
function lyingZip(packed) {
  const [local, central, end] = [30, 46, 22].map((size) => Buffer.alloc(size))
  local.write('PK\x03\x04')
  central.write('PK\x01\x02')
  central.writeUInt16LE(8, 10)
  central.writeUInt32LE(1, 24)
  end.write('PK\x05\x06')
  end.writeUInt16LE(1, 10)
  end.writeUInt32LE(local.length + packed.length, 16)
  return Buffer.concat([local, packed, central, end])
}

test.each([
  ['size', () => new Uint8Array(LIMITS.fileBytes + 1), 'larger than 100 MB'],
  ['rows', () => '1\n'.repeat(LIMITS.rows + 1), 'more than 600,000 rows'],
  ['columns', () => '1,'.repeat(LIMITS.columns + 1), 'more than 2,000 columns'],
  ['nesting in JSON', () => '['.repeat(100_000), 'nested'],
  ['nesting in XML', () => '<a>'.repeat(100_000), 'nested'],
  ['entities in XML', () => '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', 'entities'],
  ['rows that XML implies', () => SAMPLES[8].toString().replace('2026-04-15', '9026-04-15'), 'rows'],
  [
    'unpacked size',
    () => lyingZip(Buffer.concat(Array(31).fill(deflateRawSync(Buffer.alloc(1e7), { finishFlush: 2 })))),
    'unpacks to more than 300 MB',
  ],
])(
  'a file past the limit on %s is refused',
  async (_, content, cause) => expect((await questionOf(prices(content()))).message).toContain(cause),
  60_000,
)
