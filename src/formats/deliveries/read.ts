import { createHash } from 'node:crypto'
import type { NamedBytes } from '../../contract/named-bytes'
import type { BookSite, DatedDelivery, ReadOptions, Reading } from '../../contract/reading'
import { InputError } from '../../core/errors'
import { nameOf } from '../../core/site/names'
import { ask, quote } from '../question'
import { named } from '../series/source'
import { note, type Grid, type ReadContext } from '../table/table'
import { squash } from '../table/words'
import { zoneIn } from '../time/zone-names'
import { entriesOf, type Entry } from './entries'
import { layoutOf, type Layout } from './layout'
import { readMoments } from './moments'
import { Catalogue } from './products'
import { decimalMarkOf, inOwnUnit, numberOf } from './quantities'
import { isDayHeader, type Section } from './sections'
import { findSheets, noDeliveries } from './sheets'

/** In `cement,12,5` under two headers, the 5 is a decimal that lost its number. */
function refuseCutNumbers({ riskySeparator }: Grid, { headers, lines, place }: Section): void {
  const width = headers.reduce((last, header, at) => (header ? at + 1 : last), 0)
  const cut = riskySeparator && width && lines.find(({ cells }) => cells.slice(width).some((cell) => cell !== null))
  if (cut)
    throw new InputError(
      `There are more values than headers on ${place(cut)} (${quote(cut.cells.join(riskySeparator))}). Save the table with semicolons or tabs between its columns.`,
    )
}

function phraseOf({ names, date, time, product, quantities }: Layout): string {
  const from = (what: string, at?: number): string =>
    at === undefined ? `a column for each ${what}` : `the ${what} from ${quote(names[at])}`
  const isList = date !== undefined && product !== undefined
  return [
    from('date', date),
    time !== undefined && from('time', time),
    from('product', product),
    isList && from('quantity', quantities[0]),
  ]
    .filter(Boolean)
    .join(', ')
}

function deliveriesOf(
  entries: Entry[],
  catalogue: Catalogue,
  context: ReadContext,
  firstDay?: string,
  zone?: string,
): DatedDelivery[] {
  const mark = decimalMarkOf(entries, context)
  const counted = entries.flatMap((entry) => {
    if (typedZero(entry)) return []
    const product = catalogue.identify(entry.product, entry.productPlace)
    if (!product) return []
    const { value, unit } = numberOf(entry, mark)
    return { entry, product: product.id, quantity: inOwnUnit(value, unit ?? entry.unit, product, entry.place, context) }
  })
  const moments = readMoments(
    counted.map(({ entry }) => entry),
    context,
    firstDay,
    zone,
  )
  const past = moments.flatMap(({ date }, k) => (firstDay && date < firstDay ? k : []))
  if (past.length && !context.options.past)
    throw ask(
      `The delivery on ${counted[past[0]].entry.place} is due on ${moments[past[0]].date}, before the first day, ${firstDay}${past.length > 1 ? `, and so are ${past.length - 1} more` : ''}. Give what is still owed a later date, or leave past deliveries out.`,
      ['past'],
      [{ label: 'Leave past deliveries out', options: { past: 'skip' } }],
    )
  if (past.length) note(context, `Deliveries before ${firstDay} are left out: ${past.length}.`)
  return counted
    .map(({ entry, product, quantity }, k) => ({
      product,
      quantity,
      ...moments[k],
      ...(entry.note && { note: entry.note }),
    }))
    .filter(({ date }) => date >= (firstDay ?? ''))
}

const typedZero = ({ cell }: Entry): boolean => /^0+([.,]0+)?( ?\p{L}+)?$/u.test(String(cell))

/** The dated deliveries of a sheet, an export or pasted cells, in their order there. Refusals are `QuestionError`s. */
export async function readDeliveries(
  { name, bytes }: NamedBytes,
  site: BookSite,
  options: ReadOptions = {},
  firstDay?: string,
): Promise<{ deliveries: DatedDelivery[]; reading: Reading }> {
  const reading: Reading = {
    sentence: '',
    notes: [],
    options: {},
    choices: { sheets: [], columns: [], series: [], units: [] },
    layout: '',
  }
  const context: ReadContext = { fileName: name, kind: 'deliveries', site, options, reading }
  const catalogue = new Catalogue(site.products, context)
  try {
    const sheets = await findSheets(bytes, catalogue, context)
    const headers = sheets[0].sections[0].headers.filter((header) => !isDayHeader(header))
    reading.layout = createHash('sha256').update(headers.map(squash).join('|')).digest('hex').slice(0, 16)
    const tables = sheets.flatMap(({ grid, sections }) =>
      sections.flatMap((own) => {
        const section: Section =
          sheets.length > 1 ? { ...own, place: (line) => `${own.place(line)} of ${quote(grid.sheet ?? '')}` } : own
        refuseCutNumbers(grid, section)
        const layout = layoutOf(section, catalogue, context)
        if (!layout) note(context, `The table on ${section.place()} lacks dates or quantities, so it is left out.`)
        return layout ? { layout, entries: entriesOf(section, layout, catalogue, context) } : []
      }),
    )
    let entries = tables.flatMap((table) => table.entries)
    if (!entries.length) throw noDeliveries(sheets[0].sections[0].headers.join(' '))
    const { layout } = tables[0]
    if (
      site.products.length === 1 &&
      tables.every((table) => table.layout.product === undefined && table.layout.quantities.length === 1)
    ) {
      const [only] = site.products
      if (!catalogue.find(entries[0].product))
        note(context, `The table names no product, so all of it is taken as ${nameOf(only)}.`)
      entries = entries.map((entry) => ({ ...entry, product: only.id }))
    }
    const zone = options.fileZone ?? zoneIn(layout.names[layout.time ?? layout.date ?? 0])
    if (zone) reading.options.fileZone = zone
    const deliveries = deliveriesOf(entries, catalogue, context, firstDay, zone)
    reading.sentence = `Read ${deliveries.length} ${deliveries.length === 1 ? 'delivery' : 'deliveries'}, with ${phraseOf(layout)}.`
    return { deliveries, reading }
  } catch (error) {
    throw named(error, name, reading)
  }
}
