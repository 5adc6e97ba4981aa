import { describe, expect, test } from 'vitest'
import { baseLoadOn } from '../../src/core/forecast/base-load'
import { range } from '../../src/core/numbers'
import { addDays } from '../../src/core/time/day'
import { readBaseLoad, readImbalancePrices, readMetering, readPriceForecast } from '../../src/formats/read'
import { comma, DAY, dotted, fileOf, iso, lines, price, PRICES, questionOf, SITE, utc, wall } from './support'

const day =
  (read) =>
  async (content, options = {}, site = {}) =>
    (await read(fileOf(content), { ...SITE, ...site }, options)).day(DAY)
const [load, metering, imbalance, bought] = [readBaseLoad, readMetering, readImbalancePrices, readPriceForecast].map(
  day,
)
const kw = (hour) => 400 + 100 * (hour % 5)
const MW = range(0, 24).map((hour) => kw(hour) / 1000)
const hourOf = (quarter) => Math.floor(quarter / 4)

describe('base load', () => {
  test.each([
    ['MW in our own layout', lines('time,load', (h) => `${iso(h)},${MW[h]}`)],
    [
      'kW beside reactive power',
      lines('Zeit;Wirkleistung [kW];Blindleistung [kvar]', (h) => `${dotted(h)};${kw(h)};${90 + h}`),
    ],
    [
      'kWh a quarter-hour',
      lines('Start;Verbrauch (kWh);Einspeisung (kWh)', (q) => `${dotted(q / 4)};${comma(kw(hourOf(q)) / 4)};0`, 96),
    ],
    [
      'energy beside the counter',
      lines('Time,Meter reading (kWh),Consumption (kWh)', (h) => `${wall(h)},${5e4 + 900 * h},${kw(h)}`),
    ],
  ])('reads %s', async (_, text) => {
    expect(await load(text)).toEqual(MW)
    expect(await load(text, {}, { stepMinutes: 15 })).toEqual(MW.flatMap((mw) => Array(4).fill(mw)))
  })

  test('asks for a unit that the file does not name', async () => {
    const text = lines('Zeit;Wert', (h) => `${dotted(h)};${kw(h)}`)
    const { answers } = await questionOf(load(text))
    expect(await load(text, answers[0].options)).toEqual(MW)
  })

  test.each([
    [lines('Time,Energy (kWh)', (h) => `${wall(h)},${5e4 + 900 * h}`), /only ever counts up/],
    [lines('Time,Load (kW)', (h) => `${wall(h)},${h === 13 ? -50 : kw(h)}`), /below zero on 2026-04-15 at 13:00/],
    [lines('Time,Price (EUR/MWh)', (h) => `${wall(h)},${price(h)}`), /No column looks like the load/],
  ])('refuses what is no load (%#)', async (text, message) =>
    expect((await questionOf(load(text))).message).toMatch(message),
  )

  test('a day that the file lacks is estimated from its like, and says so', () => {
    // Three weeks from Monday 6 April. Each day draws its weekday's number, and one Wednesday was shut.
    const weeks = Object.fromEntries(
      range(0, 21).map((k) => [addDays('2026-04-06', k), Array(24).fill(k === 9 ? 0 : 1 + (k % 7))]),
    )
    expect(baseLoadOn(SITE, weeks, DAY)).toEqual({ mw: Array(24).fill(0) })
    expect(baseLoadOn(SITE, weeks, '2026-04-29')).toEqual({
      mw: Array(24).fill(3),
      estimate: "The base load of 2026-04-29 is an estimate, from the nearest 3 Wednesdays in the meter's file.",
    })
    expect(baseLoadOn({ ...SITE, holidays: ['2026-05-01'] }, weeks, '2026-05-01').mw[0]).toBe(7)
    const few = { '2026-04-13': range(0, 24), '2026-04-18': Array(24).fill(9) }
    expect(baseLoadOn(SITE, few, DAY)).toEqual({
      mw: range(0, 24),
      estimate: expect.stringMatching(/the only working day/),
    })
    expect(baseLoadOn(SITE, { [DAY]: range(0, 24) }, '2026-10-25').mw).toEqual([0, 1, 2, ...range(2, 24)])
    expect(baseLoadOn({ ...SITE, stepMinutes: 30 }, { [DAY]: MW }, DAY)).toEqual({ mw: MW.flatMap((mw) => [mw, mw]) })
    expect(() => baseLoadOn(SITE, {}, DAY)).toThrow(/no whole day/)
  })
})

