import { expect, test } from 'vitest'
import { bidText, tradeText } from '../../src/renderer/src/day/bid-words'
import { BIDDER } from './auction-site'

const spaced = (text) => text.replaceAll('\u00a0', ' ')

test.each([
  ['6 MW up to 41 EUR, then 0.9 MW', [41, 6], [4000, 0.9]],
  ['2 MW up to 60.50 EUR, then nothing', [20, 2], [60.5, 2]],
  ['Nothing up to -5 EUR, then sell 1 MW', [-5, 0], [4000, -1]],
  ['3 MW at any price', [4000, 3]],
  ['Nothing'],
])('a bid reads "%s"', (words, ...pairs) => {
  const points = pairs.map(([price, mw]) => ({ price, mw }))
  expect(spaced(bidText(points, 4000, 'EUR'))).toBe(words)
})

test('no trade under a lot is advised, and none to a site that is billed on its meter', () => {
  const site = { ...BIDDER, stepMinutes: 15 }
  expect([0.01, 0.075, 0.085].map((mwh) => spaced(tradeText(site, mwh)))).toEqual([
    'Buy nothing more, draw 0.04 MW as a deviation (under a lot)',
    'Buy 0.3 MW intraday',
    'Buy 0.3 MW intraday, draw 0.04 MW as a deviation (under a lot)',
  ])
  const metered = { ...site, market: { intradayMarkup: 0, unusedPrice: 'market' } }
  expect(spaced(tradeText(metered, 0.25))).toBe('Draw 1 MW more than nominated')
})
