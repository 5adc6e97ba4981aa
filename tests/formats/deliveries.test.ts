import { Command } from 'commander'
import fc from 'fast-check'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect, test } from 'vitest'
import { addDemandOption, loadDemand } from '../../src/cli/demand-option'
import { fileHandlers } from '../../src/engine/file-handlers'
import { readDeliveries } from '../../src/formats/deliveries/read'
import { fileOf, questionOf, SITE, workbook } from './support'

const products = [
  { id: 'portland', name: 'Portland cement', unit: 't' },
  { id: 'slag', name: 'Slag cement', unit: 't' },
  { id: '4711', name: 'Rapid', unit: 't' },
]
const site = { ...SITE, products }
const FIRST = '2026-04-13'
const open = (content, options = {}, own = site) =>
  readDeliveries(fileOf(Array.isArray(content) ? content.join('\n') : content), own, options, FIRST)
const read = async (content, options = {}, own = site) =>
  (await open(content, options, own)).deliveries
    .map(({ date, due, product, quantity }) => `${date} ${due} ${product} ${quantity}`)
    .sort()

const TIMED = ['2026-04-13 08:00 portland 25', '2026-04-13 14:30 slag 12.5', '2026-04-14 24:00 4711 1250']
const UNTIMED = TIMED.map((text) => text.replace(/\d\d:\d\d/, '24:00'))

test.each(
  Object.entries({
    'our own columns': [
      'date,time,product,quantity',
      '2026-04-13,08:00,portland,25',
      '2026-04-13,14:30,slag,12.5',
      '2026-04-14,,4711,1250',
    ],
    'pasted cells without a header': [
      'Portland cement\t25\t13/04/2026\t8:00 AM',
      'SLAG CEMENT\t12.5\t13/04/2026\t2:30 PM',
      'Rapid\t1,250\t14/04/2026\t',
    ],
    'one cell for date and time, and units in the cells': [
      'Produit;Livraison;Quantité',
      'portland;13/04/2026 8h00;25 t',
      'slag;13/04/2026 14h30;12 500 kg',
      'rapid;14/04/2026;1 250 t',
    ],
    'an ERP list with a title, two dates, padded numbers and a total': [
      'Offene Aufträge;;Stand: 10.04.2026',
      '',
      'Auftrag;Auftragsdatum;Kunde;Material;Bezeichnung;Menge;ME;Preis;Lieferdatum;Uhrzeit',
      '5001;01.04.2026;Total;portland;Portland cement;25,000;TO;98,50;13.04.2026;080000',
      '5002;02.04.2026;Bau AG;slag;Slag cement;12.500,000;KG;0,09;13.04.2026;143000',
      '5003;02.04.2026;Bau AG;000004711;Rapid;1.250,000;TO;120,00;14.04.2026;',
      'Summe;;;;;13.775,000;;;;',
      'Seite 1 von 1',
    ],
    'days without a year, written once, with slots and a bare total': [
      'Day;Slot;Grade;Tonnes',
      'Mon 13.04.;08:00-10:00;portland;25',
      ';14:30-16:00;slag;12,5',
      'Tue 14.04.;;rapid;1250',
      ';;;1287,5',
    ],
    'headers in a language that is not known': [
      'Päivä;Klo;Tuote;Määrä',
      '13.4.2026;8:00;portland;25',
      '13.4.2026;14:30;slag;12,5',
      '14.4.2026;24:00;rapid;1250',
    ],
    'times in UTC, and a cancelled line': [
      'due,item,qty,status',
      '2026-04-13T06:00:00Z,portland,25,open',
      '2026-04-13T12:30:00Z,slag,12.5,open',
      '2026-04-14,4711,1250,open',
      '2026-04-14,slag,9,Cancelled',
    ],
    'a workbook of day numbers and shares of a day': workbook({
      Info: [['Read me']],
      Plan: [
        ['Date', 'Time', 'Product', 'Quantity'],
        [null, null, null, '[kg]'],
        [46125, 1 / 3, 'portland', 25_000],
        [46125, 14.5 / 24, 'slag', 12_500],
        [46126, null, 4711, 1_250_000],
      ],
    }),
  }),
)('reads %s', async (_, content) => expect(await read(content)).toEqual([...TIMED].sort()))

