import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dayInput } from '../../src/core/model/input'
import { range } from '../../src/core/numbers'
import { exampleSite } from '../../src/examples'
import { blocksOf, deliveriesOf } from '../../src/formats/export/shift-blocks'
import { fitToPage } from '../../src/formats/export/shift-layout'
import { shiftSheet } from '../../src/formats/export/shift-sheet'

const site = exampleSite('food')
const line = site.machines[1]
line.initial = { product: null, hours: 0.25, lastProduct: 'wedges' }
site.demand.push({ product: 'fries', quantity: 99, due: '09:00', weekdays: [7] })
const events = [{ kind: 'rush-order', product: 'fries', quantity: -4, due: '12:00' }]
const day = dayInput(site, { date: '2026-04-15', outcomes: [], persistence: 0, events })
const productAt = (t) => (t >= 24 && t < 48 ? 'fries' : t >= 52 && t < 54 ? 'wedges' : undefined)
const steps = range(0, 96).map((t) => ({
  runs: productAt(t) ? [{ machine: line.id, product: productAt(t), quantity: 0.5 }] : [],
}))

test('a changeover follows its run, and counts the rest before midnight', () => {
  expect(blocksOf(line, day, steps).map(({ kind, from, to, product }) => [kind, from, to, product])).toEqual([
    ['changeover', 0, 2, 'fries'],
    ['run', 24, 48, 'fries'],
    ['changeover', 48, 49, 'wedges'],
    ['run', 52, 54, 'wedges'],
  ])
})

test("deliveries are the day's own, with what was reported", () => {
  expect(deliveriesOf(day).map(({ due, quantity }) => `${due} ${quantity}`)).toEqual([
    '12:00 20',
    '18:00 12',
    '22:00 30',
  ])
})

test("a long run holds its times, and a short one's and a delivery's stand at their place", () => {
  const { html } = shiftSheet({ day, steps })
  expect(html).toMatch(/<i style="left:25\.000%;width:25\.000%[^>]*><b>06:00–12:00</)
  expect(html).toMatch(/<p style="left:54\.167%[^>]*><b>13:00–13:30</)
  expect(html).toMatch(/Deliveries.*<p style="left:50\.000%[^>]*><b>12:00</)
})

test('words that begin at one place never share a line', () => {
  const starts = fc.array(fc.integer({ min: 0, max: 96 }), { maxLength: 30 })
  const property = fc.property(starts, (all) => {
    const marks = all.sort((a, b) => a - b).map((t) => ({ from: t / 96, to: t / 96, words: ['12:00', 'Flour'] }))
    const { places } = fitToPage([marks]).rows[0]
    for (const [k, a] of places.entries())
      for (const b of places.slice(k + 1)) if (a.line === b.line) expect(b.left - a.left).toBeGreaterThan(0.05)
  })
  fc.assert(property, { seed: 1 })
})
