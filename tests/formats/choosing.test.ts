import { describe, expect, test } from 'vitest'
import { range } from '../../src/core/numbers'
import { readPrices } from '../../src/formats/read'
import { matching } from '../../src/formats/series/names'
import {
  comma,
  DAY,
  dotted,
  fileOf,
  iso,
  lines,
  notesOf,
  price,
  PRICES,
  prices,
  pricesOf,
  questionOf,
  SITE,
  sun,
  SUN_MW,
  two,
  utc,
  wall,
  workbook,
} from './support'

const HOURS = range(0, 24)
const volume = (hour) => 3000 + 17 * hour
const periods = (add = 0) => HOURS.map((h) => ({ start: utc(h), end: utc(h + 1), price: price(h) + add }))
const blocks = [
  [0, 8],
  [8, 20],
  [20, 24],
].map(([from, to]) => ({ start: utc(from), end: utc(to), price: 1 }))

describe('the right table is found', () => {
  test.each([
    ['blocks beside the hours', { blocks, hours: periods() }],
    ['blocks after the hours, under a day', [{ updatedAt: utc(-9), average: 3, hours: periods(), blocks }]],
    [
      'hours two lists deep',
      {
        data: [
          {
            market: 'DA',
            days: [{ datum: '15.04.2026', stunden: HOURS.map((h) => ({ stunde: h + 1, preis: price(h) })) }],
          },
        ],
      },
    ],
    [
      'a bare list under each day',
      [14, 15].map((day) => ({ date: `2026-04-${day}`, prices: day === 15 ? PRICES : pricesOf(24, 5) })),
    ],
    ['a bare list under its date', { date: DAY, unit: 'EUR/MWh', prices: PRICES }],
    ['lists side by side under a day', [{ area: 'BE', time: HOURS.map(iso), price: PRICES }]],
    [
      'rows under a list of names',
      { columns: ['time', 'volume', 'price'], data: HOURS.map((h) => [iso(h), volume(h), price(h)]) },
    ],
    [
      'periods with a breakdown',
      {
        days: [
          {
            date: DAY,
            blocks: HOURS.map((h) => ({
              no: h + 1,
              all: { price: price(h) },
              areas: ['N', 'S'].map((code) => ({ code, price: 7 })),
            })),
          },
        ],
      },
    ],
    ['XML attributes', `<r>${HOURS.map((h) => `<row time="${iso(h)}" price="${price(h)}"/>`).join('')}</r>`],
    [
      'XML texts with attributes',
      `<r><Day date="${DAY}">${HOURS.map((h) => `<Price hour="${h + 1}">${price(h)}</Price>`).join('')}</Day></r>`,
    ],
    [
      'XML values in attributes',
      `<r><Day v="${DAY}"/>${HOURS.map((h) => `<I><Hour v="${h + 1}"/><Price v="${price(h)}"/></I>`).join('')}</r>`,
    ],
    [
      'XML records called Table',
      `<Set>${HOURS.map((h) => `<Table><Data>20260415</Data><Ora>${h + 1}</Ora><Prezzo>${comma(price(h))}</Prezzo></Table>`).join('')}</Set>`,
    ],
    [
      'XML with days of hours',
      `<x:r xmlns:x="u">${[14, 15].map((d) => `<x:Dag><x:Datum>2026-04-${d}</x:Datum>${HOURS.map((h) => `<x:P><x:Uur>${h + 1}</x:Uur><x:Prijs>${price(h) + 15 - d}</x:Prijs></x:P>`).join('')}</x:Dag>`).join('')}</x:r>`,
    ],
    [
      'a long summary above',
      `Ceny 15.04.2026\n${lines(';Cena;Wolumen', (k) => `Blok ${'ABCDEFGHI'[k]};${80 + 3 * k},5;900`, 9)}\n\n${lines('Rynek;Godzina;Cena', (h) => `RDN;${h + 1};${comma(price(h))}`)}`,
    ],
    [
      'a total that adds up the hours',
      `${lines('Zone,Interval,Price', (h) => `RO,${h + 1},${price(h)}`)}\nTotal,300,1932`,
    ],
    [
      'days with units under them',
      lines('Hour,Tue 14/04,Wed 15/04\n,EUR/MWh,EUR/MWh', (h) => `${h + 1},7.5,${price(h)}`),
    ],
    ['prices with exponents', lines('Time\tPrice', (h) => `${wall(h)}\t${(price(h) / 10).toFixed(3)}E+01`)],
    [
      'a summary under the header',
      lines(
        'Hours;;Tue 14/04;Wed 15/04\nBase;EUR/MWh;80.5;81.5\nPeak;EUR/MWh;82.5;83.5',
        (h) => `H${h + 1};EUR/MWh;6;${price(h)}\n;MWh;20;30`,
      ),
    ],
    ['a summary in the column of hours', `Base,88.5\nPeak,91\n${lines('Price,Hour', (h) => `${price(h)},${h + 1}`)}`],
    [
      'a summary with times',
      `From,To,Mean price\n00:00,08:00,3\n08:00,20:00,4\n20:00,24:00,5\n\n${lines('Time,Price', (h) => `${wall(h)},${price(h)}`)}`,
    ],
    [
      'volumes under prices',
      `Prices (EUR/MWh)\n${lines('Time,BE', (h) => `${wall(h)},${price(h)}`)}\n\nVolumes (MWh)\n${lines('Time,BE', (h) => `${wall(h)},${volume(h)}`)}`,
    ],
    [
      'volumes over prices, under one header',
      `Stunde;DE\nMengen\n${lines('', (h) => `${h + 1};${volume(h)}`)}\nPreise in ct/kWh\n${lines('', (h) => `${h + 1};${comma((price(h) / 10).toFixed(4))}`)}`,
    ],
    [
      'wide volumes under wide prices',
      [
        'Prix',
        `Date;${HOURS.map((h) => h + 1).join(';')}`,
        `${DAY};${PRICES.join(';')}`,
        '',
        'Volumes',
        `Date;${HOURS.map((h) => h + 1).join(';')}`,
        `${DAY};${HOURS.map(volume).join(';')}`,
      ].join('\n'),
    ],
    [
      'volumes on another sheet',
      workbook({
        Volumes: [['Time', 'BE'], ...HOURS.map((h) => [wall(h), volume(h)])],
        Prices: [['Time', 'BE'], ...HOURS.map((h) => [wall(h), price(h)])],
      }),
    ],
    [
      'a volume under each price',
      lines('Hour,,Tue 14/04,Wed 15/04', (h) => `${two(h)} - ${two(h + 1)},€/MWh,1,${price(h)}\n,MWh,2,${volume(h)}`),
    ],
    [
      'captions above rows',
      [
        `15.04.2026;${HOURS.map((h) => h + 1).join(';')}`,
        'Volumen',
        `Nord;${HOURS.map(volume).join(';')}`,
        'Preis',
        `Nord;${PRICES.map(comma).join(';')}`,
      ].join('\n'),
    ],
    [
      'the same prices on two sheets',
      workbook(
        Object.fromEntries(
          ['Sell', 'Buy'].map((side) => [
            side,
            [['Time', side + ' volume', 'Price'], ...HOURS.map((h) => [wall(h), 5, price(h)])],
          ]),
        ),
      ),
    ],
  ])('%s', async (_, content) => expect(await prices(content)).toEqual(PRICES))

  test('hours over their quarters', async () => {
    const quarters = range(0, 96)
    const rows = [
      ['Market'],
      [null, ...quarters.map((q) => (q % 4 ? null : q / 4 + 1))],
      [DAY, ...quarters.map((q) => q + 1)],
      ['Clearing price'],
      ['Mainland', ...quarters.map((q) => price(q >> 2))],
    ]
    expect(await prices(workbook({ Results: rows }))).toEqual(PRICES)
  })

  test('a typical year under its settings, in standard time', async () => {
    const settings = lines('', (k) => `"Setting ${'abcdefghijkl'[k]}","${k % 3 ? 14.08 + k : 'Fixed'}"`, 12)
    const row = (k) => `4,${14 + Math.floor(k / 24)},${k % 24},9,${SUN_MW[(k + 1) % 24] * 1e6}`
    const text = `${settings}\n\n${lines('Month,Day,Hour,DC Array Output (W),AC System Output (W)', row, 72)}\nTotals,,,5,6`
    expect(await sun(text)).toEqual(SUN_MW)
  })
})