test.each(
  Object.entries({
    'a column for each product': [
      'Date,Portland cement (t),Slag cement (kg),Rapid,Total',
      '2026-04-13,25,12500,,37.5',
      '2026-04-14,0,-,1250,1250',
      'Total,25,12500,1250,',
    ],
    'a column for each day': [
      'Week 16',
      'Product;Mon 13 Apr;Tue 14 Apr;Total',
      'portland;25;;25',
      'slag;12,5;0;12,5',
      'rapid;;1250;1250',
      'Total;37,5;1250;1287,5',
    ],
    'two such tables, one under the other': [
      'Product;13.04.2026',
      'portland;25',
      'slag;12,5',
      '',
      'Product;14.04.2026',
      'rapid;1250',
    ],
    'dates that a database wrote with 00:00': [
      'ShipDate,SKU,Qty',
      '2026-04-13 00:00:00,portland,25',
      '2026-04-13 00:00:00,slag,12.5',
      'ShipDate,SKU,Qty',
      '2026-04-14 00:00:00,4711,1250',
    ],
    subtotals: [
      'Date;Product;Quantity',
      '13.04.2026;portland;25',
      '13.04.2026;slag;12,5',
      '13.04.2026 Total;;37,5',
      '14.04.2026;rapid;1250',
      ';Rapid total;1250',
      'Grand total;;1287,5',
    ],
  }),
)('reads %s, due by 24:00', async (_, content) => expect(await read(content)).toEqual([...UNTIMED].sort()))

test('other columns become the note, and the reading names the columns', async () => {
  const { deliveries, reading } = await open([
    'Order no,Customer,Date,Product,Qty,Price',
    '5001,=Acme,2026-04-13,slag,25,98',
  ])
  expect(deliveries).toEqual([
    { product: 'slag', quantity: 25, date: '2026-04-13', due: '24:00', note: 'Order no 5001, =Acme' },
  ])
  expect(reading.sentence).toBe(
    'Read 1 delivery, with the date from "Date", the product from "Product", the quantity from "Qty".',
  )
})

test('a quantity that is not known is left out with a note', async () => {
  const notes = async (...rows) => (await open(rows)).reading.notes
  expect(await notes('Date,slag,portland', '2026-04-13,n/a,5')).toEqual(['"n/a" on line 2 is taken as no delivery.'])
  expect(await notes('Date,Product,Qty', '2026-04-13,slag,5', '2026-04-14,rapid,')).toEqual([
    'There is no quantity on line 3, so it is left out.',
  ])
})

test('a site with one product needs no column for it', async () => {
  expect(await read(['Date,Quantity', '2026-04-13,25'], {}, { ...site, products: [products[1]] })).toEqual([
    '2026-04-13 24:00 slag 25',
  ])
})

const HEAD = 'Date;Product;Quantity'
test.each([
  [[HEAD, '2026-04-13;Slag cemnt;5'], /"Slag cemnt" on line 2 is none of/, 0, ['2026-04-13 24:00 slag 5']],
  [[HEAD, '2026-04-13;Sand;5', '2026-04-13;slag;6'], /"Sand" on line 2/, 3, ['2026-04-13 24:00 slag 6']],
  [
    ['Date;slag;Portlnd', '2026-04-13;5;6'],
    /"Portlnd" on line 1/,
    0,
    ['2026-04-13 24:00 portland 6', '2026-04-13 24:00 slag 5'],
  ],
  [
    [HEAD, '05/06/2026;slag;5', '05/07/2026;slag;6'],
    /"05\/06\/2026" is ambiguous/,
    0,
    ['2026-06-05 24:00 slag 5', '2026-07-05 24:00 slag 6'],
  ],
  [[HEAD, '2026-04-13;slag;1.250'], /on line 2 may mean 1.25 or 1250/, 1, ['2026-04-13 24:00 slag 1250']],
  [
    [HEAD, '2026-04-10;slag;5', '2026-04-13;slag;6'],
    /line 2 is due on 2026-04-10, before the first day/,
    0,
    ['2026-04-13 24:00 slag 6'],
  ],
  [
    [HEAD, '2026-04-13;slag;5 pallets'],
    /in "pallets", but Slag cement is counted in "t"/,
    0,
    ['2026-04-13 24:00 slag 5'],
  ],
  [
    ['Date;Product;Ordered qty;Open qty', '2026-04-13;slag;9;5'],
    /may hold the quantity/,
    1,
    ['2026-04-13 24:00 slag 5'],
  ],
  [
    ['Requested date;Confirmed delivery;Product;Qty', '2026-04-13;2026-04-14;slag;5'],
    /may hold the date/,
    1,
    ['2026-04-14 24:00 slag 5'],
  ],
  [
    workbook({
      'Week 16': [HEAD.split(';'), ['2026-04-13', 'slag', 5]],
      'Week 17': [HEAD.split(';'), ['2026-04-20', 'slag', 6]],
    }),
    /More than one sheet/,
    2,
    ['2026-04-13 24:00 slag 5', '2026-04-20 24:00 slag 6'],
  ],
])('asks, and takes the answer (%#)', async (content, message, choice, expected) => {
  const question = await questionOf(open(content))
  expect(question.message).toMatch(message)
  expect(await read(content, question.answers[choice].options)).toEqual(expected)
})

