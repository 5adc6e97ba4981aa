import { describe, expect, test } from 'vitest'
import { range, sum } from '../../src/core/numbers'
import { readHistory } from '../../src/formats/read'
import {
  AUTUMN,
  comma,
  DAY,
  fileOf,
  instant,
  iso,
  lines,
  price,
  prices,
  PRICES,
  pricesOf,
  questionOf,
  SITE,
  solar,
  SPRING,
  sun,
  SUN_MW,
  two,
  utc,
} from './support'

const hours = range(0, 24)
const scaled = (factor) => SUN_MW.map((mw) => mw * factor)
/** An hour ahead of Brussels, so that a provider's own zone has to be known. */
const inHelsinki = { site: { timeZone: 'Europe/Helsinki' } }
const wall = (h) => utc(h + 2).slice(0, 16)
const dotted = (h) => wall(h).replace(/(....)-(..)-(..)T/, '$3.$2.$1 ')

describe('ENTSO-E', () => {
  const point = (value, at) =>
    value === null ? '' : `<Point><position>${at + 1}</position><price.amount>${value}</price.amount></Point>`
  const series = (values, { curve = 'A03', more = '' } = {}) =>
    `<TimeSeries>${more}<currency_Unit.name>EUR</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name><curveType>${curve}</curveType>
    <Period><timeInterval><start>2026-04-14T22:00Z</start><end>2026-04-15T22:00Z</end></timeInterval><resolution>PT${1440 / values.length}M</resolution>${values.map(point).join('')}</Period></TimeSeries>`
  const xml = (...all) =>
    `<?xml version="1.0"?><Publication_MarketDocument xmlns="urn:x"><type>A44</type>${all.join('')}</Publication_MarketDocument>`
  const repeated = PRICES.flatMap((value) => [value, null, null, null])
  const sequence = (at) =>
    `<classificationSequence_AttributeInstanceComponent.position>${at}</classificationSequence_AttributeInstanceComponent.position>`

  test('an omitted position repeats the last price only in a curve of blocks', async () => {
    expect(await prices(xml(series(repeated)))).toEqual(PRICES)
    expect((await questionOf(prices(xml(series(repeated, { curve: 'A01' }))))).message).toContain('00:15 to 01:00')
  })

  test('the coupled day-ahead auction is taken, once', async () => {
    const intraday = series(hours, { more: '<contract_MarketAgreement.type>A07</contract_MarketAgreement.type>' })
    const first = series(PRICES, { more: sequence(1) })
    expect(await prices(xml(intraday, series(range(0, 96), { more: sequence(2) }), first, first))).toEqual(PRICES)
  })

  test('a document that is cut short, or is a notice, is refused', async () => {
    expect((await questionOf(prices(xml(series(PRICES)).split('<Point><position>13')[0]))).message).toContain(
      'cut short',
    )
    const notice =
      '<Acknowledgement_MarketDocument><Reason><text>No matching data found</text></Reason></Acknowledgement_MarketDocument>'
    expect((await questionOf(prices(notice))).message).toContain('No matching data found')
  })

  test('the older export keeps an empty row for the lost hour', async () => {
    const row = (h) =>
      `"29.03.2026 ${two(h)}:00 - ${h < 23 ? `29.03.2026 ${two(h + 1)}` : '30.03.2026 00'}:00","${h === 2 ? '' : price(h - (h > 2 ? 1 : 0))}","EUR"`
    expect(
      await prices(lines('"MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|BE"', row), { date: SPRING }),
    ).toEqual(pricesOf(23))
  })

  test('the newer export marks the two hours of autumn, and lists two auctions', async () => {
    const edges = [
      '00:00:00',
      '01:00:00',
      '02:00:00 (CEST)',
      '02:00:00 (CET)',
      ...range(3, 24).map((h) => `${two(h)}:00:00`),
    ].map((time) => `25/10/2026 ${time}`)
    const row = (k) =>
      `${edges[k >> 1]} - ${edges[(k >> 1) + 1] ?? '26/10/2026 00:00:00'},BZN|AT,Sequence ${2 - (k % 2)},${k % 2 ? price(k >> 1) : 1},,`
    const header =
      'MTU (CET/CEST),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Period (CET/CEST),Intraday Price (EUR/MWh)'
    expect(await prices(lines(header, row, 50), { date: AUTUMN })).toEqual(pricesOf(25))
  })
})