describe('the planner is asked', () => {
  test('between two lists of prices, and may name one as a column', async () => {
    const content = { SE3: periods(), SE4: periods(9) }
    expect((await questionOf(prices(content))).settledBy).toEqual(['sheet'])
    expect(await prices(content, { column: 'SE3' })).toEqual(PRICES)
  })

  test.each([
    ['a title', `Traded volumes\n${lines('Time,BE', (h) => `${wall(h)},${volume(h)}`)}`],
    ['a unit', lines('Time,Unit,BE', (h) => `${wall(h)},MWh,${volume(h)}`)],
  ])('if %s says volumes', async (_, text) =>
    expect((await questionOf(prices(text))).message).toContain('look like volumes'),
  )

  test('among days of the week', async () => {
    const question = await questionOf(prices(lines('Hour,Sat,Sun', (h) => `${h + 1},${price(h)},${price(h + 1)}`)))
    expect(question.answers.map(({ label }) => label)).toEqual(['Sat', 'Sun'])
  })

  test('for one of the nearest days of a file that ends too early', async () => {
    const source = await readPrices(fileOf(lines('Zeit;Preis', (h) => `${dotted(h)};${price(h % 24)}`, 24 * 12)), SITE)
    const { answers, days } = await questionOf((async () => source.day('2026-05-01'))())
    expect(answers.map(({ date }) => date)).toEqual(range(20, 27).map((day) => `2026-04-${day}`))
    expect(days).toEqual({ first: DAY, last: '2026-04-26' })
  })
})

