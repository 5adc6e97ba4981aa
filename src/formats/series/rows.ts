import { quote } from '../question'
import { narrow, note, wantsPrices, type ReadContext, type Table } from '../table/table'
import { unitIn } from '../table/units'
import { says } from '../table/words'
import { namesVolume } from './columns'
import { askWhich, matching } from './names'
import type { Series } from './split-series'

/** The series that go by a name, or by any of their labels. "Belgium, Day-ahead" names two labels. */
export function seriesCalled(series: Series[], wanted: string): Series[] {
  const exact = series.filter(({ name }) => name === wanted)
  if (exact.length) return exact
  const labelled = (among: Series[], part: string): Series[] => {
    const found = new Set(matching([...new Set(among.flatMap(({ labels }) => labels))], part))
    return among.filter(({ labels }) => labels.some((label) => found.has(label)))
  }
  const byParts = wanted.split(/, ?/).reduce(labelled, series)
  if (byParts.length) return byParts
  const names = new Set(
    matching(
      series.map(({ name }) => name),
      wanted,
    ),
  )
  return series.filter(({ name }) => names.has(name))
}

/** Leaves out the series that say that they hold something else than is looked for. */
function ofTheKind(series: Series[], { hints }: Table, context: ReadContext): Series[] {
  const { kind } = context
  const isOther = (label: string): boolean =>
    wantsPrices(context)
      ? namesVolume(label)
      : kind === 'forecast' && (unitIn(label)?.kind === 'price' || (says.otherPower(label) && !says.sun(label)))
  const left = narrow(series, [
    ({ labels }) => !labels.some(isOther) || (wantsPrices(context) && labels.some(says.price)),
    ({ labels }) => wantsPrices(context) && labels.some(says.intraday) === (kind === 'intraday-prices'),
  ])
  // A provider's usual auction replaces only the other auctions of its own area.
  const isUsual = (text: string): boolean => hints.series?.test(text) ?? false
  const areas = left.flatMap(({ name }) => (isUsual(name) ? [name.split(', ').filter((part) => !isUsual(part))] : []))
  return left.filter(
    ({ name, labels }) => isUsual(name) || !areas.some((parts) => parts.every((part) => labels.includes(part))),
  )
}

/** The table with the rows of one series alone. */
export function chooseSeries(table: Table, series: Series[], wanted: string | undefined, context: ReadContext): Table {
  if (series.length < 2) {
    const anywhere = (text: string): boolean =>
      [table.headers, ...table.rows.slice(0, 200)].some((row) =>
        row.some((cell) => String(cell).toLowerCase().includes(text.toLowerCase())),
      )
    if (wanted && !anywhere(wanted))
      note(context, 'The file holds one series only, so the choice of series was not used.')
    return table
  }
  const namesOf = (some: Series[]): string[] => some.map(({ name }) => name)
  context.reading.choices.series = namesOf(series)
  const called = wanted ? seriesCalled(series, wanted) : series
  if (!called.length)
    throw askWhich(`No series is called ${quote(wanted ?? '')}. The file has`, 'series', namesOf(series))
  const left = ofTheKind(called, table, context)
  if (left.length > 1)
    throw askWhich(
      wanted ? `${quote(wanted)} fits more than one series` : 'The file holds several series for the same hours',
      'series',
      namesOf(left),
    )
  const [{ name, labels, rows }] = left
  if (labels.some(says.intraday) && context.kind === 'prices')
    note(context, `${quote(name)} holds intraday prices. Is this the right series?`)
  context.reading.options.series = name
  return { ...table, rows: rows.map((at) => table.rows[at]), place: (row) => table.place(rows[row]) }
}