test('SMARD, in German and in English, is in German time', async () => {
  const german = lines(
    'Datum von;Datum bis;Deutschland/Luxemburg [€/MWh] Originalauflösungen;Belgien [€/MWh] Originalauflösungen',
    (k) => `${dotted(k - 1)};${dotted(k)};1.022,27;${comma(price(k))}`,
  )
  const american = (h) =>
    new Date(`${wall(h)}Z`).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' })
  const english = lines(
    'Start date;End date;Belgium [€/MWh] Calculated resolutions',
    (k) => `${american(k - 1)};${american(k)};${price(k)}`,
  )
  expect(await prices(german, { ...inHelsinki, column: 'belgien' })).toEqual(PRICES)
  expect((await prices(german, { ...inHelsinki, column: 'Deutschland' }))[0]).toBe(1022.27)
  expect(await prices(english, inHelsinki)).toEqual(PRICES)
})

test('Nord Pool, as JSON and as a table', async () => {
  const multiAreaEntries = hours.map((h) => ({
    deliveryStart: utc(h),
    deliveryEnd: utc(h + 1),
    entryPerArea: { SE3: price(h), SE4: 1 },
  }))
  expect(await prices({ multiAreaEntries, currency: 'EUR' }, { column: 'SE3' })).toEqual(PRICES)
  expect((await questionOf(prices({ multiAreaEntries, currency: 'SEK' }, { column: 'SE3' }))).settledBy).toEqual([
    'exchangeRate',
  ])
  const table = lines(
    'Delivery Start (CET);Delivery End (CET);FI Price (EUR)',
    (k) => `${dotted(k - 1)}:00;${dotted(k)}:00;${price(k)}`,
  )
  expect(await prices(table, inHelsinki)).toEqual(PRICES)
})

test("OMIE numbers its periods in Spanish time, and the site's zone picks the country", async () => {
  const text = `${lines('MARGINALPDBC;', (q) => `2026;10;25;${q + 1};1;${price(q >> 2)};`, 100)}\n*`
  expect(await prices(text, { date: AUTUMN, site: { timeZone: 'Europe/Madrid' } })).toEqual(pricesOf(25))
  const report = `OMIE - Mercado de electricidad;Fecha Emisión :14/04/2026 - 13:10;;15/04/2026;Precio del mercado diario\n\n;${hours.map((h) => h + 1).join(';')};
Precio marginal en el sistema español (EUR/MWh);${PRICES.map(comma).join(';')};\nPrecio marginal en el sistema portugués (EUR/MWh);${hours.join(';')};`
  expect(await prices(report, { site: { timeZone: 'Europe/Madrid' } })).toEqual(PRICES)
})

test('aWATTar', async () => {
  const data = hours.map((h) => ({
    start_timestamp: instant(h),
    end_timestamp: instant(h + 1),
    marketprice: price(h),
    unit: 'Eur/MWh',
  }))
  expect(await prices({ object: 'list', data })).toEqual(PRICES)
})

test("Energinet gives the site's currency, and an area can be named as a column", async () => {
  const table = lines(
    'HourUTC;HourDK;PriceArea;SpotPriceDKK;SpotPriceEUR',
    (k) => `${utc(23 - k).slice(0, 16)};${wall(23 - k)};DK1;700,5;${comma(price(23 - k))}`,
  )
  expect(await prices(table)).toEqual(PRICES)
  const records = hours.flatMap((h) =>
    ['DK1', 'DK2'].map((area) => ({
      TimeUTC: utc(h).slice(0, 19),
      TimeDK: wall(h),
      PriceArea: area,
      DayAheadPriceEUR: area === 'DK2' ? price(h) : 1,
      DayAheadPriceDKK: 7,
    })),
  )
  expect(await prices({ total: 48, records }, { column: 'DK2' })).toEqual(PRICES)
})

test('KPX is in CP949 and in won per kWh', async () => {
  const bytes = Buffer.from(
    `\xb3\xaf\xc2\xa5,${hours.map((h) => `${h + 1}h`)},\xc3\xd6\xb4\xeb\n20260415,${PRICES},120.75`,
    'latin1',
  )
  expect(await prices(bytes, { site: { timeZone: 'Asia/Seoul', currency: 'KRW' } })).toEqual(
    PRICES.map((value) => value * 1000),
  )
})