describe('a series is chosen by name', () => {
  const AREAS = [
    ['Austria (AT)', 'AT', 'Day-ahead', 1],
    ['Austria (AT)', 'AT', 'Day-ahead', 2],
    ['Belgium (BE)', 'BE', 'Day-ahead', ''],
    ['Belgium (BE)', 'BE', 'Intraday', 1],
    ['Spain (ES)', 'ES', 'Intraday', 2],
  ]
  const bulk = lines(
    'InstanceCode,DateTime(UTC),ResolutionCode,AreaDisplayName,MapCode,ContractType,Sequence,Price',
    (h) =>
      AREAS.map((area, k) => `0f3be${k}77777777777,${utc(h).slice(0, 16)},PT60M,${area},${price(h + k)}`).join('\n'),
  )

  test.each([
    ['BE', 2],
    ['belgium', 2],
    ['AT', 0],
    ['AT, Sequence 2', 1],
    ['0f3be177777777777', 1],
  ])('%s', async (column, at) => expect(await prices(bulk, { column })).toEqual(pricesOf(24, at)))

  test('an intraday auction is pointed out', async () =>
    expect(await notesOf(readPrices, bulk, { series: 'ES' })).toContain('intraday'))

  test('among hundreds, in rows or across', async () => {
    const nodes = range(0, 400)
    const long = lines('Time,Node,LMP', (h) => nodes.map((k) => `${wall(h)},NODE_${k},${price(h) + k - 31}`).join('\n'))
    expect(await prices(long, { series: 'NODE_31' })).toEqual(PRICES)
    const row = (k) =>
      ['LMP', 'MCC']
        .map((part) => `N.${k},Hub,${part},${PRICES.map((each) => (part === 'LMP' ? each + k - 399 : 0.5))}`)
        .join('\n')
    const wide = `04/15/2026\n${lines(`Node,Type,Value,${HOURS.map((h) => `HE ${h + 1}`)}`, row, 400)}`
    expect(await prices(wide, { series: 'N.399', column: 'LMP' })).toEqual(PRICES)
  })

  test.each([
    ['BE', '0f3be777'],
    ['be', 'be3f7777'],
    ['NODE_1', 'NODE_12'],
    ['SE1', 'SE10'],
    ['ES', 'Prices'],
  ])('%s is not in %s', (part, name) => expect(matching([name], part)).toEqual([]))
  test.each([
    ['DK', 'DK1'],
    ['belg', 'Belgien [€/MWh]'],
    ['preis', 'Strompreis'],
    ['estimate10', 'pv_estimate10'],
  ])('%s is in %s', (part, name) => expect(matching([name], part)).toEqual([name]))
})
