// A supplier's confirmation, in which what was ordered must not pass for what cleared.
import { expect, test } from 'vitest'
import { range } from '../../src/core/numbers'
import { readCleared } from '../../src/formats/read'
import { DAY, fileOf, lines, price, questionOf, SITE } from './support'

const BOUGHT = range(0, 24).map((h) => h % 5)

async function bought(names, cells) {
  const text = lines(`Date;Hour;${names}`, (h) => `${DAY};${h + 1};${cells(BOUGHT[h], h)}`)
  return (await readCleared(fileOf(text), SITE)).day(DAY).mwh
}

test.each([
  ['Ordered (MWh);Cleared (MWh);Not cleared (MWh)', (mwh) => `9;${mwh};${9 - mwh}`],
  ['Volume (MWh);Accepted', (mwh) => `9;${mwh}`],
  ['Ordered (kWh);Cleared', (mwh) => `9000;${mwh * 1000}`],
  ['Volume (MWh);Status', (mwh) => (mwh ? `${mwh};Accepted` : '3;Rejected')],
])('%s', async (names, cells) => expect(await bought(names, cells)).toEqual(BOUGHT))

test.each([
  ['Bid (MWh);Unmatched (MWh)', (mwh) => `${mwh + 1};1`, 'No column holds'],
  ['Volume (MWh);Cleared (%)', (mwh) => `${2 * mwh};50`, 'No column holds'],
  ['Volume (MWh);Accepted', (mwh) => (mwh ? `${mwh};1` : '3;0'), 'More than one column'],
  ['Volume (MWh);Clearing', (mwh, h) => `${mwh};${price(h)}`, 'More than one column'],
  ['Side;Quantity (MW)', (mwh) => (mwh ? `Buy;${mwh}` : 'Sell;2'), '"Sell" on line 2'],
  ['Volume (MWh);Status', (mwh) => (mwh ? `${mwh};Filled` : '2;Partially filled'), '"Partially filled" on line 2'],
])('%s raises a question', async (names, cells, said) =>
  expect((await questionOf(bought(names, cells))).message).toContain(said),
)

test('prices alone are never offered as quantities', async () => {
  const { message, answers } = await questionOf(bought('Price (EUR/MWh)', (_, h) => price(h)))
  expect([message, answers]).toEqual([expect.stringContaining('Import it as prices'), []])
})