test('Solcast is in kW, stamped at the end', async () => {
  const forecasts = range(0, 48).map((k) => {
    const kw = SUN_MW[k >> 1] * 1000
    return {
      pv_estimate: kw,
      pv_estimate10: kw / 2,
      pv_estimate90: kw * 1.25,
      period_end: utc((k + 1) / 2),
      period: 'PT30M',
    }
  })
  const meant = { value: SUN_MW, p10: scaled(0.5), p90: scaled(1.25) }
  expect(await solar({ forecasts })).toEqual(meant)
  expect(
    await solar(
      lines('PvEstimate,PvEstimate10,PvEstimate90,PeriodEnd,Period', (k) => Object.values(forecasts[k]).join(), 48),
    ),
  ).toEqual(meant)
})

test('Forecast.Solar gives energy up to each stamp, from sunrise to sunset', async () => {
  const stamps = [`${DAY}T06:48:10+02:00`, ...range(7, 20).map(iso), `${DAY}T19:31:05+02:00`]
  const period = [0, ...SUN_MW.slice(6, 20).map((mw) => mw * 1e6)]
  const by = (values) => Object.fromEntries(stamps.map((stamp, at) => [stamp, values[at]]))
  expect(await sun({ result: { watts: by(period), watt_hours_period: by(period) } })).toEqual(SUN_MW)
  expect(await sun({ result: { watt_hours: by(period.map((_, at) => sum(period.slice(0, at + 1)))) } })).toEqual(SUN_MW)
  expect(
    await sun(stamps.map((stamp, at) => `watt_hours_period;"${stamp.slice(0, 19)}";${period[at]}`).join('\n')),
  ).toEqual(SUN_MW)
})

test("Elia's forecast of 11:00 comes with its own P10 and P90, and a history follows the capacity", async () => {
  const header =
    'Datetime;Resolution code;Region;Measured & Upscaled;Most recent forecast;Most recent P10;Most recent P90;Day Ahead 11AM forecast;Day Ahead 11AM P10;Day Ahead 11AM P90;Monitored capacity;Load factor'
  const row = (q) =>
    [
      utc(q / 4),
      'PT15M',
      'Namur',
      ...[75, 1, 1, 1, 100, 50, 125].map((factor, at) => (q === 95 && !at ? 'NA' : SUN_MW[q >> 2] * factor)),
      800,
      0,
    ].join(';')
  const text = lines(header, row, 96)
  const forecast = { value: SUN_MW, p10: scaled(0.5), p90: scaled(1.25) }
  expect(await solar(text, (await questionOf(solar(text))).answers[0].options)).toEqual(forecast)
  expect((await readHistory(fileOf(text), SITE)).day(DAY)).toEqual({ actualMwh: scaled(0.75), forecast })
})

test('Open-Meteo gives the mean of the hour before, at one offset', async () => {
  const time = hours.map((h) => utc(h + 1).slice(0, 16))
  const radiation = hours.map((h) => (SUN_MW[h - 1] ?? 0) * 125)
  const json = {
    utc_offset_seconds: 3600,
    hourly_units: { shortwave_radiation: 'W/m²' },
    hourly: { time, direct_radiation: hours, shortwave_radiation: radiation },
  }
  const csv = lines(
    'latitude,longitude,elevation,utc_offset_seconds,timezone\n50.5,4.5,80.0,3600,Europe/Berlin\n\ntime,shortwave_radiation (W/m²)',
    (h) => `${time[h]},${radiation[h]}`,
  )
  const daily = `\n\ntime,shortwave_radiation_sum (MJ/m²)\n${DAY},17.2\n2026-04-16,12.1`
  for (const content of [json, csv, csv + daily]) expect(await sun(content, { irradianceFactor: 1 })).toEqual(SUN_MW)
})

test('PVGIS is in UTC, some minutes past the hour, for its own peak power', async () => {
  const stamp = (h) => `${utc(h).slice(0, 10).replaceAll('-', '')}:${utc(h).slice(11, 13)}10`
  const csv = `${lines('Slope: 35 deg.\nNominal power of the PV system (c-Si) (kWp):\t2.0\ntime,P,G(i),H_sun,T2m', (h) => `${stamp(h)},${SUN_MW[h] * 250},400.5,20,9`)}\n\nG(i): Irradiance (W/m2)`
  const json = {
    inputs: { pv_module: { peak_power: 2 } },
    outputs: { hourly: hours.map((h) => ({ time: stamp(h), P: SUN_MW[h] * 250, 'G(i)': 400, Int: 0 })) },
  }
  for (const content of [csv, json]) expect(await sun(content)).toEqual(SUN_MW)
})
