import { InputError } from '../../core/errors'
import { dig } from '../containers/json'
import { listOf, parseMarketXml, textAt } from '../containers/xml'
import { checkLimit } from '../limits'
import { quote } from '../question'
import { narrow, toCell, type Cell, type Grid, type ReadContext } from '../table/table'
import { durationMinutes } from '../time/stamp'
import { MINUTE } from '../time/zone'
import { auctionHints } from './entsoe'
import { marketNotes } from './provider'

// Codes of ENTSO-E's lists: types of document, of contract, of plant and of curve.
const [PRICES, SOLAR_FORECAST] = ['A44', 'A69']
const INTRADAY = 'A07'
const SOLAR = 'B16'
const FIXED_BLOCKS = 'A01'
/** The curve in which a point holds until the next one, so that repeated values are left out. */
const BLOCKS = 'A03'

const currencyOf = (series: unknown): string => textAt(series, 'currency_Unit.name')
const isIntraday = (series: unknown): boolean => textAt(series, 'contract_MarketAgreement.type') === INTRADAY
const isSolar = (series: unknown): boolean =>
  textAt(series, 'MktPSRType', 'psrType') === SOLAR && !dig(series, 'outBiddingZone_Domain.mRID')
const unitOf = (series: unknown): string =>
  `${currencyOf(series)}/${textAt(series, 'price_Measure_Unit.name').replace('WH', 'Wh') || 'MWh'}`

export const isMarketDocument = (start: string): boolean => /<[\w:]*MarketDocument[\s>/]/.test(start)

/** A market document of the Transparency Platform: prices, or solar generation. */
export async function entsoeGrid(text: string, context: ReadContext): Promise<Grid> {
  const { type, all } = await marketDocument(text)
  // Congestion income, capacity auctions and balancing have prices too.
  const priced = type === PRICES || !type ? priceSeries(all, context) : []
  const chosen = priced.length ? priced : all.filter(isSolar)
  if (!chosen.length)
    throw new InputError(
      `This ENTSO-E document (type ${quote(type)}) holds neither energy prices nor solar power. Download the energy prices (${PRICES}).`,
    )
  const rows = new Map<string, Cell[]>()
  for (const series of chosen) for (const row of seriesRows(series)) checkLimit('rows', rows.set(row.join(), row).size)
  const header = priced.length ? `Price (${unitOf(priced[0])})` : 'Solar (MW)'
  const { series, notes = [] } = auctionHints(chosen.map(sequenceOf), context)
  notes.push(...(priced.length ? marketNotes(isIntraday(priced[0]), context) : solarNotes(type, context)))
  return {
    rows: [['Start', 'End', 'Area', 'Sequence', 'Length', header], ...rows.values()],
    rowWord: 'entry',
    hints: { provider: 'ENTSO-E', decimal: 'point', series, notes },
  }
}

async function marketDocument(text: string): Promise<{ type: string; all: unknown[] }> {
  const { name, document, all } = await parseMarketXml(text)
  if (name.startsWith('Acknowledgement')) {
    const reasons = listOf(dig(document, 'Reason')).map((node) => textAt(node, 'text'))
    throw new InputError(
      `ENTSO-E sent a notice in place of data: ${quote(reasons.join(' '))}. Check the area and the day, and download again.`,
    )
  }
  if (!all.length)
    throw new InputError(`The XML is a ${quote(name)} without time series. Download the energy prices (${PRICES}).`)
  return { type: textAt(document, 'type').toUpperCase(), all }
}

/** Those of the market that is asked for and in the site's currency, as far as the document has a choice. */
function priceSeries(all: unknown[], { kind, site }: ReadContext): unknown[] {
  const chosen = narrow(all.filter(currencyOf), [
    (series) => isIntraday(series) === (kind === 'intraday-prices'),
    (series) => currencyOf(series) === site.currency,
  ])
  if (new Set(chosen.map(unitOf)).size > 1)
    throw new InputError(`The document mixes currencies, and none is ${site.currency}. Download one area at a time.`)
  return chosen
}

function solarNotes(type: string, { kind }: ReadContext): string[] {
  if (!type || (type === SOLAR_FORECAST) === (kind === 'forecast')) return []
  return [`The file holds ${kind === 'forecast' ? 'measurements, not a forecast' : 'a forecast, not measurements'}.`]
}

/** Market documents are in UTC, also if the Z is left out. */
const inUtc = (time: string): string => (/(Z|[+-]\d\d:?\d\d)$/.test(time) ? time : `${time}Z`)

const sequenceOf = (series: unknown): string =>
  `Sequence ${textAt(series, 'classificationSequence_AttributeInstanceComponent.position') || 1}`

function* seriesRows(series: unknown): Generator<Cell[]> {
  const area = textAt(series, 'in_Domain.mRID') || textAt(series, 'inBiddingZone_Domain.mRID') || null
  const [sequence, curve] = [sequenceOf(series), textAt(series, 'curveType').toUpperCase() || FIXED_BLOCKS]
  if (curve !== FIXED_BLOCKS && curve !== BLOCKS)
    throw new InputError(
      `The curve of type ${quote(curve)} gives points or ramps, not a value per period. Download it with curve type ${FIXED_BLOCKS} or ${BLOCKS}.`,
    )
  for (const period of listOf(dig(series, 'Period'))) {
    const [start, end] = ['start', 'end'].map((edge) => Date.parse(inUtc(textAt(period, 'timeInterval', edge))))
    const minutes = durationMinutes(textAt(period, 'resolution'))
    if (!minutes || !(end > start))
      throw new InputError(
        `A period from ${quote(textAt(period, 'timeInterval', 'start'))} has no usable end or resolution. Download the file again.`,
      )
    const length = (end - start) / (minutes * MINUTE)
    checkLimit('rows', length)
    const points = new Map<number, Cell[]>()
    for (const point of listOf(dig(period, 'Point'))) {
      const position = Number(textAt(point, 'position'))
      if (!Number.isInteger(position) || position < 1 || position > length)
        throw new InputError(
          `The period from ${quote(textAt(period, 'timeInterval', 'start'))} has a point at position ${quote(textAt(point, 'position'))}, outside it. Download the file again.`,
        )
      points.set(position, [
        ...(points.get(position) ?? []).slice(0, 1),
        toCell(dig(point, 'price.amount') ?? dig(point, 'quantity')),
      ])
    }
    let values: Cell[] = []
    for (let position = 1; position <= length; position++) {
      values = points.get(position) ?? (curve === BLOCKS ? values : [])
      const from = start + (position - 1) * minutes * MINUTE
      for (const value of values)
        yield [from, from + minutes * MINUTE, area, sequence, `every ${minutes} minutes`, value]
    }
  }
}