describe('metering', () => {
  const out = (hour) => (hour === 13 ? 250 : 0)
  const both = { importMwh: MW, exportMwh: range(0, 24).map((hour) => out(hour) / 1000) }
  test.each([
    ['Time,Grid export (kWh),Grid import (kWh),Consumption (kWh)', (h) => [out(h), kw(h), 2000 - kw(h)]],
    ['Zeit,Netzeinspeisung [kW],Netzbezug [kW],PV [kW]', (h) => [-out(h), kw(h), 7]],
    ['Tijd,Injectie,Afname (kWh)', (h) => [out(h), kw(h)]],
    ['Zeit,1-1:2.29.0 kWh,1-1:1.29.0 kWh', (h) => [out(h), kw(h)]],
  ])('reads %s', async (header, values) =>
    expect(await metering(lines(header, (h) => `${wall(h)},${values(h)}`))).toEqual(both),
  )

  test('one column with a sign is parted before its quarter-hours are added up', async () => {
    const text = lines('Time,Import/export (kW)', (q) => `${wall(q / 4)},${q % 4 ? 800 : -400}`, 96)
    expect(await metering(text)).toEqual({ importMwh: Array(24).fill(0.6), exportMwh: Array(24).fill(0.1) })
  })
})

describe('imbalance prices', () => {
  test('one price holds both ways, and an hour has the mean of its quarters', async () => {
    const row = (q) =>
      `${utc(q / 4)
        .slice(0, 19)
        .replace(
          'T',
          ' ',
        )},${utc(q / 4).slice(0, 10)},${(22 + hourOf(q)) % 24},${(q % 4) * 15},${price(hourOf(q)) + (q % 2 ? 300 : -300)}`
    expect(await imbalance(lines('datetime_utc,date,hour,minute,price_eur_mwh', row, 96))).toEqual({
      short: PRICES,
      long: PRICES,
    })
  })

  test.each([
    'Time,System imbalance (MW),Marginal incremental price,Positive imbalance price,Negative imbalance price',
    'Time,Total imbalance [MWh],Day-ahead price [EUR/MWh],+ Imbalance Price [EUR/MWh],- Imbalance Price [EUR/MWh]',
    'Zeit,Saldo [MW],Spot [EUR/MWh],reBAP überdeckt [EUR/MWh],reBAP unterdeckt [EUR/MWh]',
    'Time,Volume,Price dispatch up,Price surplus,Price shortage',
  ])('tells short from long in %s', async (header) => {
    const text = lines(header, (h) => `${wall(h)},${h - 9},${200 + h},${price(h) - 60},${price(h)}`)
    expect(await imbalance(text)).toEqual({ short: PRICES, long: PRICES.map((each) => each - 60) })
  })

  test('the price of one direction alone is a question', async () => {
    const text = lines('Time,Short price (EUR/MWh)', (h) => `${wall(h)},${price(h)}`)
    const { message, answers } = await questionOf(imbalance(text))
    expect(message).toMatch(/one direction only/)
    expect((await imbalance(text, answers[0].options)).long).toEqual(PRICES)
  })
})

describe('a bought price forecast', () => {
  const ranged = { prices: PRICES, p10: PRICES.map((each) => each - 20), p90: PRICES.map((each) => each + 30) }
  test.each([
    ['time,p10,p50,p90', 1],
    ['Time,P10 (EUR/MWh),Price (EUR/MWh),P90 (EUR/MWh)', 1],
    ['Time,P10,Forecast (ct/kWh),P90', 10],
  ])('reads the range of %s', async (header, per) => {
    expect(
      await bought(lines(header, (h) => `${iso(h)},${[-20, 0, 30].map((more) => (price(h) + more) / per)}`)),
    ).toEqual(ranged)
  })

  test('takes the forecast, not the real price beside it, and needs no range', async () => {
    expect(
      await bought(lines('time,Day-ahead price,Price forecast', (h) => `${iso(h)},${h + 70},${price(h)}`)),
    ).toEqual({ prices: PRICES })
  })
})