test.each([
  [
    [HEAD, '13.04.2026;slag;5', '31.04.2026;slag;5'],
    /^sample.csv: "31.04.2026" on line 3 is not a date that exists. Correct it/,
  ],
  [[HEAD, '2026-02-30;slag;5'], /"2026-02-30" on line 2 is not a date that exists/],
  [[HEAD, '13/04/2026;slag;5', '14/04/2026;slag;5', '04/15/2026;slag;5'], /"04\/15\/2026" on line 4 is not a date/],
  [[HEAD, 'Tue 13.04.2026;slag;5'], /weekday and the date .* on line 2 do not agree/],
  [[HEAD, '2026-04-13;slag;5', '2026-04-13;rapid;5', ';slag;7'], /no date on line 4/],
  [[HEAD, '2026-04-13;slag;5', 'asap;slag;7'], /"asap" on line 3 is not a date/],
  [[HEAD, '2026-04-13;slag;5', '2026-04-14;slag;#REF!'], /"#REF!" on line 3 is not a number/],
  [[HEAD, '2026-04-13;slag;-5'], /line 2 is below zero/],
  [['Date;Time;Product;Quantity', '2026-04-13;25:00;slag;5'], /"25:00" on line 2 is not a time/],
  [['Date,Product,Quantity', '2026-04-13,slag,12,5'], /more values than headers on line 2/],
  [['Dear Anna,', 'see you on Monday.'], /No deliveries were found/],
])('names the line and the remedy (%#)', async (content, message) =>
  expect((await questionOf(open(content))).message).toMatch(message),
)

test('any order of columns, separator and spelling of dates gives the same deliveries', async () => {
  const row = fc.tuple(
    fc.integer({ min: 13, max: 30 }),
    fc.integer({ min: 1, max: 23 }),
    fc.constantFrom(...products),
    fc.integer({ min: 1, max: 4000 }),
  )
  const spell = fc.constantFrom(
    (d) => `2026-04-${d}`,
    (d) => `${d}.04.26`,
    (d) => `4/${d}/2026`,
    (d) => `${d} Apr 2026`,
  )
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 })
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 1, maxLength: 6 }),
      spell,
      order,
      fc.constantFrom(';', ',', '\t'),
      fc.boolean(),
      async (rows, date, columns, mark, headed) => {
        const cells = rows.map(([day, hour, { name }, quantity]) => [date(day), `${hour}:15`, name, quantity, 'Acme'])
        const text = [...(headed ? [['Date', 'Time', 'Product', 'Quantity', 'Customer']] : []), ...cells].map((line) =>
          columns.map((at) => line[at]).join(mark),
        )
        expect(await read(text)).toEqual(
          rows
            .map(
              ([day, hour, { id }, quantity]) => `2026-04-${day} ${String(hour).padStart(2, '0')}:15 ${id} ${quantity}`,
            )
            .sort(),
        )
      },
    ),
    { seed: 3, numRuns: 150 },
  )
})

test('the job gives a question as its result, and the command line names the flag that answers it', async () => {
  const text = `${HEAD}\n2026-04-13;CEM I;5\n2026-04-13;Sand;2`
  expect(
    (await fileHandlers.readDeliveries({ file: fileOf(text), site }, undefined as never)).question?.settledBy,
  ).toEqual(['products'])
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'sunmill-'))
  fs.writeFileSync(path.join(folder, 'book.csv'), text)
  const load = (...flags) =>
    loadDemand(
      addDemandOption(new Command())
        .parse(['--demand', path.join(folder, 'book.csv'), ...flags], { from: 'user' })
        .opts(),
      site,
    )
  await expect(load()).rejects.toThrow(/add --demand-product NAME=ID/)
  expect(await load('--demand-product', 'CEM I=portland', '--demand-product', 'sand=none')).toEqual([
    { product: 'portland', quantity: 5, date: '2026-04-13', due: '24:00' },
  ])
  fs.rmSync(folder, { recursive: true })
})
