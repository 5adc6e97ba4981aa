import { describe, expect, test } from 'vitest'
import { range } from '../../src/core/numbers'
import { readPrices } from '../../src/formats/read'
import {
  AUTUMN,
  DAY,
  lines,
  notesOf,
  price,
  PRICES,
  prices,
  pricesOf,
  questionOf,
  SPRING,
  two,
  utc,
  wall,
} from './support'

const HOURS = range(0, 24)
const bareUtc = (hours) => utc(hours).slice(0, 16).replace('T', ' ')
const keyed = (key, time) => HOURS.map((h) => ({ [key]: time(h), price: price(h) }))

describe('a stated zone holds', () => {
  test.each([
    ['in a comment', `# Toutes les heures en UTC\n${lines('date,prix', (h) => `${bareUtc(h)},${price(h)}`)}`],
    [
      'in a legend of two columns',
      `# site_time in Asia/Tokyo; time in UTC\n${lines('site_time,time,price', (h) => `${bareUtc(h + 9)},${bareUtc(h)},${price(h)}`)}`,
    ],
    [
      'in a legend of the second column',
      `# stamp: GMT\n${lines('date,stamp,price', (h) => `${bareUtc(h - 1)},${bareUtc(h)},${price(h)}`)}`,
    ],
    ['at the end of a name', keyed('startTimeUtc', bareUtc)],
    ['at the start of a name', keyed('GMTTime', bareUtc)],
    ['in a name in capitals', keyed('GMTINTERVALEND', (h) => bareUtc(h + 1))],
    ['in a name with another zone', keyed('timestampEET', (h) => bareUtc(h + 3))],
    ['in a name with prevailing time', keyed('datetime_beginning_ept', (h) => bareUtc(h - 4))],
    [
      'in the name of the day',
      { deliveryDateUTC: DAY, values: range(-2, 24).map((h) => ({ time: bareUtc(h), price: price(h) })) },
    ],
    ['in metadata', { metadata: { units: { time: 'UTC' } }, data: keyed('time', bareUtc) }],
    [
      'in a remark of JSON',
      { note: 'All times are UTC', created: '2026-04-14 09:00 EET', data: keyed('time', bareUtc) },
    ],
    ['as an abbreviation and an offset', keyed('time', (h) => `${bareUtc(h - 4)}:00 EDT-0400`)],
    ['as an offset and an abbreviation', keyed('time', (h) => `${bareUtc(h + 3)}:00 +0300 EEST`)],
    [
      'over an unmarked local end',
      lines('End UTC,Interval,Price', (h) => `${bareUtc(h + 1)},${wall(h + 1)},${price(h)}`),
    ],
    ['where the local column is second', lines('time,local time,price', (h) => `${bareUtc(h)},${wall(h)},${price(h)}`)],
    [
      'where two columns are the same ends',
      lines('Interval,Interval End,Price', (h) => `${wall(h + 1)},${wall(h + 1)},${price(h)}`),
    ],
    ["by AEMO's convention", HOURS.map((h) => ({ SETTLEMENTDATE: bareUtc(h + 11), REGIONID: 'SA1', RRP: price(h) }))],
  ])('%s', async (_, content) => expect(await prices(content)).toEqual(PRICES))

  test('two unmarked columns that disagree are pointed out', async () => {
    const text = lines('time,stamp,price', (h) => `${wall(h)},${wall(h + 2)},${price(h)}`)
    expect(await notesOf(readPrices, text)).toContain('give different times')
  })
})

describe('dates without a year', () => {
  const SPELLINGS = [
    (d) => `${d}/04`,
    (d) => `${d}.04.`,
    (d) => `${d}.04`,
    (d) => `04-${d}`,
    (d) => `Apr ${d}`,
    (d) => `${d}-Apr`,
    (d) => `${d} avril`,
    (d) => `${d} kwietnia`,
    (d) => `4월 ${d}일`,
    (d) => `${['Di', 'Mi', 'Do'][d - 14]} ${d}.4.`,
  ].map((spell) => [spell(15), spell])
  const [dayOf, valueOf] = [(k) => 14 + Math.floor(k / 24), (k) => price(k - 24)]

  test.each(SPELLINGS)('%s in rows, in stamps and as columns', async (_, spell) => {
    expect(
      await prices(lines('Date;Hour;Price', (k) => `${spell(dayOf(k))};${(k % 24) + 1};${valueOf(k)}`, 72)),
    ).toEqual(PRICES)
    expect(await prices(lines('Time;Price', (k) => `${spell(dayOf(k))} ${two(k % 24)}:00;${valueOf(k)}`, 72))).toEqual(
      PRICES,
    )
    expect(
      await prices(lines(`Hour;${[14, 15, 16].map(spell).join(';')}`, (h) => `${h + 1};7.5;${price(h)};9.5`)),
    ).toEqual(PRICES)
  })

  const weekend = lines('Hour,Sat 20/06,Sun 21/06', (h) => `${h + 1},7.5,${price(h)}`)

  test('Sunday is read for Sunday', async () => expect(await prices(weekend, { date: '2026-06-21' })).toEqual(PRICES))

  test.each([
    ['another day', weekend, '2026-06-22'],
    ['another weekday', weekend, '2027-06-21'],
    ["another year than the title's", `Results of 2025-06-21\n${weekend.replace(/Sat |Sun /g, '')}`, '2026-06-21'],
  ])('%s is refused', async (_, text, date) =>
    expect((await questionOf(prices(text, { date }))).settledBy).toEqual(['date']),
  )

  test('New Year lies between two years', async () => {
    const text = lines('Time (UTC),Price', (k) => `${k ? '1 Jan' : '31 Dec'} ${two((k + 23) % 24)}:00,${price(k)}`)
    expect(await prices(text, { date: '2027-01-01' })).toEqual(PRICES)
  })

  test('a month and a day, with the hours across', async () => {
    const text = lines(
      `Monat;Tag;${HOURS.map((h) => `H${h + 1}`).join(';')}`,
      (k) => `4;${10 + k};${pricesOf(24, k - 5).join(';')}`,
      9,
    )
    expect(await prices(text)).toEqual(PRICES)
  })
})

describe('ranges that count the hours of a clock change', () => {
  const clock = (quarter) => `${two(quarter >> 2)}:${two((quarter % 4) * 15)}`
  test.each([
    [AUTUMN, 25, (h) => `${two(h)}-${two(h + 1)}`, 1],
    [AUTUMN, 25, (q) => `${clock(q)} - ${clock(q + 1)}`, 4],
    [SPRING, 23, (h) => `${h}-${h + 1}`, 1],
  ])('%s', async (date, hours, rangeOf, each) => {
    const text = lines('Dia;Hora;Precio', (k) => `${date};${rangeOf(k)};${price(Math.floor(k / each))}`, hours * each)
    expect(await prices(text, { date })).toEqual(pricesOf(hours))
  })
})
